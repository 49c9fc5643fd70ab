import type { Scene } from '../../game/scene.ts';
import type { Road } from '../../world/things.ts';
import { pavingArt, ROAD_COATS, ROAD_SQUARE, stretchArt } from '../art/road.ts';
import { hash } from '../geometry/noise.ts';
import { pave } from '../geometry/paving.ts';
import { isLifted } from './drag.ts';
import type { Layer } from './layer.ts';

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
          turn: Math.atan2(dy, dx),
        });
      }
    }
    const pavingAt = (x: number, y: number, wear: number, scale: number): void =>
      stamp(pavingArt(Math.floor(hash(x * 2, y * 2, 0) * 3), wear), x, y, {
        scale,
        turn: hash(x * 2, y * 2, 1) * 6,
      });
    for (const { x, y } of squares) stamp(ROAD_SQUARE, x + 0.5, y + 0.5);
    for (const { x, y } of squares) pavingAt(x + 0.5, y + 0.5, 0, 1);
    for (const [from, to] of stretches) {
      const isDiagonal = from.x !== to.x && from.y !== to.y;
      pavingAt((from.x + to.x) / 2, (from.y + to.y) / 2, 0, isDiagonal ? 1.05 : 0.9);
    }
    for (const { x, y, hits, hitsMax } of laid)
      pavingAt(x, y, Math.floor((1 - hits / hitsMax) * 4), 1.05);
  },
};
