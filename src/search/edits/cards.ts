import { canFollow } from '../../levels/offer/offer.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Action, Design, Order } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import { withPart } from '../sketch/bodies.ts';
import { piecesOn, roomWith } from '../sketch/places.ts';
import { FILL_SPAWN, goalWork } from '../sketch/roles.ts';
import { asOffered, type Survey } from '../survey.ts';
import { aimsFor, standingPlaces } from './aims.ts';
import { paidFor } from './bodies.ts';
import type { DesignEditor, Tried } from './editor.ts';
import type { EditGroup, PlanEdit } from './plan-edit.ts';

export const cardRemovals: DesignEditor = (_survey, _tried, { orders }, design) =>
  orders.map((_, card) => [{ type: 'removeCard', design, card }]);

export const cardMoves: DesignEditor = (_survey, _tried, { orders }, design) =>
  orders.flatMap((_, card) =>
    orders.flatMap((_, to): EditGroup[] =>
      // Down by one is the same as the next card up by one.
      to === card || to === card + 1 ? [] : [[{ type: 'moveCard', design, card, to }]],
    ),
  );

/** Each card that the design could use, in each place. A body that lacks one part for it gets that too. */
export const cardAdditions: DesignEditor = (survey, tried, design, index) =>
  cardsWorthAdding(survey, tried, design).flatMap((order) => {
    const lacks = CARDS[order.action].needs.filter((part) => !design.body.includes(part));
    const [part] = design.building ? [] : lacks;
    const canGrow = design.count > 0 && lacks.length === 1;
    if (part && !(canGrow && survey.level.offer.parts.includes(part))) return [];
    const places = order.action === 'goto' ? [design.orders.length] : placesIn(design);
    return places.flatMap((card): EditGroup[] => {
      const edit: PlanEdit = { type: 'addCard', design: index, card, order };
      if (order.action === 'goto' && !order.pin) return withFlag(survey, tried, edit);
      if (!part) return [[edit]];
      const body = withPart(design.body, part);
      return paidFor(survey, tried.plan, body, edit, { type: 'body', design: index, body });
    });
  });

function placesIn({ orders }: Design): number[] {
  return [...orders.keys(), orders.length];
}

function cardsWorthAdding(survey: Survey, tried: Tried, design: Design): Order[] {
  const actions = [...new Set(survey.offer.cards)].filter(
    (action) => canFollow(design, action) && hasUse(survey, tried.plan, action),
  );
  const plain = asOffered(survey, [
    ...actions.map((action) => ({ action })),
    ...(actions.includes('deliver') ? [FILL_SPAWN] : []),
    ...goalWork(survey).filter(({ action }) => actions.includes(action)),
  ]);
  // A second card of one sort only adds something with another target. Go to and Drop need a place.
  const repeats = design.orders.filter(({ action }) => action === 'take' || action === 'dismantle');
  const aimed = [...repeats, ...plain.filter(({ action }) => action === 'goto')].flatMap((order) =>
    aimsFor(survey, tried, { action: order.action }).filter(({ pin }) => pin),
  );
  const fresh = new Map([...plain, ...aimed].map((order) => [JSON.stringify(order), order]));
  for (const order of design.orders) fresh.delete(JSON.stringify(order));
  return [...fresh.values()];
}

function hasUse(survey: Survey, { pieces }: Plan, action: Action): boolean {
  const { hasFoes, room, foeBuildings, level } = survey;
  switch (action) {
    case 'attack':
    case 'shoot':
    case 'heal':
    case 'flee':
      return hasFoes;
    case 'dismantle':
      return foeBuildings.length > 0;
    case 'goto':
      return hasFoes || level.goal.type === 'escort';
    case 'harvest':
      return room.sources.length > 0;
    case 'upgrade':
      return room.controller !== null;
    case 'build':
      return room.sites.length > 0 || (pieces.length > 0 && level.offer.sites.length > 0);
    default:
      return true;
  }
}

/** A plain Go to leads to a flag, so the room needs one. */
function withFlag(survey: Survey, tried: Tried, edit: PlanEdit): EditGroup[] {
  if (roomWith(survey, tried.plan.pieces).flags.length > 0) return [[edit]];
  return standingPlaces(survey, tried).flatMap((tile): EditGroup[] => {
    const pieces = piecesOn(survey, tried.plan, 'flag', [tile]);
    return pieces.length > 0 ? [[edit, { type: 'addPieces', pieces }]] : [];
  });
}
