import type { World } from '../../world/state/world.ts';
import type { Way } from '../traffic/ways.ts';
import type { Agent, Blackboard } from './blackboard.ts';
import type { Activity, CreepMemory, Task } from './memory.ts';

/** Nothing that depends on a wait tells longer ones apart. */
const LONGEST_WAIT = 30;
const NOBODY: readonly string[] = Object.freeze([]);

/** One side's board once traffic has been directed. */
export interface Played {
  readonly board: Blackboard;
  /** By agent. */
  readonly ways: readonly (Way | null)[];
}

/** What each of the world's creeps carries over to the next tick, in the same order. */
export function memoriesOf(
  { creeps }: World,
  ours: Played,
  theirs: Played | null,
): readonly CreepMemory[] {
  const memories: CreepMemory[] = [];
  let ourCursor = 0;
  let theirCursor = 0;
  for (const creep of [...creeps]) {
    const side = creep.owner === 'me' ? ours : theirs;
    const isOut = creep.diesAt !== null;
    const agent = isOut && side?.board.agents[side === ours ? ourCursor++ : theirCursor++];
    memories.push(agent ? remember(agent, side?.ways[agent.index] !== null) : unborn(creep.id));
  }
  return memories;
}

function unborn(id: string): CreepMemory {
  return {
    id,
    task: null,
    origin: null,
    via: NOBODY,
    waited: 0,
    isStanding: false,
    activity: null,
  };
}

/** The old memory itself when nothing has changed, which keeps checkpoints small. */
function remember(agent: Agent, wantsToWalk: boolean): CreepMemory {
  const { memory, origin, via, creep } = agent;
  const task = taskOf(agent);
  const activity = activityOf(agent, wantsToWalk);
  const isBusy = agent.hasWorked || agent.next !== null || creep.fatigue > 0;
  const waited = isBusy ? 0 : Math.min(LONGEST_WAIT, (memory?.waited ?? 0) + 1);
  const isStanding = agent.next === null && !(wantsToWalk && creep.fatigue > 0);
  const isSame =
    memory?.task === task &&
    memory.origin === origin &&
    memory.via === via &&
    memory.waited === waited &&
    memory.isStanding === isStanding &&
    memory.activity === activity;
  return isSame ? memory : { id: creep.id, task, origin, via, waited, isStanding, activity };
}

function taskOf({ job, memory, patient }: Agent): Task | null {
  if (!job) return null;
  const old = memory?.task;
  const { order, target, seat } = job;
  const isSame =
    old?.card === order.index &&
    old.target === target.id &&
    old.seat === seat &&
    old.patient === patient;
  return isSame ? old : { card: order.index, target: target.id, seat, patient };
}

/** A creep that is held up on its way counts as walking; one in a queue for work, a fight or safety, as idle. */
function activityOf({ hasWorked, creep, next, job }: Agent, wantsToWalk: boolean): Activity {
  if (hasWorked) return 'working';
  if (!wantsToWalk) return 'idle';
  if (creep.fatigue > 0) return 'tired';
  const role = job?.order.card.role;
  const isQueueing = next === null && (!job || role === 'fight' || role === 'flee');
  return isQueueing ? 'idle' : 'walking';
}
