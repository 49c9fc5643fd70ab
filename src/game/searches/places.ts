import type { Plan } from '../../run/plan.ts';
import type { EditGroup, PlanEdit } from '../../search/edits/plan-edit.ts';
import type { Message } from '../../words/message.ts';
import * as words from '../../words/search/places.ts';
import { hashData } from '../../world/state/hash.ts';
import type { Tile } from '../../world/state/tile.ts';

/** Where to look in a plan. `design` and `card` are places in its lists. */
export type NudgePlace =
  | { readonly type: 'designs' }
  | { readonly type: 'count' | 'body' | 'orders' | 'spawning'; readonly design: number }
  | { readonly type: 'card'; readonly design: number; readonly card: number }
  | { readonly type: 'map'; readonly tiles: readonly Tile[] };

/**
 * The places that some edits touch, in the plan as it is before them all. An edit counts from the
 * plan that the one before it left, so each is traced back. What they add has no place of its own.
 */
export function placesOf(edits: EditGroup): readonly NudgePlace[] {
  const places = edits.flatMap((edit, step) => {
    const earlier = edits.slice(0, step);
    return earlier.reduceRight(placeBefore, placeOf(edit)) ?? [];
  });
  const distinct = new Map(places.map((place) => [hashData(place), place]));
  return [...distinct.values()];
}

function placeOf(edit: PlanEdit): NudgePlace | null {
  switch (edit.type) {
    case 'addDesign':
    case 'removeDesign':
    case 'moveDesign':
      return { type: 'designs' };
    case 'count':
    case 'body':
      return { type: edit.type, design: edit.design };
    case 'addCard':
      return { type: 'orders', design: edit.design };
    case 'removeCard':
    case 'moveCard':
    case 'aim':
    case 'conditions':
      return edit.card === null
        ? { type: 'spawning', design: edit.design }
        : { type: 'card', design: edit.design, card: edit.card };
    case 'addPieces':
    case 'removePieces':
      return { type: 'map', tiles: edit.pieces };
    case 'movePiece':
      return { type: 'map', tiles: [edit.piece] };
  }
}

function placeBefore(place: NudgePlace | null, edit: PlanEdit): NudgePlace | null {
  if (!place || !('design' in place) || !('design' in edit)) return place;
  const { type } = edit;
  if (type === 'addDesign' || type === 'removeDesign' || type === 'moveDesign') {
    const from = type === 'addDesign' ? null : edit.design;
    const to = type === 'moveDesign' ? edit.to : from === null ? edit.design : null;
    const design = indexBefore(place.design, from, to);
    return design === null ? null : { ...place, design };
  }
  if (place.type !== 'card' || place.design !== edit.design) return place;
  if (type !== 'addCard' && type !== 'removeCard' && type !== 'moveCard') return place;
  const from = type === 'addCard' ? null : edit.card;
  const to = type === 'moveCard' ? edit.to : from === null ? edit.card : null;
  const card = indexBefore(place.card, from, to);
  return card === null ? null : { ...place, card };
}

/** Where an item was before one went `from` a place in its list `to` another. Null is outside the list. */
function indexBefore(index: number, from: number | null, to: number | null): number | null {
  if (index === to) return from;
  const without = to !== null && index > to ? index - 1 : index;
  return from !== null && without >= from ? without + 1 : without;
}

/** "the body of Hauler" */
export function describePlace(plan: Plan, place: NudgePlace): Message | null {
  if (place.type === 'designs') return words.THE_DESIGNS;
  if (place.type === 'map') return place.tiles[0] ? words.mapNear(place.tiles[0]) : null;
  const design = plan.designs[place.design];
  if (!design) return null;
  if (place.type !== 'card') return words.PARTS_OF_DESIGN[place.type](design.name);
  const order = design.orders[place.card];
  return order ? words.cardOf(design.name, place.card, order.action) : null;
}
