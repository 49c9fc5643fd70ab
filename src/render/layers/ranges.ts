import { rangeArt } from '../art/marks.ts';
import { TURN } from '../art/pen.ts';
import { RANGE_COLOURS } from '../palette.ts';
import type { Layer } from './layer.ts';

/** Tiles of rock beyond the room that a range is still drawn on. */
const SURROUND = 6;

/** A diagonal step counts as one, so a range is a square. It is drawn a tile's length at a time. */
export const ranges: Layer = {
  draw(stamp, { scene, poses }): void {
    const { width, height } = scene.world.terrain;
    for (const { around, kind, tiles } of scene.ranges) {
      const centre = poses.get(around.id) ?? around;
      const edge = rangeArt(RANGE_COLOURS[kind], kind === 'condition');
      for (let side = 0; side < 4; side++) {
        const turn = (side * TURN) / 4;
        const [sine, cosine] = [Math.round(Math.sin(turn)), Math.round(Math.cos(turn))];
        for (let along = -tiles; along <= tiles; along++) {
          const x = centre.x + along * cosine + tiles * sine;
          const y = centre.y + along * sine - tiles * cosine;
          if (Math.min(x, y, width - x, height - y) > -SURROUND) stamp(edge, x, y, { turn });
        }
      }
    }
  },
};
