import type { Agent } from '../../../orders/blackboard/blackboard.ts';
import type { Condition } from '../../../orders/order.ts';
import { CAUSES } from '../../../words/losses/causes.ts';
import { COMPLAINTS } from '../../../words/losses/complaints.ts';
import { copySource } from '../../../world/draft/copies.ts';
import { checkTower } from '../../../world/mechanics/combat/towers.ts';
import { ofType } from '../../../world/state/lookup.ts';
import { groundAt } from '../../../world/state/terrain.ts';
import type { World } from '../../../world/state/world.ts';
import { shareOfRun } from '../evidence.ts';
import type { Suspect } from '../suspect.ts';
import { type Tampering, tamperWithStructures, withOrders } from '../what-if.ts';

/** What was so for less than this share of the run is not worth a what-if. */
const NOTABLE = 0.1;

/** A tower had foes to shoot, and nothing to shoot with. */
export const emptyTower: Suspect = ({ samples }) => {
  const isSpent = (world: World): boolean =>
    world.creeps.some(({ owner }) => owner === 'foe') &&
    ofType(world.structures, 'tower').some(
      (tower) =>
        tower.owner === 'me' && checkTower(world, tower, 'attack', tower) === 'notEnoughEnergy',
    );
  if (!samples.some(({ board }) => isSpent(board.world))) return [];
  const tamper = tamperWithStructures((each) =>
    each.type === 'tower' && each.owner === 'me' ? { ...each, energy: each.capacity } : each,
  );
  return [{ problem: COMPLAINTS.towerSpent, whatIf: { tamper } }];
};

/** A building decayed to nothing. A tunnel matters most, since no creep can cross the rock without it. */
export const collapse: Suspect = ({ run, collapses }) => {
  const { terrain } = run.first.world;
  const tunnels = collapses.filter(({ at }) => groundAt(terrain, at) === 'wall');
  const [first] = tunnels.length > 0 ? tunnels : collapses;
  if (!first) return [];
  const { what, at, tick } = first;
  const isAlike = (tile: typeof at): boolean =>
    tunnels.length > 0 === (groundAt(terrain, tile) === 'wall');
  const tamper = tamperWithStructures((each, { world }) =>
    'decaysAt' in each && each.type === what && isAlike(each)
      ? { ...each, decaysAt: world.tick + run.level.tickLimit }
      : each,
  );
  const problem = tunnels.length > 0 ? CAUSES.cavedIn(at, tick) : CAUSES.decayed(what, at, tick);
  return [{ problem, whatIf: { tamper } }];
};

/** Creeps of one design found no room at a source, because those of another were there. */
export const takenSeat: Suspect = ({ run: { plan }, samples }) => {
  const isShutOut = ({ trace, behaviour }: Agent): boolean =>
    !!behaviour?.orders.some(({ action, index }) => {
      const reason = trace?.reasons[index];
      return action === 'harvest' && reason?.type === 'objection' && reason.objection === 'crowded';
    });
  const clashes = samples.flatMap(({ board: { agents, world } }) =>
    agents.filter(isShutOut).flatMap(({ creep }) => {
      const holder = agents.find(
        (other) => other.job?.order.action === 'harvest' && other.creep.design !== creep.design,
      );
      return holder
        ? [{ waiter: creep.design, holder: holder.creep.design, tick: world.tick }]
        : [];
    }),
  );
  // Two designs may take turns at shutting each other out, so either may be the one too many.
  return plan.designs.flatMap((design) => {
    const waiter = clashes.find(({ holder }) => holder === design.name)?.waiter;
    if (!waiter) return [];
    const until: Condition = { test: 'tick', is: 'below', value: clashes[0]?.tick ?? 0 };
    const orders = design.orders.map((each) =>
      each.action === 'harvest' ? { ...each, when: [...(each.when ?? []), until] } : each,
    );
    const whatIf = { plan: withOrders(plan, design, orders) };
    return [{ problem: CAUSES.seatTaken(waiter, design.name), whatIf }];
  });
};

export const drySource: Suspect = (evidence) => {
  const { sources } = evidence.run.first.world;
  const share = shareOfRun(evidence, ({ board }) =>
    board.world.sources.some(({ energy }) => energy === 0),
  );
  if (share < NOTABLE) return [];
  const tamper: Tampering = ({ world }) => ({
    sources: world.sources.map((source) =>
      Object.freeze(copySource({ ...source, energy: source.capacity })),
    ),
  });
  return [{ problem: CAUSES.dry(sources.length, share), whatIf: { tamper } }];
};
