import { REFILL_TICKS } from '../world/mechanics/energy/harvest.ts';
import type { Source } from '../world/state/things.ts';
import { type Message, msg } from './message.ts';
import { describeTile } from './things.ts';

const NAMES = {
  source: msg('Source'),
  trickle: msg('The spawn’s refill'),
  salvage: msg('Salvage'),
  stores: msg('Stores'),
  loads: msg('Creeps’ loads'),
  ground: msg('The ground'),
  goal: msg('The goal'),
  creeps: msg('Spawning'),
  sites: msg('Building'),
  repairs: msg('Repairs'),
  towers: msg('Towers’ shots'),
  controller: msg('The controller'),
  rot: msg('Rotted away'),
  links: msg('Lost in links'),
  foe: msg('Lost to the foe'),
};

export type StreamName = keyof typeof NAMES;

/** Energy that came from one place, or went to one. */
export interface Stream {
  readonly name: StreamName;
  readonly energy: number;
  readonly source?: Source;
}

export function nameStream({ name, source }: Stream): Message {
  return source ? msg('Source at {tile}', { tile: describeTile(source) }) : NAMES[name];
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}

/** What has been taken from a source, as a share of what it yields in that time. It starts with a stock, so this can pass 1. */
export function shareTaken({ capacity }: Source, taken: number, tick: number): number {
  return taken > 0 ? (taken * REFILL_TICKS) / (capacity * tick) : 0;
}

export function describeYield({ capacity }: Source): Message {
  return msg('It yields {rate, number} a tick: {capacity, number} every {ticks} ticks.', {
    rate: tenths(capacity / REFILL_TICKS),
    capacity,
    ticks: REFILL_TICKS,
  });
}

export function describeTaken(source: Source, taken: number, tick: number): Message {
  if (taken === 0) return msg('Your creeps have taken none of it.');
  const rate = tenths(taken / tick);
  const percent = Math.round(100 * shareTaken(source, taken, tick));
  return percent > 100
    ? msg('Your creeps have taken {rate, number} a tick, which it cannot keep up.', { rate })
    : msg('Your creeps have taken {rate, number} a tick, or {percent}% of that.', {
        rate,
        percent,
      });
}

/** "6.2 of 10 a tick" */
export function describeTakenBriefly({ capacity }: Source, taken: number, tick: number): Message {
  return msg('{rate, number} of {most, number} a tick', {
    rate: tenths(taken / Math.max(1, tick)),
    most: tenths(capacity / REFILL_TICKS),
  });
}
