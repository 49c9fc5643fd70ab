import type { Atlas } from '../world/distances.ts';
import type { Intent } from '../world/intents.ts';
import { tileAtIndex } from '../world/terrain.ts';
import { directionTo } from '../world/tile.ts';
import type { World } from '../world/world.ts';
import type { Activity } from './activity.ts';
import type { Board, Turn } from './board.ts';
import { workBuildings } from './buildings.ts';
import type { Colony } from './colony.ts';
import { followCards } from './following.ts';
import { layOut } from './laying-out.ts';
import type { Memory, Minds, Task } from './memory.ts';
import { fillDesigns, type Roster } from './spawning.ts';
import { directTraffic } from './traffic.ts';
import type { Way } from './ways.ts';

/** Nothing that depends on a wait tells longer ones apart. */
const LONGEST_WAIT = 30;

/** Who decides in a run. A level without foes has one side. */
export interface Sides {
  readonly colony: Colony;
  readonly foe: Colony | null;
  /** The only thing in a run that changes: it remembers paths, and never alters a result. */
  readonly atlas: Atlas;
}

export interface Decision {
  readonly intents: readonly Intent[];
  readonly minds: Minds;
  readonly roster: Roster;
  readonly board: Board;
  /** The foe's, in a level that has one. */
  readonly theirs: Pick<Side, 'roster' | 'board'> | null;
}

interface Side {
  readonly roster: Roster;
  readonly board: Board;
  /** By turn. */
  readonly ways: readonly (Way | null)[];
}

/**
 * What both sides do in one tick. Each decides on the same world, blind to the other's intents.
 * With `keepsAccounts`, each turn also holds its reasons.
 */
export function decide(
  { colony, foe, atlas }: Sides,
  world: World,
  minds: Minds,
  keepsAccounts = false,
): Decision {
  const ours = play(layOut(colony, atlas, world, minds.creeps, keepsAccounts), minds.born);
  const theirs =
    foe && play(layOut(foe, atlas, world, minds.creeps, keepsAccounts), minds.foesBorn);
  const { board, roster } = ours;
  const next = Object.freeze({
    creeps: memoriesOf(world, ours, theirs),
    born: roster.born,
    foesBorn: theirs?.roster.born ?? minds.foesBorn,
  });
  const intents = theirs ? [...board.intents, ...theirs.board.intents] : board.intents;
  return { intents, minds: next, roster, board, theirs };
}

function play(board: Board, born: readonly number[]): Side {
  const roster = fillDesigns(board, born);
  for (const turn of board.turns) followCards(board, turn);
  workBuildings(board);
  const ways = directTraffic(board);
  for (const { creep, next } of board.turns) {
    const direction = next !== null && directionTo(creep, tileAtIndex(board.world.terrain, next));
    if (direction) board.intents.push({ type: 'move', by: creep.id, direction });
  }
  return { roster, board, ways };
}

function memoriesOf({ creeps }: World, ours: Side, theirs: Side | null): readonly Memory[] {
  const memories: Memory[] = [];
  let ourCursor = 0;
  let theirCursor = 0;
  for (let index = 0; index < creeps.length; index++) {
    const creep = creeps[index];
    if (!creep) continue;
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

/** A creep that is held up on its way counts as walking; one in a queue for work or a fight, as idle. */
function activityOf({ hasWorked, creep, next, job }: Turn, wantsToWalk: boolean): Activity {
  if (hasWorked) return 'working';
  if (!wantsToWalk) return 'idle';
  if (creep.fatigue > 0) return 'tired';
  const isQueueing = next === null && (!job || job.duty.card.role === 'fight');
  return isQueueing ? 'idle' : 'walking';
}
