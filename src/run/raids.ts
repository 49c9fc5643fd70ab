import { plainList } from '../world/draft/copies.ts';
import { hashData } from '../world/state/hash.ts';
import type { Tile } from '../world/state/tile.ts';
import type { Level } from './level.ts';

/** A raid as one trial has it. */
export interface Wave {
  /** The first tick at which its creeps are in the room. */
  readonly tick: number;
  readonly design: string;
  readonly count: number;
  readonly at: Tile;
}

/** In order of time. */
export function wavesOf({ raids = [], trials }: Level, trial: number): readonly Wave[] {
  const { seed } = trials[trial] ?? trials[0];
  const waves = raids.flatMap(({ tick, design, count, from, spread = 0 }): Wave[] => {
    // Seeds in a row take the tiles in turn, so that three trials try three ways in. Raids that are
    // written with the same tick get the same dice, and so arrive together.
    const at = from[seed % from.length];
    const dice = Number.parseInt(hashData([seed, tick]).slice(0, 8), 16);
    const shift = (dice % (2 * spread + 1)) - spread;
    return at ? [{ tick: Math.max(1, tick + shift), design, count, at }] : [];
  });
  return plainList(waves.sort((a, b) => a.tick - b.tick));
}
