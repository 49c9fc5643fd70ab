import { piecesLeft } from '../../levels/offer/offer.ts';
import { possiblePins } from '../../levels/offer/pins.ts';
import { blueprint, checkPiece } from '../../levels/offer/placement.ts';
import { type Terrain, terrainFromRows, tileAtIndex } from '../../world/state/terrain.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { EditContext } from '../editing/edit-context.ts';
import { topmostAt } from '../editing/map-things.ts';
import { levelSourceAt } from '../editor/tools.ts';
import type { GameState } from '../state.ts';
import type { Held } from './held.ts';
import { judge } from './judge.ts';
import { roomFor } from './pieces.ts';
import { takesTilePin } from './pins.ts';
import type { Spot } from './spot.ts';

/** The tiles that light up for a held thing; null if it does not go on the map. */
export function validTiles(context: EditContext, held: Held): readonly Tile[] | null {
  if (held.type === 'eraser') return context.plan.pieces;
  if (held.type === 'tool') return everyTile(terrainFromRows(context.level.terrain));
  if (held.type === 'piece') {
    if (held.from === null && piecesLeft(context.level, context.plan, held.piece) <= 0) return [];
    const room = roomFor(context, held);
    return everyTile(room.terrain).filter((tile) => checkPiece(room, held.piece, tile) === null);
  }
  const order = held.type === 'pin' && context.plan.designs[context.design]?.orders[held.from];
  if (!order) return null;
  const room = blueprint(context.level, context.plan.pieces);
  const open = everyTile(room.terrain).filter((tile) => takesTilePin(room, order, tile));
  return open.length > 0 ? open : possiblePins(room, order);
}

function everyTile(terrain: Terrain): Tile[] {
  return Array.from(terrain.tiles, (_, index) => tileAtIndex(terrain, index));
}

/** The spots in the panel that light up, in the order in which the arrow keys visit them. */
export function validSpots(context: EditContext, held: Held): readonly Spot[] {
  return candidates(context, held).filter((spot) => judge(context, held, spot).type !== 'refusal');
}

/** All the panel's spots of the right kind, whether or not they would take it. */
export function candidates({ plan, design: open }: EditContext, held: Held): readonly Spot[] {
  const design = plan.designs[open];
  const cards = design?.orders.length ?? 0;
  const upTo = (type: 'body' | 'orders' | 'designs' | 'card' | 'design', count: number): Spot[] =>
    Array.from({ length: count }, (_, index) => ({ type, index }));
  // The gaps on both sides of a lifted item are one and the same place.
  const gaps = (type: 'body' | 'orders' | 'designs', items: number, from: number | null): Spot[] =>
    upTo(type, items + 1).filter((_, gap) => from === null || gap !== from + 1);
  switch (held.type) {
    case 'part':
      return gaps('body', design?.body.length ?? 0, held.from);
    case 'order': {
      const others = upTo('design', plan.designs.length).filter((_, index) => index !== open);
      return [...gaps('orders', cards, held.from), ...others];
    }
    case 'condition':
      return [...upTo('card', cards), { type: 'spawning' }];
    case 'target':
      return upTo('card', cards);
    case 'design':
      return gaps('designs', plan.designs.length, held.from);
    default:
      return [];
  }
}

/** The `data-drag` of what a press on a tile takes hold of: the level's things in the editor. */
export function sourceOnMap({ tab, level, plan }: GameState, tile: Tile): string | null {
  if (tab === 'level') return levelSourceAt(level, tile);
  const piece = topmostAt(plan.pieces, tile);
  return piece === null ? null : `placed:${piece}`;
}
