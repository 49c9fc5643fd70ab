import type { Tile } from '../../world/state/tile.ts';
import type { GameState } from '../state.ts';
import { tileUnder } from '../view/camera.ts';
import { stepWithin } from '../view/camera-moves.ts';
import type { Drag } from './drag.ts';
import type { Held } from './held.ts';
import { type Spot, sameSpot } from './spot.ts';
import { candidates } from './targets.ts';

/** With so few tiles to choose from, the arrows jump between them. */
const FEW_TILES = 12;

/** Where a thing lifted by key starts, so that pressing Enter twice does the obvious thing. */
export function firstSpot(state: GameState, drag: Drag): Spot | null {
  const { held, tiles, spots } = drag;
  if (tiles) {
    const own = ownTile(state, held);
    const last = state.release?.drag.source === drag.source ? state.release.drag.spot : null;
    const carriedOn = last?.type === 'tile' ? last : null;
    const { x, y } = own ?? (jumps(drag) ? tiles[0] : carriedOn) ?? tileUnder(state.camera);
    return { type: 'tile', x, y };
  }
  const all = candidates(state, held);
  if (held.type === 'condition' || held.type === 'target') return spots[0] ?? all[0] ?? null;
  const gaps = all.filter((spot) => spot.type !== 'design');
  return gaps[held.from ?? gaps.length - 1] ?? null;
}

function ownTile({ plan, editedTile }: GameState, held: Held): Tile | null | undefined {
  if (held.from === null) return null;
  return held.type === 'piece' ? plan.pieces[held.from] : editedTile;
}

/** Where an arrow key takes the held thing. */
export function nextSpot(state: GameState, drag: Drag, by: Tile): Spot | null {
  const { spot, tiles } = drag;
  if (!spot) return firstSpot(state, drag);
  if (spot.type === 'tile' && !jumps(drag)) return { type: 'tile', ...stepWithin(state, spot, by) };
  const all =
    tiles?.map(({ x, y }): Spot => ({ type: 'tile', x, y })) ?? candidates(state, drag.held);
  const at = all.findIndex((each) => sameSpot(each, spot));
  return all[at + by.x + by.y] ?? spot;
}

function jumps({ held, tiles }: Drag): boolean {
  return held.type === 'pin' && tiles !== null && tiles.length > 0 && tiles.length <= FEW_TILES;
}
