import type { World } from '../../world/state/world.ts';
import type { Activity } from './activity.ts';
import type { Board, Turn } from './blackboard.ts';
import type { Memory, Task } from './memory.ts';
import type { Way } from '../traffic/ways.ts';

/** Nothing that depends on a wait tells longer ones apart. */
const LONGEST_WAIT = 30;

/** One side's board once traffic has been directed. */
export interface Played {
  readonly board: Board;
  /** By turn. */
  readonly ways: readonly (Way | null)[];
}

/** What each of the world's creeps carries over to the next tick, in the same order. */
export function memoriesOf(
  { creeps }: World,
  ours: Played,
  theirs: Played | null,
): readonly Memory[] {
  const memories: Memory[] = [];
  let ourCursor = 0;
  let theirCursor = 0;
  for (const creep of [...creeps]) {
    const side = creep.owner === 'me' ? ours : theirs;
    const isOut = creep.diesAt !== null;
    const turn = isOut && side?.board.turns[side === ours ? ourCursor++ : theirCursor++];
    memories.push(turn ? remember(turn, side?.ways[turn.index] !== null) : unborn(creep.id));
  }
  return Object.freeze(memories);
}

function unborn(id: string): Memory {
  const via = Object.freeze([]);
  return Object.freeze({
    id,
    task: null,
    origin: null,
    via,
    waited: 0,
    isStanding: false,
    activity: null,
  });
}

/** The old memory itself when nothing has changed, which keeps checkpoints small. */
function remember(turn: Turn, wantsToWalk: boolean): Memory {
  const { memory, origin, via, creep } = turn;
  const task = taskOf(turn);
  const activity = activityOf(turn, wantsToWalk);
  const isBusy = turn.hasWorked || turn.next !== null || creep.fatigue > 0;
  const waited = isBusy ? 0 : Math.min(LONGEST_WAIT, (memory?.waited ?? 0) + 1);
  const isStanding = turn.next === null && !(wantsToWalk && creep.fatigue > 0);
  const isSame =
    memory?.task === task &&
    memory.origin === origin &&
    memory.via === via &&
    memory.waited === waited &&
    memory.isStanding === isStanding &&
    memory.activity === activity;
  return isSame
    ? memory
    : Object.freeze({ id: creep.id, task, origin, via, waited, isStanding, activity });
}

function taskOf({ job, memory, patient }: Turn): Task | null {
  if (!job) return null;
  const old = memory?.task;
  const { duty, target, seat } = job;
  const isSame =
    old?.card === duty.index &&
    old.target === target.id &&
    old.seat === seat &&
    old.patient === patient;
  return isSame ? old : Object.freeze({ card: duty.index, target: target.id, seat, patient });
}

/** A creep that is held up on its way counts as walking; one in a queue for work, a fight or safety, as idle. */
function activityOf({ hasWorked, creep, next, job }: Turn, wantsToWalk: boolean): Activity {
  if (hasWorked) return 'working';
  if (!wantsToWalk) return 'idle';
  if (creep.fatigue > 0) return 'tired';
  const role = job?.duty.card.role;
  const isQueueing = next === null && (!job || role === 'fight' || role === 'flee');
  return isQueueing ? 'idle' : 'walking';
}
