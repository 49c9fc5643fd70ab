import type { Structure, Thing } from '../../world/state/things.ts';
import { isBarrier } from '../../world/state/things.ts';
import { rangeBetween, sameTile, type Tile } from '../../world/state/tile.ts';
import { PART_HITS } from '../../world/stats/body.ts';
import type { Stamp } from '../art/art.ts';
import { buildingArt } from '../art/buildings.ts';
import { pileArt } from '../art/energy.ts';
import {
  dialArt,
  GOAL_POINTER,
  goalArt,
  healthArt,
  IDLE_BUBBLE,
  INSET,
  pinArt,
} from '../art/marks.ts';
import { clearSide } from '../geometry/clear-side.ts';
import type { Frame } from '../motion/frame.ts';
import { AMBER, MINT } from '../palette.ts';
import { fullness } from './fullness.ts';
import type { Layer } from './layer.ts';

/** Walls and ramparts can hold millions of hits, but are sound long before that. */
const SOUND_BARRIER = 10_000;

/** A little decay is not worth a bar. */
const SLIGHT_WEAR = 0.9;

/** Beyond this many goal tiles, the rings on the ground are enough. */
const MOST_GOAL_BADGES = 3;

/** Any larger, and an inset would hide its creep. */
const LARGEST_INSET = 1.15;

function health(structure: Structure): number {
  const { type, hits, hitsMax } = structure;
  const share = hits / (isBarrier(structure) ? Math.min(hitsMax, SOUND_BARRIER) : hitsMax);
  return type === 'road' || ('decaysAt' in structure && share > SLIGHT_WEAR) ? 1 : share;
}

/** A small copy at a corner of the tile. Two on one tile take a corner each. */
function drawCovered(stamp: Stamp, thing: Thing, under: number, scale: number): void {
  const [x, y] = [thing.x - 0.42 + (under % 2) * 0.84, thing.y + 0.4];
  if (thing.type === 'container' || thing.type === 'constructionSite') {
    const isBuilt = thing.type === 'container';
    const share = isBuilt ? fullness(thing) : thing.progress / thing.progressTotal;
    const picture = isBuilt ? buildingArt(thing.type, share) : buildingArt(thing.structureType, 0);
    stamp(INSET, x, y, { scale });
    stamp(picture, x, y, { scale: scale * 0.52 });
    if (share > 0) stamp(dialArt(share, 33, isBuilt ? AMBER : MINT), x, y, { scale });
  } else if ('energy' in thing) stamp(pileArt(thing.energy), x, y, { scale: 0.62 });
}

/** It keeps off the buildings and pins around the goal, and lets a creep show through. */
function drawGoal(stamp: Stamp, { scene, poses, clock, signSize: scale }: Frame, tile: Tile): void {
  const { structures, sites, sources, flags, controller, terrain } = scene.world;
  const things = [
    ...structures,
    ...sites,
    ...sources,
    ...flags,
    ...scene.waiting,
    controller ?? tile,
  ].filter(
    (thing) => rangeBetween(thing, tile) <= 3 && !('type' in thing && thing.type === 'road'),
  );
  const pinHeads = scene.pins.map((pin) => ({ x: pin.x - 0.28, y: pin.y - 0.15 - scale * 0.36 }));
  const radius = scale * 0.3;
  const { x, y, turn } = clearSide(
    tile,
    0.76 + scale * 0.36,
    radius,
    [...things, ...pinHeads],
    terrain,
  );
  const isOverCreep = [...poses.values()].some(
    (pose) => Math.hypot(pose.x - x, pose.y - y) < radius + 0.25,
  );
  const alpha = isOverCreep ? 0.45 : 1;
  const bobbing = y + Math.sin(clock * 2.2) * 0.04;
  stamp(GOAL_POINTER, x, bobbing, { scale, alpha, turn });
  stamp(goalArt(scene.won ? 1 : scene.goal.progress), x, bobbing, { scale, alpha });
}

/** Small signs that float over the room. */
export const badges: Layer = {
  draw(stamp, frame): void {
    const { scene, poses, covered, clock, signSize: scale } = frame;
    for (const structure of scene.world.structures) {
      const share = health(structure);
      if (share < 1) stamp(healthArt(share), structure.x, structure.y + 0.48);
    }
    for (const [index, thing] of covered.entries()) {
      const under = covered.slice(0, index).filter((other) => sameTile(other, thing)).length;
      drawCovered(stamp, thing, under, Math.min(scale, LARGEST_INSET));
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
    const { tiles } = scene.goal;
    for (const tile of tiles.length > MOST_GOAL_BADGES ? tiles.slice(0, 1) : tiles)
      drawGoal(stamp, frame, tile);
    for (const [index, { x, y, number, broken }] of scene.pins.entries()) {
      // Pins that share a tile fan out.
      const under = scene.pins.slice(0, index).filter((pin) => pin.x === x && pin.y === y).length;
      stamp(pinArt(number, broken), x - 0.28 + under * 0.42 * scale, y - 0.15, { scale });
    }
  },
};
