import { checkIntent } from '../../world/intents/turns.ts';
import type { Link, Tower } from '../../world/state/things.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { Blackboard } from '../blackboard/blackboard.ts';
import type { Behaviour, Colony, ResolvedOrder } from '../blackboard/colony.ts';
import { healthOf } from '../blackboard/sides.ts';
import type { Building } from '../order.ts';
import { unmetCondition } from './conditions.ts';
import { type Objection, objection, type Reason } from './reason.ts';
import { candidatesFor, centreOf, shortlistFor, type Target, whyNoCandidates } from './targets.ts';

// A tower or a link finishes a card in one tick, so it needs no memory: it takes the topmost that can start.

interface Weighing {
  /** One for each card that was skipped. */
  readonly reasons: readonly Reason[];
  readonly job: { readonly order: ResolvedOrder; readonly target: Target } | null;
}

export function behaviourFor({ behaviours }: Colony, building: Building): Behaviour | undefined {
  return behaviours.find(({ design }) => design.building === building);
}

export function workBuildings(board: Blackboard): void {
  for (const each of board.layout.buildings(board.structures)) {
    if (each.energy === 0) continue;
    const { job } = weighCards(board, each, shortlistFor);
    const deed = job?.order.card.forBuildings?.deed;
    if (deed) board.intents.push({ type: deed, by: each.id, target: job.target.id });
  }
}

/** What a building would do. It leaves the board as it is. The reasons speak only of what `listFor` gives. */
export function weighCards(
  board: Blackboard,
  building: Tower | Link,
  listFor = candidatesFor,
): Weighing {
  const reasons: Reason[] = [];
  for (const order of behaviourFor(board.colony, building.type)?.orders ?? []) {
    const result = aim(board, building, order, listFor);
    if ('id' in result) return { reasons, job: { order, target: result } };
    reasons.push(result);
  }
  return { reasons, job: null };
}

function aim(
  board: Blackboard,
  building: Tower | Link,
  order: ResolvedOrder,
  listFor: typeof candidatesFor,
): Target | Reason {
  const { world } = board;
  const { forBuildings, buildings } = order.card;
  if (!forBuildings || !buildings?.includes(building.type)) return objection('notForIt');
  const condition = unmetCondition(world, building, order.when);
  if (condition) return { type: 'condition', condition };
  const candidates = listFor(board, order, building);
  if (candidates.length === 0) return whyNoCandidates(world, order);

  const { deed, check, rank } = forBuildings;
  const rankOf = (target: Target): number => rank?.(board, building, target, order) ?? 0;
  const compare = (a: Target, b: Target): number =>
    rankOf(a) - rankOf(b) ||
    measureOf(board, order, a) - measureOf(board, order, b) ||
    rangeBetween(building, a) - rangeBetween(building, b) ||
    ('hits' in a && 'hits' in b ? a.hits - b.hits : 0);
  const objections: Objection[] = [];
  let best: Target | null = null;
  for (const target of candidates) {
    const cause =
      check?.(board, building, target, order) ??
      checkIntent(world, { type: deed, by: building.id, target: target.id });
    if (cause) objections.push(cause);
    else if (!best || compare(target, best) < 0) best = target;
  }
  if (best) return best;
  const why = objections.find((each) => !PLAIN.includes(each)) ?? objections[0] ?? 'noTarget';
  return objection(
    why,
    candidates.filter((_, index) => objections[index] === why),
  );
}

/** These say only that a target is not meant, so any other objection tells more. */
const PLAIN: readonly Objection[] = ['noTarget', 'undamaged', 'highEnough', 'unhurt', 'tooFar'];

function measureOf({ world }: Blackboard, order: ResolvedOrder, target: Target): number {
  if (order.choose === 'weakest') return 'hits' in target ? healthOf(target) : 0;
  if (order.choose === 'emptiest') return 'energy' in target ? target.energy : 0;
  const centre = centreOf(world, order);
  return centre ? rangeBetween(centre, target) : 0;
}
