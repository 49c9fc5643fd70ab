import type { Raid } from '../run/level.ts';
import { type Body, ticksPerTile } from '../world/stats/body.ts';
import { anyOf, type Message, msg } from './message.ts';
import { describeTile } from './things.ts';

/** "Ticks 40 to 60" */
export function describeArrival({ tick, spread = 0 }: Raid): Message {
  return spread > 0
    ? msg('Ticks {first, number} to {last, number}', {
        first: Math.max(1, tick - spread),
        last: tick + spread,
      })
    : msg('Tick {tick, number}', { tick });
}

export function describeWaysIn({ from }: Raid): Message | null {
  const [first, ...others] = from.map((tile) => msg('({tile})', { tile: describeTile(tile) }));
  return first ? msg('Comes in at {tiles}', { tiles: anyOf(first, ...others) }) : null;
}

export function describePace(body: Body): Message {
  const pace = ticksPerTile(body, '.', false);
  return Number.isFinite(pace)
    ? msg('{pace, plural, one {# tick} other {# ticks}} a tile', { pace })
    : msg('cannot walk');
}
