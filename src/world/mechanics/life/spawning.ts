import { openActor } from '../../draft/actor.ts';
import type { Draft } from '../../draft/draft.ts';
import { current, edit } from '../../draft/draft-list.ts';
import { record, tileOf } from '../../draft/record.ts';
import type { Intent } from '../../intents/intents.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { isActive } from '../../state/active.ts';
import { makeCreep } from '../../state/create.ts';
import { findById } from '../../state/lookup.ts';
import { energyIn, spawnStores } from '../../state/stores.ts';
import { creepId, type Id, type Spawn, type Spawning } from '../../state/things.ts';
import { type Direction, isDirection } from '../../state/tile.ts';
import type { World } from '../../state/world.ts';
import { type Body, bodyCost, MAX_BODY_SIZE, SPAWN_TICKS_PER_PART } from '../../stats/body.ts';
import { chooseStores, payAtSpawn } from './spawn-energy.ts';

type SpawnIntent = Extract<Intent, { type: 'spawn' }>;

export const MAX_NAME_LENGTH = 100;

export function checkSpawn(
  world: World,
  spawn: Spawn,
  body: Body,
  name: string,
  options?: Pick<SpawnIntent, 'directions' | 'from'>,
): Refusal | null {
  if (name === '' || name.length > MAX_NAME_LENGTH) return 'badName';
  if (findById(world.creeps, creepId(spawn.owner, name))) return 'nameTaken';
  if (options?.directions && checkDirections(options.directions)) return 'badDirections';
  if (spawn.spawning) return 'spawnBusy';
  return isActive(world, spawn) ? checkBody(world, spawn, body, options?.from) : 'inactive';
}

/** Whether a body is sound, and the spawn's owner can pay for it. */
export function checkBody(
  world: World,
  spawn: Spawn,
  body: Body,
  from?: readonly Id[],
): Refusal | null {
  if (body.length === 0) return 'emptyBody';
  if (body.length > MAX_BODY_SIZE) return 'bodyTooLarge';
  const stores = spawnStores(world.structures, world.dormant, spawn.owner);
  const energy = energyIn(from ? chooseStores(stores, from) : stores);
  return energy >= bodyCost(body) ? null : 'notEnoughEnergy';
}

export function checkDirections(directions: readonly Direction[]): Refusal | null {
  return directions.length > 0 && directions.every(isDirection) ? null : 'badDirections';
}

/** The creep exists from now on, inside the spawn, and its whole cost is paid at once. */
export function startSpawning(draft: Draft, spawn: Spawn, intent: SpawnIntent): void {
  const { owner, x, y } = spawn;
  const { name, design, directions } = intent;
  const body = Object.freeze([...intent.body]);
  const creep = makeCreep({ owner, name, design, body, x, y, diesAt: null });
  const energy = bodyCost(body);
  if (findById(draft.actors, creep.id) || !payAtSpawn(draft, spawn, energy, intent.from)) return;
  draft.actors.push(openActor(creep));
  const needTime = body.length * SPAWN_TICKS_PER_PART;
  const doneAt = draft.before.tick + needTime;
  setSpawning(draft, spawn, {
    creep: creep.id,
    needTime,
    doneAt,
    directions: directions ? exitOrder(directions) : null,
  });
  record(draft, {
    type: 'spawning',
    by: spawn.id,
    creep: creep.id,
    owner,
    at: tileOf(spawn),
    energy,
  });
}

export function setDirections(draft: Draft, spawn: Spawn, directions: readonly Direction[]): void {
  if (spawn.spawning)
    setSpawning(draft, spawn, { ...spawn.spawning, directions: exitOrder(directions) });
}

function exitOrder(directions: readonly Direction[]): readonly Direction[] {
  return Object.freeze([...new Set(directions)]);
}

/** The energy is not given back. */
export function cancelSpawning(draft: Draft, spawn: Spawn): void {
  loseUnborn(draft, spawn);
  setSpawning(draft, spawn, null);
}

export function loseUnborn(draft: Draft, spawn: Spawn): void {
  const unborn = spawn.spawning && findById(draft.actors, spawn.spawning.creep);
  if (!unborn) return;
  unborn.gone = true;
  record(draft, { type: 'spawnStopped', by: spawn.id, creep: unborn.id, at: tileOf(spawn) });
}

export function setSpawning(draft: Draft, spawn: Spawn, spawning: Spawning | null): void {
  const latest = current(draft.structures, spawn);
  if (latest) edit(draft.structures, latest).spawning = Object.freeze(spawning);
}
