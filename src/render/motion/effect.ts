import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { Stamp } from '../art/art.ts';

/** In milliseconds. */
interface Timed {
  readonly start: number;
  readonly duration: number;
}

/** A speck whose place and look follow from its age, which runs from 0 to 1. */
interface Particle extends Timed {
  readonly type: 'particle';
  draw(stamp: Stamp, age: number): void;
}

/** Whatever stands on a tile wobbles like a jelly. */
interface Bounce extends Timed {
  readonly type: 'bounce';
  readonly at: Tile;
  readonly strength: number;
}

export type VisualEffect = Particle | Bounce;

/** Below 0 before the effect starts, and above 1 when it is over. */
export function ageOf({ start, duration }: Timed, now: number): number {
  return (now - start) / duration;
}

/** How far the thing on a tile is squashed just now. */
export function bounceAt(
  { effects, now }: { readonly effects: readonly VisualEffect[]; readonly now: number },
  tile: Tile,
): number {
  for (const effect of effects) {
    if (effect.type !== 'bounce' || !sameTile(effect.at, tile)) continue;
    const age = ageOf(effect, now);
    if (age >= 0) return effect.strength * Math.sin(age * Math.PI * 3) * (1 - age) ** 2;
  }
  return 0;
}
