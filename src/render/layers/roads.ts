import type { Scene } from '../../game/view/scene.ts';
import type { Road } from '../../world/state/things.ts';
import {
  cobblesArt,
  flagstoneArt,
  PAVING_VARIANTS,
  ROAD_COATS,
  ROAD_SQUARE,
  stretchArt,
} from '../art/road.ts';
import { hash } from '../geometry/noise.ts';
import { pointBetween } from '../geometry/outlines.ts';
import { pave } from '../geometry/paving.ts';
import { isLifted } from './drag.ts';
import type { Layer } from './layer.ts';

function variantAt(x: number, y: number): number {
  return Math.floor(hash(x * 2, y * 2, 0) * PAVING_VARIANTS);
}

function roadsIn(scene: Scene): Road[] {
  return scene.world.structures.filter((each) => each.type === 'road');
}

export const roads: Layer = {
  inputs: ({ scene }) => [scene.drag?.lifted, ...roadsIn(scene)],
  draw(stamp, { scene }): void {
    const laid = roadsIn(scene).filter((road) => !isLifted(scene, 'road', road));
    const { stretches, squares } = pave(laid);
    const joined = new Set(stretches.flat());
    for (const coat of ROAD_COATS) {
      for (const road of laid)
        if (!joined.has(road)) stamp(stretchArt(coat, 0), road.x, road.y, { scale: 1.2 });
      for (const [from, to] of stretches) {
        const [dx, dy] = [to.x - from.x, to.y - from.y];
        stamp(stretchArt(coat, Math.hypot(dx, dy)), from.x + dx / 2, from.y + dy / 2, {
          turn: Math.atan2(dy, dx) + (variantAt(from.x, from.y) % 2) * Math.PI,
        });
      }
    }
    for (const { x, y } of squares) stamp(ROAD_SQUARE, x + 0.5, y + 0.5);
    for (const { x, y } of squares)
      stamp(cobblesArt(variantAt(x + 0.5, y + 0.5)), x + 0.5, y + 0.5);
    for (const [from, to] of stretches) {
      const { x, y } = pointBetween(from, to, 0.5);
      stamp(cobblesArt(variantAt(x, y)), x, y, {
        scale: from.x === to.x || from.y === to.y ? 0.95 : 1.15,
      });
    }
    for (const { x, y, hits, hitsMax } of laid) {
      stamp(flagstoneArt(variantAt(x, y), Math.floor((1 - hits / hitsMax) * 4)), x, y);
    }
  },
};
