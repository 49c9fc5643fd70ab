import type { JSX } from 'preact';
import { type Message, msg } from '../../words/message.ts';
import { spawnEnergy } from '../../world/state/stores.ts';
import {
  type Body,
  bodyCost,
  CARRY_CAPACITY,
  countParts,
  ticksPerTile,
} from '../../world/stats/body.ts';
import { Icon } from '../controls/icon.tsx';
import type { IconName } from '../controls/icons.ts';
import { classes, describeNumber } from '../format.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

function pace(body: Body): Message {
  const ticks = ticksPerTile(body, '.', true);
  if (!Number.isFinite(ticks)) return msg('cannot move');
  return msg('{ticks, plural, one {# tick} other {# ticks}} a tile', { ticks });
}

function paceInSwamp(body: Body): Message {
  const ticks = ticksPerTile(body, '~', true);
  return msg('{ticks, plural, one {# tick} other {# ticks}} in swamp', { ticks });
}

interface FiguresProps extends Pick<View, 'state'> {
  readonly body: Body;
  readonly preview: Body;
}

/** What a body costs, holds and how fast it walks. A figure that a drop would change is marked. */
export function Figures({ state, body, preview }: FiguresProps): JSX.Element {
  const say = useSay();
  const { world } = state.playback.moment;
  const isWanted = state.plan.designs[state.design]?.count !== 0;
  const { capacity } = spawnEnergy(world, 'me');
  const isFixed = state.level.offer.parts.length === 0;
  const figure = (icon: IconName, name: string, read: (of: Body) => string): JSX.Element => (
    <span class={classes('figure', read(preview) !== read(body) && 'changing')}>
      <Icon name={icon} />
      <span class="unseen">{name}: </span>
      {read(preview)}
    </span>
  );
  return (
    <p class="figures">
      {figure('cost', 'Cost', (of) => say(msg('costs {cost, number}', { cost: bodyCost(of) })))}
      {preview.includes('carry') &&
        figure(
          'load',
          'Capacity',
          (of) => `holds ${describeNumber(countParts(of, 'carry') * CARRY_CAPACITY)}`,
        )}
      {figure('speed', 'Speed when loaded', (of) => say(pace(of)))}
      {world.terrain.tiles.includes('~') &&
        !isFixed &&
        preview.includes('move') &&
        figure('swamp', 'Speed in swamp when loaded', (of) => say(paceInSwamp(of)))}
      {isWanted && capacity > 0 && bodyCost(preview) > capacity && (
        <span class="figure alarm">
          <Icon name="warning" />
          The spawn can pay {describeNumber(capacity)} at most
        </span>
      )}
    </p>
  );
}
