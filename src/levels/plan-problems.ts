import { CARDS } from '../orders/cards.ts';
import {
  type Action,
  BUILDINGS,
  type Building,
  type Condition,
  type Design,
  type Order,
} from '../orders/order.ts';
import type { Level, Offer } from '../run/level.ts';
import { PIECE_TYPES, type PieceType, type Plan } from '../run/plan.ts';
import { isFoe } from '../run/room.ts';
import { structureLimit } from '../world/checks.ts';
import { MAX_CONTROLLER_LEVEL } from '../world/controller-levels.ts';
import { counted, PART_LABELS, PIECE_LABELS, TARGET_LABELS, TEST_LABELS } from './labels.ts';
import { LIMITS } from './limits.ts';
import { finishedType } from './problem.ts';

/**
 * The ways in which a plan goes beyond what its level offers, as sentences. What the starter plan
 * uses counts as offered. Such a plan still opens and runs, but cannot pass.
 */
export function planProblems(level: Level, plan: Plan): readonly string[] {
  const offer = withStarter(level);
  const creeps = plan.designs.reduce((sum, design) => sum + design.count, 0);
  const problems = [
    plan.script !== undefined && offer.script === false && 'This level does not allow scripts.',
    countDesigns(plan) > offer.designs && `This level allows ${counted(offer.designs, 'design')}.`,
    creeps > offer.creeps && `This level allows ${counted(offer.creeps, 'creep')} in all.`,
    plan.pieces.length > LIMITS.pieces && `A plan holds at most ${LIMITS.pieces} pieces.`,
    ...plan.designs.flatMap((design) => designProblems(level, offer, design)),
    ...BUILDINGS.map((type) => buildingProblem(level, plan, type)),
    ...PIECE_TYPES.map((type) => pieceProblem(level, plan, type)),
  ];
  return [...new Set(problems.filter((problem) => problem !== false))];
}

/** Whether a level has or offers a building, so that a plan may give it cards. */
function hasBuilding(level: Level, type: Building): boolean {
  return (
    pieceAllowance(level, type) > 0 ||
    level.objects.some((each) => finishedType(each) === type && !isFoe(each))
  );
}

export function canFollow({ building }: Design, action: Action): boolean {
  const { isForCreeps, buildings = [] } = CARDS[action];
  return building ? buildings.includes(building) : isForCreeps;
}

/** Those for buildings are free. */
function countDesigns({ designs }: Plan): number {
  return designs.filter(({ building }) => !building).length;
}

/** How many more pieces of a type the plan may have. */
export function piecesLeft(level: Level, plan: Plan, type: PieceType): number {
  return pieceAllowance(level, type) - countPieces(plan, type);
}

export function countPieces(plan: Plan, type: PieceType): number {
  return plan.pieces.filter((piece) => piece.type === type).length;
}

function pieceAllowance(level: Level, type: PieceType): number {
  const kit = level.offer.kit.find((each) => each.type === type)?.count ?? 0;
  const given = Math.max(kit, countPieces(level.starter, type));
  if (type === 'flag' || !level.offer.sites.includes(type)) return given;
  const canRise = level.objects.some((object) => object.type === 'controller');
  const limit = structureLimit(type, canRise ? MAX_CONTROLLER_LEVEL : level.controllerLevel);
  const standing = level.objects.filter((each) => finishedType(each) === type && !isFoe(each));
  return Math.max(given, limit - standing.length);
}

type Problem = string | false;

function pieceProblem(level: Level, plan: Plan, type: PieceType): Problem {
  if (countPieces(plan, type) === 0 || piecesLeft(level, plan, type) >= 0) return false;
  const allowance = pieceAllowance(level, type);
  const label = PIECE_LABELS[type];
  return allowance > 0
    ? `This level allows ${counted(allowance, label)}.`
    : notOffered(label, 'piece');
}

function buildingProblem(level: Level, { designs }: Plan, type: Building): Problem {
  const count = designs.filter(({ building }) => building === type).length;
  if (count > 0 && !hasBuilding(level, type)) return `This level has no ${type} to give cards to.`;
  return count > 1 && `All ${type}s follow one design, and this plan has ${count} for them.`;
}

function designProblems(level: Level, offer: Offer, design: Design): Problem[] {
  const isGivenBody =
    design.building !== undefined ||
    level.starter.designs.some(({ body }) => body.join() === design.body.join());
  return [
    level.offer.parts.length === 0 && !isGivenBody && 'Bodies cannot be changed in this level.',
    ...design.body.map(
      (part) => !offer.parts.includes(part) && notOffered(PART_LABELS[part], 'part'),
    ),
    ...design.orders.map(
      ({ action }) =>
        !canFollow(design, action) &&
        `A ${design.building ?? 'creep'} cannot follow the ${CARDS[action].title} card.`,
    ),
    ...conditionProblems(offer, design.when),
    ...design.orders.flatMap((order) => orderProblems(offer, order)),
  ];
}

function orderProblems(offer: Offer, order: Order): Problem[] {
  const { title } = CARDS[order.action];
  return [
    !offer.cards.includes(order.action) && notOffered(title, 'card'),
    order.pin !== undefined && !offer.pins && 'This level has no pins.',
    ...chosenTargets(order).map(
      (target) => !offer.targets.includes(target) && notOffered(TARGET_LABELS[target], 'target'),
    ),
    ...conditionProblems(offer, order.when),
  ];
}

function conditionProblems(offer: Offer, conditions: readonly Condition[] = []): Problem[] {
  return conditions.map(
    ({ test }) => !offer.conditions.includes(test) && notOffered(TEST_LABELS[test], 'condition'),
  );
}

/** Spelling out a card's obvious target asks for nothing more. */
function chosenTargets({ action, kind, choose }: Order): Offer['targets'] {
  const { obvious } = CARDS[action];
  return [
    ...(kind && kind !== obvious.kind ? [kind] : []),
    ...(choose && choose !== obvious.choose ? [choose] : []),
  ];
}

function notOffered(label: string, what: string): string {
  return `This level does not offer the ${label} ${what}.`;
}

function withStarter({ offer, starter }: Level): Offer {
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
    designs: Math.max(offer.designs, countDesigns(starter)),
    creeps: Math.max(
      offer.creeps,
      designs.reduce((sum, design) => sum + design.count, 0),
    ),
  };
}
