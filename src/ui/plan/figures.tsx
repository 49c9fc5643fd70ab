import type { JSX } from 'preact';
import { describeCount, describeNumber } from '../../orders/wording.ts';
import { spawnEnergy } from '../../world/state/stores.ts';
import {
  type Body,
  bodyCost,
  CARRY_CAPACITY,
  countParts,
  type OpenFooting,
  ticksPerTile,
} from '../../world/stats/body.ts';
import { classes } from '../format.ts';
import { Icon } from '../icon.tsx';
import type { IconName } from '../icons.ts';
import type { View } from '../view.ts';

function pace(body: Body, footing: OpenFooting): string {
  const ticks = ticksPerTile(body, footing, true);
  if (!Number.isFinite(ticks)) return 'cannot move';
  return `${describeCount(ticks, 'tick')} a tile`;
}

interface FiguresProps extends Pick<View, 'state'> {
  readonly body: Body;
  readonly preview: Body;
}

/** What a body costs, holds and how fast it walks. A figure that a drop would change is marked. */
export function Figures({ state, body, preview }: FiguresProps): JSX.Element {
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
      {figure('cost', 'Cost', (of) => describeNumber(bodyCost(of)))}
      {figure(
        'load',
        'Capacity',
        (of) => `holds ${describeNumber(countParts(of, 'carry') * CARRY_CAPACITY)}`,
      )}
      {figure('speed', 'Speed when loaded', (of) => pace(of, '.'))}
      {world.terrain.tiles.includes('~') &&
        !isFixed &&
        preview.includes('move') &&
        figure(
          'swamp',
          'Speed in swamp when loaded',
          (of) => `${describeCount(ticksPerTile(of, '~', true), 'tick')} in swamp`,
        )}
      {capacity > 0 && bodyCost(preview) > capacity && (
        <span class="figure alarm">
          <Icon name="warning" />
          The spawn can pay {describeNumber(capacity)} at most
        </span>
      )}
    </p>
  );
}
