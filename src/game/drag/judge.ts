import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { type Desk, withinOffer } from '../editing/edit-context.ts';
import { applyTool, removeWithTool } from '../editor/placing.ts';
import { applyEdit } from '../editing/edits.ts';
import { NOTHING, refuse, type Verdict } from '../editing/edit-result.ts';
import { placeTarget, removeTarget } from './aims.ts';
import { placeCondition, removeCondition } from './conditions.ts';
import type { Held } from './held.ts';
import { giveCard, moveDesign, placeCard, placePart, removeCard, removePart } from './lists.ts';
import { erasePieces, placePieces, removePiece } from './pieces.ts';
import { placePin } from './pins.ts';
import { isHomeFor, type Spot } from './spot.ts';

const BELONGS: Readonly<Record<Held['type'], string>> = {
  part: 'Parts go on the body.',
  order: 'Cards go in the orders.',
  condition: 'Conditions go on a card.',
  target: 'Targets go on a card.',
  pin: 'Pins go on the map.',
  piece: 'Pieces go on the map.',
  eraser: 'The eraser works on the map.',
  tool: 'That goes on the map.',
  design: 'Designs go among the other designs.',
};

/**
 * What a drop would mean. `stroke` holds the tiles that a brush has painted on its way, and `room`
 * saves making a held piece's room again.
 */
export function judge(
  desk: Desk,
  held: Held,
  spot: Spot | null,
  stroke: readonly Tile[] | null = null,
  room?: World,
): Verdict {
  if (stroke) return withinOffer(desk, onMap(desk, held, stroke, room));
  if (!spot) return NOTHING;
  if (isHomeFor(held, spot)) return withinOffer(desk, atHome(desk, held, spot, room));
  if (held.from !== null && isAway(held, spot)) return withinOffer(desk, remove(desk, held));
  if (spot.type === 'tray' || spot.type === 'bin') return NOTHING;
  return refuse(BELONGS[held.type] + (held.from === null ? '' : ' To remove one, use the tray.'));
}

/** Away from the panel is the map or the tray; away from the map is any panel. */
function isAway(held: Held, spot: Spot): boolean {
  if (spot.type === 'tray' || spot.type === 'bin') return true;
  return held.type === 'piece' || held.type === 'tool' || spot.type === 'tile';
}

function atHome(desk: Desk, held: Held, spot: Spot, room?: World): Verdict {
  if (spot.type === 'tile') return onMap(desk, held, [{ x: spot.x, y: spot.y }], room);
  if (held.type === 'condition')
    return placeCondition(desk, held, 'index' in spot ? spot.index : null);
  if (!('index' in spot)) return NOTHING;
  switch (held.type) {
    case 'part':
      return placePart(desk, held, spot.index);
    case 'order':
      return spot.type === 'design'
        ? giveCard(desk, held, spot.index)
        : placeCard(desk, held, spot.index);
    case 'target':
      return placeTarget(desk, held, spot.index);
    case 'design':
      return moveDesign(desk, held, spot.index);
    default:
      return NOTHING;
  }
}

function onMap(desk: Desk, held: Held, tiles: readonly Tile[], room?: World): Verdict {
  if (held.type === 'piece') return placePieces(desk, held, tiles, room);
  if (held.type === 'tool') return applyTool(desk, held, tiles);
  if (held.type === 'eraser') return erasePieces(desk, tiles);
  return held.type === 'pin' && tiles[0] ? placePin(desk, held.from, tiles[0]) : NOTHING;
}

function remove(desk: Desk, held: Held): Verdict {
  if (held.from === null) return NOTHING;
  switch (held.type) {
    case 'part':
      return removePart(desk, held, held.from);
    case 'order':
      return removeCard(desk, held, held.from);
    case 'condition':
      return removeCondition(desk, held.from);
    case 'target':
    case 'pin':
      return removeTarget(desk, held.from);
    case 'piece':
      return removePiece(desk, held, held.from);
    case 'tool':
      return removeWithTool(desk, held);
    case 'design':
      return applyEdit(desk, { type: 'removeDesign', design: held.from });
  }
}
