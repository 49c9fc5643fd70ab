import { isInside } from '../../world/state/terrain.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { GameState } from '../state.ts';
import type { MapDrag } from '../view/scene.ts';
import type { Held } from './held.ts';
import { distinctTiles } from './stroke.ts';

/** What the map shows of the drag, if the held thing goes there. */
export function mapDragOf({ drag, plan, playback }: GameState): MapDrag | null {
  if (!drag?.tiles) return null;
  const { held, spot, stroke, result } = drag;
  const pointed = spot?.type === 'tile' ? [{ x: spot.x, y: spot.y }] : [];
  const laid = result.type === 'change' ? result.plan.pieces.slice(plan.pieces.length) : [];
  const isLaying = held.type === 'piece' && held.from === null;
  return {
    valid: drag.tiles,
    over: (stroke ? distinctTiles(stroke) : pointed)
      .filter((tile) => isInside(playback.moment.world.terrain, tile))
      .map((tile) => ({
        ...tile,
        allowed: isLaying ? laid.some((piece) => sameTile(piece, tile)) : result.type !== 'refusal',
      })),
    held: previewOf(held),
    lifted: held.type === 'piece' && held.from !== null ? (plan.pieces[held.from] ?? null) : null,
  };
}

function previewOf(held: Held): MapDrag['held'] {
  if (held.type === 'piece') return held.piece;
  return held.type === 'pin' || held.type === 'eraser' ? held.type : null;
}
