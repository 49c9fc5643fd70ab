import { CARDS } from '../../orders/cards.ts';
import type { Action, Design, Order } from '../../orders/order.ts';
import type { Level, Offer } from '../../run/level.ts';
import { countCreeps, type PieceType, type Plan } from '../../run/plan.ts';
import { MAX_CONTROLLER_LEVEL } from '../../world/stats/controller-levels.ts';
import { kitRoom } from './kit.ts';

/** The level's offer, and all that its starter plan uses. */
export function fullOffer({ offer, starter }: Level): Offer {
  const { designs } = starter;
  const orders = designs.flatMap((design) => design.orders);
  const conditions = [...designs, ...orders].flatMap((holder) => holder.when ?? []);
  return {
    ...offer,
    parts: [...offer.parts, ...designs.flatMap((design) => design.body)],
    cards: [...offer.cards, ...orders.map((order) => order.action)],
    targets: [...offer.targets, ...orders.flatMap(chosenTargets)],
    conditions: [...offer.conditions, ...conditions.map((condition) => condition.test)],
    pins: offer.pins || orders.some((order) => order.pin),
    designs: Math.max(offer.designs, countDesigns(designs)),
    creeps: Math.max(offer.creeps, countCreeps(designs)),
  };
}

/** Spelling out a card's obvious target asks for nothing more. */
export function chosenTargets({ action, kind, choose }: Order): Offer['targets'] {
  const { obvious } = CARDS[action];
  return [
    ...(kind && kind !== obvious.kind ? [kind] : []),
    ...(choose && choose !== obvious.choose ? [choose] : []),
  ];
}

export function canFollow({ building }: Design, action: Action): boolean {
  const { isForCreeps, buildings = [] } = CARDS[action];
  return building ? buildings.includes(building) : isForCreeps;
}

/** Those for buildings are free. */
export function countDesigns(designs: readonly Design[]): number {
  return designs.filter(({ building }) => !building).length;
}

export function countPieces(plan: Plan, type: PieceType): number {
  return plan.pieces.filter((piece) => piece.type === type).length;
}

/** The most pieces of a type that a plan may have, ready-built or as sites. */
export function pieceAllowance(level: Level, type: PieceType): number {
  const { offer, objects, starter } = level;
  const kit = offer.kit.find((each) => each.type === type)?.count ?? 0;
  const given = Math.max(kit, countPieces(starter, type));
  if (type === 'flag' || !offer.sites.includes(type)) return given;
  const canRise = objects.some((object) => object.type === 'controller');
  const controllerLevel = canRise ? MAX_CONTROLLER_LEVEL : level.controllerLevel;
  return Math.max(given, kitRoom({ objects, controllerLevel }, type));
}

/** How many more pieces of a type the plan may have. */
export function piecesLeft(level: Level, plan: Plan, type: PieceType): number {
  return pieceAllowance(level, type) - countPieces(plan, type);
}
