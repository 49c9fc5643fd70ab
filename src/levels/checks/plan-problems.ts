import { CARDS } from '../../orders/cards.ts';
import {
  BUILDINGS,
  type Building,
  type Condition,
  type Design,
  type Order,
} from '../../orders/order.ts';
import { describeCount } from '../../orders/wording.ts';
import type { Level, Offer } from '../../run/level.ts';
import { PIECE_TYPES, type PieceType, type Plan } from '../../run/plan.ts';
import { LIMITS } from '../format/limits.ts';
import { PART_LABELS, PIECE_LABELS, TARGET_LABELS, TEST_LABELS } from '../labels.ts';
import { countBuildings } from '../objects.ts';
import {
  canFollow,
  chosenTargets,
  countCreeps,
  countDesigns,
  countPieces,
  fullOffer,
  pieceAllowance,
} from '../offer/offer.ts';

/** A sentence, or false where there is nothing to object to. */
type Objection = string | false;

/**
 * The ways in which a plan goes beyond what its level offers, as sentences. What the starter plan
 * uses counts as offered. Such a plan still opens and runs, but cannot pass.
 */
export function planProblems(level: Level, plan: Plan): readonly string[] {
  const offer = fullOffer(level);
  const problems = [
    plan.script !== undefined && offer.script === false && 'This level does not allow scripts.',
    countDesigns(plan.designs) > offer.designs &&
      `This level allows ${describeCount(offer.designs, 'design')}.`,
    countCreeps(plan.designs) > offer.creeps &&
      `This level allows ${describeCount(offer.creeps, 'creep')} in all.`,
    plan.pieces.length > LIMITS.pieces && `A plan holds at most ${LIMITS.pieces} pieces.`,
    ...plan.designs.flatMap((design) => designProblems(level, offer, design)),
    ...BUILDINGS.map((type) => buildingProblem(level, plan, type)),
    ...PIECE_TYPES.map((type) => pieceProblem(level, plan, type)),
  ];
  return [...new Set(problems.filter((problem) => problem !== false))];
}

function pieceProblem(level: Level, plan: Plan, type: PieceType): Objection {
  const count = countPieces(plan, type);
  if (count === 0) return false;
  const allowance = pieceAllowance(level, type);
  if (count <= allowance) return false;
  const label = PIECE_LABELS[type];
  return allowance > 0
    ? `This level allows ${describeCount(allowance, label)}.`
    : notOffered(label, 'piece');
}

function buildingProblem(level: Level, { designs }: Plan, type: Building): Objection {
  const count = designs.filter(({ building }) => building === type).length;
  if (count === 0) return false;
  const hasBuilding = pieceAllowance(level, type) + countBuildings(level.objects, type) > 0;
  if (!hasBuilding) return `This level has no ${type} to give cards to.`;
  return count > 1 && `All ${type}s follow one design, and this plan has ${count} for them.`;
}

function designProblems(level: Level, offer: Offer, design: Design): Objection[] {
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

function orderProblems(offer: Offer, order: Order): Objection[] {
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

function conditionProblems(offer: Offer, conditions: readonly Condition[] = []): Objection[] {
  return conditions.map(
    ({ test }) => !offer.conditions.includes(test) && notOffered(TEST_LABELS[test], 'condition'),
  );
}

function notOffered(label: string, what: string): string {
  return `This level does not offer the ${label} ${what}.`;
}
