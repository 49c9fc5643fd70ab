import type { Blackboard } from '../../orders/blackboard/blackboard.ts';
import { ACTIVITIES } from '../../orders/blackboard/memory.ts';
import type { Decision } from '../../orders/decide.ts';
import type { Writable } from '../../world/draft/copies.ts';
import type { Happening } from '../../world/state/happenings.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { deathOf } from '../casualties.ts';
import type { GoalRule } from '../goal.ts';
import { damageTaken } from './damage.ts';
import { copyTally, type Tally } from './tally.ts';

/** The totals after a decision has led to a world. */
export function addTick(before: Tally, goal: GoalRule, decision: Decision, world: World): Tally {
  const { board, theirs } = decision;
  const tally = copyTally(before);
  for (const happening of [...world.happenings]) addHappening(tally, happening, board, world);
  addTime(tally, decision, world);
  if (theirs) tally.damage += damageTaken(board.colony, board.world, world);
  if (isGrowing(board) || theirs?.board.agents.some(({ next }) => next !== null))
    tally.stirredAt = world.tick;
  tally.done = goal.done(world, before.done);
  tally.effort += goal.effort(world);
  if (tally.effort > tally.bestEffort) {
    tally.bestEffort = tally.effort;
    tally.advancedAt = world.tick;
    tally.stirredAt = world.tick;
  }
  return tally;
}

function addHappening(
  tally: Writable<Tally>,
  each: Happening,
  board: Blackboard,
  world: World,
): void {
  switch (each.type) {
    case 'spawning':
      if (each.owner !== 'me') break;
      tally.spent += each.energy;
      tally.spawned++;
      tally.stirredAt = world.tick;
      break;
    case 'renewed':
      if (each.owner === 'me') tally.spent += each.energy;
      break;
    case 'hit':
    case 'healed':
    case 'sent':
    case 'born':
      tally.stirredAt = world.tick;
      break;
    case 'died':
      if (each.owner !== 'me' || each.cause !== 'damage') break;
      tally.lastFallen = deathOf(each.creep, each.name, world, board.world);
      break;
    case 'build':
      tally.spent += each.energy;
      tally.built += each.energy;
      break;
    case 'repair':
      tally.built += each.energy;
      break;
    case 'harvest':
      tally.harvested += each.energy;
      break;
    case 'upgrade':
      tally.upgraded += each.energy;
      break;
    case 'lost':
      if (each.what === 'energy') tally.rotted += each.energy;
      break;
    case 'transfer':
    case 'drop':
    case 'withdraw': {
      const { depot } = board.colony;
      if (!isStockpileId(each.target) || (depot && sameTile(depot, each.at))) break;
      tally.stockpiled += each.type === 'withdraw' ? -each.energy : each.energy;
    }
  }
}

/** My agents are in the same order as the memories, which also hold the foe's and the unborn. */
function addTime(tally: Writable<Tally>, { board, aiState }: Decision, world: World): void {
  const time = [...tally.time];
  let cursor = 0;
  for (const { id, activity } of [...aiState.creeps]) {
    const agent = board.agents[cursor];
    if (agent?.creep.id !== id) continue;
    cursor++;
    if (!activity || !agent.behaviour) continue;
    const design = board.colony.behaviours.indexOf(agent.behaviour);
    const slot = design * ACTIVITIES.length + ACTIVITIES.indexOf(activity);
    time[slot] = (time[slot] ?? 0) + 1;
    const isAtWork = agent.hasWorked && agent.creep.capacity > 0;
    if (isAtWork || activity === 'tired' || agent.next !== null) tally.stirredAt = world.tick;
  }
  tally.time = time;
}

function isStockpileId(id: string): boolean {
  return id.startsWith('container@') || id.startsWith('storage@');
}

function isGrowing({ spawnStores, world }: Blackboard): boolean {
  return spawnStores.some(
    (store) => store.type === 'spawn' && (store.spawning?.doneAt ?? 0) > world.tick,
  );
}
