import type { Action, Condition, Order } from '../../../orders/order.ts';
import { goalStore } from '../../../run/goals/deliver.ts';
import { CAUSES } from '../../../words/losses/causes.ts';
import { sameTile } from '../../../world/state/tile.ts';
import { CARRY_CAPACITY, countParts } from '../../../world/stats/body.ts';
import type { Suspect, Suspicion } from '../suspect.ts';
import { withOrders } from '../what-if.ts';
import { hasCard, withCardForAll } from './cards.ts';

/** Energy that went elsewhere is worth a run from this share of what the goal got. */
const NOTABLE = 0.15;

/** Energy was spilt, and nobody has the card to pick it up. */
export const uncollected: Suspect = ({ run: { plan }, last }) => {
  const miner = plan.designs.find(
    (each) => hasCard(each, 'harvest') && !each.body.includes('carry'),
  );
  if (!miner || last.tally.rotted === 0) return [];
  if (plan.designs.some((design) => hasCard(design, 'pickup'))) return [];
  const mended = withCardForAll(plan, 'pickup');
  return mended ? [{ problem: CAUSES.spilt(miner.name), whatIf: { plan: mended } }] : [];
};

/** One load would have met the goal, but the creep left with less, or stayed for more. */
export const wrongLoad: Suspect = ({ run: { level, plan }, deliveries, samples }) => {
  const { goal } = level;
  if (goal.type !== 'deliver') return [];
  return plan.designs.flatMap((design): Suspicion[] => {
    const { name, body, orders } = design;
    const capacity = countParts(body, 'carry') * CARRY_CAPACITY;
    const deliver = orders.find(({ action }) => action === 'deliver');
    if (!deliver || capacity < goal.amount) return [];
    const first = deliveries.find((each) => each.design === name && sameTile(each.at, goal.to));
    const hasLingered = samples.some(({ board }) =>
      board.agents.some(
        ({ creep, trace }) =>
          creep.design === name &&
          creep.energy > goal.amount &&
          trace?.job?.order.card.role === 'gather',
      ),
    );
    const problem = first
      ? CAUSES.shortLoad(name, first.energy, goal.amount)
      : hasLingered && CAUSES.longLoad(name, goal.amount);
    if (!problem) return [];
    const value = Math.ceil((100 * goal.amount) / capacity);
    const enough: Condition = { test: 'cargo', is: 'atLeast', value };
    const mended = [{ ...deliver, when: [enough] }, ...orders.filter((each) => each !== deliver)];
    return [{ problem, whatIf: { plan: withOrders(plan, design, mended) } }];
  });
};

/** Loads went to stores that the goal does not count. */
export const otherStores: Suspect = ({ run: { level, plan }, deliveries, last }) => {
  const { goal } = level;
  const store = goal.type === 'deliver' && goalStore(level, goal.to);
  if (!store) return [];
  const aimed: Order = { action: 'deliver', pin: { type: store.type, ...goal.to } };
  return plan.designs.flatMap((design): Suspicion[] => {
    const energy = deliveries
      .filter((each) => each.design === design.name && !sameTile(each.at, goal.to))
      .reduce((sum, each) => sum + each.energy, 0);
    if (energy <= NOTABLE * last.tally.bestEffort) return [];
    const orders = design.orders.map((each) =>
      each.action === 'deliver' ? { ...aimed, when: each.when } : each,
    );
    const whatIf = { plan: withOrders(plan, design, orders) };
    return [{ problem: CAUSES.inOtherStores(design.name, energy), whatIf }];
  });
};

/** Energy went into work that the goal does not count. */
export const otherWork: Suspect = ({ run: { level, plan }, last: { tally } }) => {
  const { goal } = level;
  if (!['deliver', 'build', 'upgrade'].includes(goal.type)) return [];
  const without = (actions: readonly Action[]): Suspicion['whatIf'] => ({
    plan: plan.designs.reduce((all, design) => {
      const orders = design.orders.flatMap((order): Order[] => {
        if (!actions.includes(order.action)) return [order];
        const isForGoal = goal.type === 'build' && order.action === 'build';
        return isForGoal ? [{ action: 'build', kind: goal.structureType, when: order.when }] : [];
      });
      return withOrders(all, design, orders);
    }, plan),
  });
  const built = tally.built - (goal.type === 'build' ? tally.effort : 0);
  const upgraded = goal.type === 'upgrade' ? 0 : tally.upgraded;
  const sinks = [
    { energy: built, problem: CAUSES.inOtherWork(built), whatIf: without(['build', 'repair']) },
    { energy: upgraded, problem: CAUSES.inController(upgraded), whatIf: without(['upgrade']) },
  ];
  return sinks.filter(({ energy }) => energy > NOTABLE * tally.bestEffort);
};
