import { type Body, bodyCost, MAX_BODY_SIZE } from './body.ts';
import { findById, isActive, spawnEnergy } from './lookup.ts';
import type { Refusal } from './refusal.ts';
import { creepId, type Spawn } from './things.ts';
import type { World } from './world.ts';

const MAX_NAME_LENGTH = 100;

export function checkSpawn(world: World, spawn: Spawn, body: Body, name: string): Refusal | null {
  if (name === '' || name.length > MAX_NAME_LENGTH) return 'badName';
  if (findById(world.creeps, creepId(spawn.owner, name))) return 'nameTaken';
  if (spawn.spawning) return 'spawnBusy';
  if (!isActive(world, spawn)) return 'inactive';
  if (body.length === 0) return 'emptyBody';
  if (body.length > MAX_BODY_SIZE) return 'bodyTooLarge';
  return spawnEnergy(world, spawn.owner).available < bodyCost(body) ? 'notEnoughEnergy' : null;
}
