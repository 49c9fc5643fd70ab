import { type Ground, groundAt, type Terrain } from '../../world/state/terrain.ts';
import { type Area, areaOf, eachTile, grown, overlap, tabulate } from '../geometry/area.ts';
import { type Outline, outlines, rounded, weathered } from '../geometry/outlines.ts';

/** The part of the terrain that is being painted, with what several passes need to know of it. */
export interface Land {
  readonly terrain: Terrain;
  readonly area: Area;
  /** The part of `area` in and just round the room. */
  readonly inner: Area;
  /** Device pixels a tile, so that detail too fine to see can be left out. */
  readonly sharpness: number;
  /** Where the rock meets the ground. */
  readonly foot: readonly Outline[];
  ground(x: number, y: number): Ground;
  /** Tiles to the nearest open ground, up to `DEEPEST`. */
  depth(x: number, y: number): number;
  /** How far a point beyond the room is lost in the dark, from 0 to 1. */
  night(x: number, y: number): number;
}

/** Below this many device pixels a tile, fine detail is only dirt on the screen. */
export const FINE_DETAIL = 24;

const DEEPEST = 4;
const NEARBY = grown({ left: 0, top: 0, right: 1, bottom: 1 }, DEEPEST - 1);

/** How many tiles beyond the room the rock is lost in the night. */
function nightfall({ width, height }: Terrain): number {
  return Math.ceil(3.5 + Math.max(width, height) * 0.2);
}

export function surveyLand(terrain: Terrain, visible: Area, sharpness: number): Land {
  // Shapes are cut off at the edge of the area, so that edge must lie out of sight.
  const area = grown(overlap(visible, grown(areaOf(terrain), nightfall(terrain))), 2);
  const ground = (x: number, y: number): Ground => groundAt(terrain, { x, y });
  const open = tabulate(areaOf(terrain), (x, y) => Number(ground(x, y) !== 'wall'), 0);
  const measure = (x: number, y: number): number => {
    if (open(x, y)) return 0;
    let nearest = DEEPEST ** 2;
    eachTile(NEARBY, (dx, dy) => {
      if (open(x + dx, y + dy)) nearest = Math.min(nearest, dx * dx + dy * dy);
    });
    return Math.sqrt(nearest);
  };
  return {
    terrain,
    area,
    inner: overlap(area, grown(areaOf(terrain), 1)),
    sharpness,
    ground,
    night(x, y): number {
      const beyond = Math.hypot(
        Math.max(0, -x, x - terrain.width),
        Math.max(0, -y, y - terrain.height),
      );
      return 1 - (1 - Math.min(1, beyond / nightfall(terrain))) ** 1.5;
    },
    depth: tabulate(overlap(area, grown(areaOf(terrain), DEEPEST)), measure, DEEPEST),
    foot: outlines(area, (x, y) => !open(x, y)).map((loop) =>
      weathered(rounded(weathered(loop, 0.08, 0.9)), 0.085, 2.3),
    ),
  };
}
