import { belongsElsewhere } from '../../words/editing/refusals.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { type EditContext, withinOffer } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import { applyEdit } from '../editing/edits.ts';
import { applyTool, removeWithTool } from '../editor/placing.ts';
import { placeTarget, removeTarget } from './aims.ts';
import { placeCondition, removeCondition } from './conditions.ts';
import type { Held } from './held.ts';
import { giveCard, moveDesign, placeCard, placePart, removeCard, removePart } from './lists.ts';
import { erasePieces, placePieces, removePiece } from './pieces.ts';
import { placePin } from './pins.ts';
import { isHomeFor, type Spot } from './spot.ts';

/**
 * What a drop would mean. `stroke` holds the tiles that a brush has painted on its way, and `room`
 * saves making a held piece's room again.
 */
export function judge(
  context: EditContext,
  held: Held,
  spot: Spot | null,
  stroke: readonly Tile[] | null = null,
  room?: World,
): EditResult {
  if (stroke) return withinOffer(context, onMap(context, held, stroke, room));
  if (!spot) return NOTHING;
  if (isHomeFor(held, spot)) return withinOffer(context, atHome(context, held, spot, room));
  if (held.from !== null && isAway(held, spot)) return withinOffer(context, remove(context, held));
  if (spot.type === 'tray' || spot.type === 'bin') return NOTHING;
  return refuse(belongsElsewhere(held.type, held.from !== null));
}

/** Away from the panel is the map or the tray; away from the map is any panel. */
function isAway(held: Held, spot: Spot): boolean {
  if (spot.type === 'tray' || spot.type === 'bin') return true;
  return held.type === 'piece' || held.type === 'tool' || spot.type === 'tile';
}

function atHome(context: EditContext, held: Held, spot: Spot, room?: World): EditResult {
  if (spot.type === 'tile') return onMap(context, held, [{ x: spot.x, y: spot.y }], room);
  if (held.type === 'condition')
    return placeCondition(context, held, 'index' in spot ? spot.index : null);
  if (!('index' in spot)) return NOTHING;
  switch (held.type) {
    case 'part':
      return placePart(context, held, spot.index);
    case 'order':
      return spot.type === 'design'
        ? giveCard(context, held, spot.index)
        : placeCard(context, held, spot.index);
    case 'target':
      return placeTarget(context, held, spot.index);
    case 'design':
      return moveDesign(context, held, spot.index);
    default:
      return NOTHING;
  }
}

function onMap(context: EditContext, held: Held, tiles: readonly Tile[], room?: World): EditResult {
  if (held.type === 'piece') return placePieces(context, held, tiles, room);
  if (held.type === 'tool') return applyTool(context, held, tiles);
  if (held.type === 'eraser') return erasePieces(context, tiles);
  return held.type === 'pin' && tiles[0] ? placePin(context, held.from, tiles[0]) : NOTHING;
}

function remove(context: EditContext, held: Held): EditResult {
  if (held.from === null) return NOTHING;
  switch (held.type) {
    case 'part':
      return removePart(context, held, held.from);
    case 'order':
      return removeCard(context, held, held.from);
    case 'condition':
      return removeCondition(context, held.from);
    case 'target':
    case 'pin':
      return removeTarget(context, held.from);
    case 'piece':
      return removePiece(context, held, held.from);
    case 'tool':
      return removeWithTool(context, held);
    case 'design':
      return applyEdit(context, { type: 'removeDesign', design: held.from });
  }
}
