import type { Refusal } from '../../world/intents/refusal.ts';
import { checkSpawn } from '../../world/mechanics/life/spawning.ts';
import { makeCreep } from '../../world/state/create.ts';
import type { Spawn } from '../../world/state/things.ts';
import { type Body, CARRY_CAPACITY, countParts, PART_HITS } from '../../world/stats/body.ts';
import type { Blackboard } from '../blackboard/blackboard.ts';
import type { Behaviour } from '../blackboard/colony.ts';
import { type Subject, unmetCondition } from '../choosing/conditions.ts';
import type { Condition } from '../order.ts';
import { exitsFor } from './exits.ts';
import { reachableEnergy } from './supply.ts';

/** What the spawns make of one design in this tick. */
export type SpawnStatus =
  | { readonly type: 'enough'; readonly alive: number }
  | { readonly type: 'condition'; readonly condition: Condition }
  | { readonly type: 'refused'; readonly refusal: Refusal }
  | { readonly type: 'noSpawn' }
  /** More than the spawns and extensions hold, or than anyone will bring them. */
  | { readonly type: 'tooCostly' | 'unsupplied'; readonly reachable: number }
  | { readonly type: 'saving'; readonly available: number }
  | { readonly type: 'spawnBusy' }
  | { readonly type: 'started'; readonly by: Spawn }
  | { readonly type: 'later' };

export interface SpawnQueue {
  /** One for each behaviour. */
  readonly spawnStatuses: readonly SpawnStatus[];
  readonly born: readonly number[];
}

interface Means {
  /** Those that have not been given a creep to make. */
  readonly spawns: Spawn[];
  available: number;
  readonly capacity: number;
  born: readonly number[];
  isHeld: boolean;
}

export function creepName(design: string, serial: number): string {
  return `${design} ${serial}`;
}

/** Goes down the designs, and stops at the first that is short of creeps and can still get one. */
export function fillDesigns(board: Blackboard, born: readonly number[]): SpawnQueue {
  const spawns: Spawn[] = [];
  let available = 0;
  let capacity = 0;
  for (const store of board.spawnStores) {
    if (store.type === 'spawn') spawns.push(store);
    available += store.energy;
    capacity += store.capacity;
  }
  const home = spawns[0];
  const means: Means = { spawns, available, capacity, born, isHeld: false };
  const spawnStatuses: SpawnStatus[] = [];
  for (const behaviour of board.colony.behaviours) {
    spawnStatuses.push(judge(board, means, home, behaviour, spawnStatuses.length));
  }
  return { spawnStatuses, born: means.born };
}

function judge(
  board: Blackboard,
  means: Means,
  home: Spawn | undefined,
  behaviour: Behaviour,
  index: number,
): SpawnStatus {
  const { name, count, body, when = [] } = behaviour.design;
  let alive = countAlive(board, name);
  if (alive >= count) return { type: 'enough', alive };
  if (!home) return { type: 'noSpawn' };
  const condition = when.length > 0 && unmetCondition(board.world, newborn(home, body), when);
  if (condition) return { type: 'condition', condition };
  const { cost } = behaviour;
  if (cost > means.available) {
    if (cost > means.capacity) return { type: 'tooCostly', reachable: means.capacity };
    const reachable = reachableEnergy(board, cost);
    if (cost > reachable) return { type: 'unsupplied', reachable };
  }
  if (means.isHeld) return { type: 'later' };

  let started: SpawnStatus | null = null;
  for (; alive < count; alive++) {
    const spawn = means.spawns.find(isFree);
    if (!spawn || cost > means.available) {
      means.isHeld = true;
      const isShort = cost > means.available;
      return (
        started ??
        (isShort ? { type: 'saving', available: means.available } : { type: 'spawnBusy' })
      );
    }
    const refusal = start(board, means, spawn, behaviour, index);
    if (refusal) return started ?? { type: 'refused', refusal };
    started ??= { type: 'started', by: spawn };
  }
  return started ?? { type: 'later' };
}

function start(
  board: Blackboard,
  means: Means,
  spawn: Spawn,
  behaviour: Behaviour,
  index: number,
): Refusal | null {
  const { name: design, body } = behaviour.design;
  const serial = (means.born[index] ?? 0) + 1;
  const name = creepName(design, serial);
  const refusal = checkSpawn(board.world, spawn, body, name);
  if (refusal) return refusal;
  const { x, y, owner } = spawn;
  const unborn = makeCreep({ x, y, owner, name, body: Object.freeze([...body]), design });
  const directions = exitsFor(board, Object.freeze(unborn));
  board.intents.push({ type: 'spawn', by: spawn.id, name, body, design, directions });
  means.spawns.splice(means.spawns.indexOf(spawn), 1);
  means.available -= behaviour.cost;
  means.born = Object.freeze(means.born.with(index, serial));
  return null;
}

function isFree({ spawning }: Spawn): boolean {
  return !spawning;
}

function countAlive({ creeps, colony }: Blackboard, design: string): number {
  let alive = 0;
  for (const creep of creeps) {
    if (creep.design === design && creep.owner === colony.owner) alive++;
  }
  return alive;
}

function newborn({ x, y, owner }: Spawn, body: Body): Subject {
  const capacity = countParts(body, 'carry') * CARRY_CAPACITY;
  return { x, y, owner, body, hits: body.length * PART_HITS, energy: 0, capacity };
}
