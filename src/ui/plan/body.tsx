import type { JSX } from 'preact';
import { counted, PART_LABELS } from '../../levels/labels.ts';
import type { Design } from '../../orders/order.ts';
import {
  type Body,
  bodyCost,
  CARRY_CAPACITY,
  countParts,
  type OpenFooting,
  ticksPerTile,
} from '../../world/body.ts';
import { spawnEnergy } from '../../world/lookup.ts';
import { classes, number } from '../format.ts';
import { PartBadge } from '../hand/faces.tsx';
import { openingIn } from '../hand/make-room.ts';
import { light, source } from '../hand/marks.ts';
import { useRoom } from '../hand/use-room.ts';
import { Icon } from '../icon.tsx';
import type { IconName } from '../icons.ts';
import type { View } from '../view.ts';

interface BodyProps extends Pick<View, 'state'> {
  readonly design: Design;
  /** The body as it would be after the drop that is hovering. */
  readonly preview: Body;
}

export function BodyRow({ state, design, preview }: BodyProps): JSX.Element {
  const { body } = design;
  const isFixed = state.level.offer.parts.length === 0 || state.readOnly;
  const opening = openingIn(state, 'body', body.length);
  const list = useRoom<HTMLUListElement>(opening);
  const incoming =
    opening?.from === body.length && state.drag?.held.type === 'part' ? state.drag.held.part : null;
  return (
    <div class="body">
      <ul
        ref={list}
        class={classes('parts', isFixed && 'fixed', light(state, 'body'))}
        data-drop="body"
        aria-label="Body"
      >
        {body.map((part, index) => (
          <li key={index} data-item>
            <span
              title={PART_LABELS[part]}
              {...source(
                state,
                `body:${index}`,
                `${PART_LABELS[part]}, part ${index + 1}`,
                'body-part',
                isFixed,
              )}
            >
              <PartBadge part={part} />
            </span>
          </li>
        ))}
        {!isFixed && (
          <li key="slot" class="slot" aria-hidden="true">
            {incoming && <PartBadge part={incoming} />}
          </li>
        )}
        {body.length === 0 && !incoming && (
          <li key="ask" class="ask">
            Drag parts here
          </li>
        )}
      </ul>
      <Figures state={state} body={body} preview={preview} />
    </div>
  );
}

function pace(body: Body, footing: OpenFooting): string {
  const ticks = ticksPerTile(body, footing, true);
  if (!Number.isFinite(ticks)) return 'cannot move';
  return `${counted(ticks, 'tick')} a tile`;
}

function Figures({
  state,
  body,
  preview,
}: Omit<BodyProps, 'design'> & { readonly body: Body }): JSX.Element {
  const { world } = state.playback.moment;
  const { capacity } = spawnEnergy(world, 'me');
  const isFixed = state.level.offer.parts.length === 0;
  const figure = (icon: IconName, name: string, read: (of: Body) => string): JSX.Element => (
    <span class={classes('figure', read(preview) !== read(body) && 'changing')} title={name}>
      <Icon name={icon} />
      <span class="unseen">{name}: </span>
      {read(preview)}
    </span>
  );
  return (
    <p class="figures">
      {figure('cost', 'Cost', (of) => number(bodyCost(of)))}
      {figure(
        'load',
        'Capacity',
        (of) => `holds ${number(countParts(of, 'carry') * CARRY_CAPACITY)}`,
      )}
      {figure('speed', 'Speed when loaded', (of) => pace(of, '.'))}
      {world.terrain.tiles.includes('~') &&
        !isFixed &&
        preview.includes('move') &&
        figure(
          'swamp',
          'Speed in swamp when loaded',
          (of) => `${ticksPerTile(of, '~', true)} ticks in swamp`,
        )}
      {capacity > 0 && bodyCost(preview) > capacity && (
        <span class="figure alarm">
          <Icon name="warning" />
          The spawn can pay {number(capacity)} at most
        </span>
      )}
    </p>
  );
}
