import type { MapDrag, Scene } from '../../game/view/scene.ts';
import type { PieceType } from '../../run/plan.ts';
import { groundAt, tileIndex } from '../../world/state/terrain.ts';
import type { Owner } from '../../world/state/things.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { Art } from '../art/art.ts';
import { buildingArt } from '../art/buildings.ts';
import {
  ALLOWED_TILE,
  CURSOR,
  ERASER,
  OPEN_TILE,
  REFUSED_TILE,
  SHUT_TILE,
  TARGET_RING,
} from '../art/drag-marks.ts';
import { flagArt } from '../art/landmarks.ts';
import { pinArt } from '../art/marks.ts';
import { ROAD_PATCH } from '../art/road.ts';
import { areaOf, eachTile } from '../geometry/area.ts';
import type { Layer } from './layer.ts';

/** Rings pick out a pin's few targets. Where any tile will do, they would only hide the room. */
const MOST_RINGS = 30;

export function isLifted({ drag }: Scene, type: PieceType, tile: Tile): boolean {
  return drag?.lifted?.type === type && sameTile(drag.lifted, tile);
}

export function pieceArt(type: PieceType, owner: Owner = 'me'): Art {
  if (type === 'road') return ROAD_PATCH;
  return type === 'flag' ? flagArt('') : buildingArt(type, 0, owner);
}

function heldArt({ held, lifted }: MapDrag): Art | null {
  if (held === null) return null;
  if (held === 'pin') return pinArt(null, false);
  if (held === 'eraser') return ERASER;
  return held === 'flag' ? flagArt(lifted?.name ?? '') : pieceArt(held);
}

/** Where the held thing may go. */
export const dragGrid: Layer = {
  inputs: ({ scene }) => [scene.drag?.valid, scene.drag?.held, scene.world.terrain],
  draw(stamp, { scene: { drag, world } }): void {
    if (!drag) return;
    const { terrain } = world;
    const valid = new Set(drag.valid.map((tile) => tileIndex(terrain, tile)));
    eachTile(areaOf(terrain), (x, y) => {
      const isRock = groundAt(terrain, { x, y }) === 'wall';
      if (valid.has(tileIndex(terrain, { x, y })))
        stamp(OPEN_TILE, x, y, { alpha: isRock ? 0.3 : 1 });
      else if (!isRock) stamp(SHUT_TILE, x, y);
    });
    if (drag.held === 'pin' && drag.valid.length <= MOST_RINGS)
      for (const { x, y } of drag.valid) stamp(TARGET_RING, x, y);
  },
};

/** What is under the pointer, and the keyboard's cursor. */
export const pointer: Layer = {
  inputs: ({ scene, signSize }) => [scene.drag, scene.cursor, signSize],
  draw(stamp, { scene: { drag, cursor }, signSize }): void {
    if (drag) {
      const picture = heldArt(drag);
      const scale = drag.held === 'pin' ? signSize : 1;
      for (const { x, y, allowed } of drag.over) {
        if (allowed) stamp(ALLOWED_TILE, x, y);
        if (picture) stamp(picture, x, y, { scale, alpha: allowed ? 0.9 : 0.35 });
        if (!allowed) stamp(REFUSED_TILE, x, y);
      }
    }
    if (cursor) stamp(CURSOR, cursor.x, cursor.y, { scale: 1.08 });
  },
};
