import type { Atlas } from '../world/distances.ts';
import type { Intent } from '../world/intents.ts';
import { tileAtIndex } from '../world/terrain.ts';
import { directionTo } from '../world/tile.ts';
import type { World } from '../world/world.ts';
import type { Activity } from './activity.ts';
import type { Board, Turn } from './board.ts';
import type { Colony } from './colony.ts';
import { followCards } from './following.ts';
import { layOut } from './laying-out.ts';
import type { Memory, Minds, Task } from './memory.ts';
import { fillDesigns, type Roster } from './spawning.ts';
import { directTraffic } from './traffic.ts';

/** Nothing that depends on a wait tells longer ones apart. */
const LONGEST_WAIT = 30;

export interface Decision {
  readonly intents: readonly Intent[];
  readonly minds: Minds;
  readonly roster: Roster;
  readonly board: Board;
}

/** What the colony does in one tick. With `keepsAccounts`, each turn also holds its reasons. */
export function decide(
  colony: Colony,
  atlas: Atlas,
  world: World,
  minds: Minds,
  keepsAccounts = false,
): Decision {
  const board = layOut(colony, atlas, world, minds.creeps, keepsAccounts);
  const roster = fillDesigns(board, minds.born);
  for (const turn of board.turns) followCards(board, turn);
  const ways = directTraffic(board);
  for (const { creep, next } of board.turns) {
    const direction = next !== null && directionTo(creep, tileAtIndex(world.terrain, next));
    if (direction) board.intents.push({ type: 'move', by: creep.id, direction });
  }

  const creeps: Memory[] = [];
  let cursor = 0;
  for (let index = 0; index < world.creeps.length; index++) {
    const creep = world.creeps[index];
    const turn = board.turns[cursor];
    if (!creep) continue;
    if (turn?.creep.id === creep.id) creeps.push(remember(turn, ways[cursor++] !== null));
    else creeps.push(unborn(creep.id));
  }
  const next = Object.freeze({ creeps: Object.freeze(creeps), born: roster.born });
  return { intents: board.intents, minds: next, roster, board };
}

function unborn(id: string): Memory {
  const via = Object.freeze([]);
  return Object.freeze({ id, task: null, origin: null, via, waited: 0, activity: null });
}

/** The old memory itself when nothing has changed, which keeps checkpoints small. */
function remember(turn: Turn, wantsToWalk: boolean): Memory {
  const { memory, origin, via, creep } = turn;
  const task = taskOf(turn);
  const activity = activityOf(turn, wantsToWalk);
  const isBusy = turn.hasWorked || turn.next !== null || creep.fatigue > 0;
  const waited = isBusy ? 0 : Math.min(LONGEST_WAIT, (memory?.waited ?? 0) + 1);
  const isSame =
    memory?.task === task &&
    memory.origin === origin &&
    memory.via === via &&
    memory.waited === waited &&
    memory.activity === activity;
  return isSame ? memory : Object.freeze({ id: creep.id, task, origin, via, waited, activity });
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

/** A creep that is held up on its way counts as walking; one that is in a queue, as idle. */
function activityOf({ hasWorked, creep, next, job }: Turn, wantsToWalk: boolean): Activity {
  if (hasWorked) return 'working';
  if (!wantsToWalk) return 'idle';
  if (creep.fatigue > 0) return 'tired';
  return job || next !== null ? 'walking' : 'idle';
}
