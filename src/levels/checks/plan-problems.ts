import {
  BUILDINGS,
  type Building,
  type Condition,
  type Design,
  type Order,
} from '../../orders/order.ts';
import type { Level, Offer } from '../../run/level.ts';
import { countCreeps, PIECE_TYPES, type PieceType, type Plan } from '../../run/plan.ts';
import type { Excess } from '../../words/input/plan.ts';
import { LIMITS } from '../format/limits.ts';
import { countBuildings } from '../objects.ts';
import {
  canFollow,
  chosenTargets,
  countDesigns,
  countPieces,
  fullOffer,
  pieceAllowance,
} from '../offer/offer.ts';

/** False where there is nothing to object to. */
type Objection = Excess | false;

/**
 * The ways in which a plan goes beyond what its level offers. What the starter plan
 * uses counts as offered. Such a plan still opens and runs, but cannot pass.
 */
export function planProblems(level: Level, plan: Plan): readonly Excess[] {
  const offer = fullOffer(level);
  const problems: Objection[] = [
    plan.script !== undefined && offer.script === false && { type: 'script' },
    countDesigns(plan.designs) > offer.designs && { type: 'designs', most: offer.designs },
    countCreeps(plan.designs) > offer.creeps && { type: 'creeps', most: offer.creeps },
    plan.pieces.length > LIMITS.pieces && { type: 'allPieces', most: LIMITS.pieces },
    ...plan.designs.flatMap((design) => designProblems(level, offer, design)),
    ...BUILDINGS.map((type) => buildingProblem(level, plan, type)),
    ...PIECE_TYPES.map((type) => pieceProblem(level, plan, type)),
  ];
  const found = problems.filter((problem) => problem !== false);
  return [...new Map(found.map((excess) => [keyOfExcess(excess), excess])).values()];
}

/** The same for two that go beyond the offer in the same way. */
export function keyOfExcess(excess: Excess): string {
  return Object.values(excess).join();
}

function pieceProblem(level: Level, plan: Plan, type: PieceType): Objection {
  const count = countPieces(plan, type);
  if (count === 0) return false;
  const most = pieceAllowance(level, type);
  return count > most && { type: 'pieces', piece: type, most };
}

function buildingProblem(level: Level, { designs }: Plan, type: Building): Objection {
  const count = designs.filter(({ building }) => building === type).length;
  if (count === 0) return false;
  const hasBuilding = pieceAllowance(level, type) + countBuildings(level.objects, type) > 0;
  if (!hasBuilding) return { type: 'noBuilding', building: type };
  return count > 1 && { type: 'buildingDesigns', building: type, count };
}

function designProblems(level: Level, offer: Offer, design: Design): Objection[] {
  const isGivenBody =
    design.building !== undefined ||
    level.starter.designs.some(({ body }) => body.join() === design.body.join());
  return [
    level.offer.parts.length === 0 && !isGivenBody && { type: 'body' },
    ...design.body.map((part): Objection => !offer.parts.includes(part) && { type: 'part', part }),
    ...design.orders.map(
      ({ action }): Objection =>
        !canFollow(design, action) && {
          type: 'wrongCard',
          follower: design.building ?? 'creep',
          action,
        },
    ),
    ...conditionProblems(offer, design.when),
    ...design.orders.flatMap((order) => orderProblems(offer, order)),
  ];
}

function orderProblems(offer: Offer, order: Order): Objection[] {
  return [
    !offer.cards.includes(order.action) && { type: 'card', action: order.action },
    order.pin !== undefined && !offer.pins && { type: 'pins' },
    ...chosenTargets(order).map(
      (target): Objection => !offer.targets.includes(target) && { type: 'target', target },
    ),
    ...conditionProblems(offer, order.when),
  ];
}

function conditionProblems(offer: Offer, conditions: readonly Condition[] = []): Objection[] {
  return conditions.map(
    ({ test }) => !offer.conditions.includes(test) && { type: 'condition', test },
  );
}
