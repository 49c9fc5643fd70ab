import type { Structure } from '../../world/state/things.ts';
import { isBarrier } from '../../world/state/things.ts';
import { PART_HITS } from '../../world/stats/body.ts';
import { pileArt } from '../art/energy.ts';
import { goalArt, healthArt, IDLE_BUBBLE, pinArt } from '../art/marks.ts';
import type { Layer } from './layer.ts';

/** Walls and ramparts can hold millions of hits, but are sound long before that. */
const SOUND_BARRIER = 10_000;

/** A little decay is not worth a bar. */
const SLIGHT_WEAR = 0.9;

/** Beyond this many goal tiles, the rings on the ground are enough. */
const MOST_GOAL_BADGES = 3;

function health(structure: Structure): number {
  const { type, hits, hitsMax } = structure;
  const share = hits / (isBarrier(structure) ? Math.min(hitsMax, SOUND_BARRIER) : hitsMax);
  return type === 'road' || ('decaysAt' in structure && share > SLIGHT_WEAR) ? 1 : share;
}

/** Small signs that float over the room. */
export const badges: Layer = {
  draw(stamp, { scene, poses, coveredPiles, clock, signSize: scale }): void {
    for (const structure of scene.world.structures) {
      const share = health(structure);
      if (share < 1) stamp(healthArt(share), structure.x, structure.y + 0.48);
    }
    // A miner stands on what it spills, which would hide it.
    for (const pile of coveredPiles) {
      stamp(pileArt(pile.energy), pile.x - 0.32, pile.y + 0.3, { scale: 0.62 });
    }
    for (const { creep, x, y, boredom } of poses.values()) {
      const share = creep.hits / (creep.body.length * PART_HITS);
      if (share < 1) stamp(healthArt(share), x, y - 0.56);
      // A raider that waits its turn in a fight is not asleep.
      if (boredom > 0 && creep.owner === 'me')
        stamp(
          IDLE_BUBBLE,
          x + 0.2 + scale * 0.2,
          y - 0.25 - scale * 0.25 + Math.sin(clock * 2.5) * 0.03,
          { scale: boredom * scale },
        );
    }
    const { tiles, progress } = scene.goal;
    for (const { x, y } of tiles.length > MOST_GOAL_BADGES ? tiles.slice(0, 1) : tiles) {
      const above = Math.max(scale * 0.3 - 0.5, y - 0.76 - scale * 0.36);
      stamp(goalArt(scene.won ? 1 : progress), x, above + Math.sin(clock * 2.2) * 0.04, { scale });
    }
    for (const [index, { x, y, number, broken }] of scene.pins.entries()) {
      // Pins that share a tile fan out.
      const under = scene.pins.slice(0, index).filter((pin) => pin.x === x && pin.y === y).length;
      stamp(pinArt(number, broken), x - 0.28 + under * 0.42 * scale, y - 0.15, { scale });
    }
  },
};
