import type { Actor } from '../../draft/actor.ts';
import type { Draft } from '../../draft/draft.ts';
import { record, tileOf } from '../../draft/record.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { isActive } from '../../state/active.ts';
import { spawnEnergy } from '../../state/stores.ts';
import type { Creep, Spawn, Thing } from '../../state/things.ts';
import { rangeBetween } from '../../state/tile.ts';
import type { World } from '../../state/world.ts';
import { bodyCost, CREEP_LIFE } from '../../stats/body.ts';
import { payAtSpawn } from './spawn-energy.ts';

/** A renewal adds this many ticks, shared among the creep's parts. */
const RENEWAL_TICKS = 600;

function renewalTicks({ body }: Creep): number {
  return Math.floor(RENEWAL_TICKS / body.length);
}

/** Life costs as much by renewal as by birth. */
function renewalCost({ body }: Creep): number {
  return Math.ceil((bodyCost(body) * RENEWAL_TICKS) / (CREEP_LIFE * body.length));
}

function isTooYoung(creep: Creep, tick: number): boolean {
  return creep.diesAt === null || creep.diesAt + renewalTicks(creep) > tick + CREEP_LIFE;
}

export function checkRenew(world: World, spawn: Spawn, target: Thing | undefined): Refusal | null {
  if (spawn.spawning) return 'spawnBusy';
  if (target?.type !== 'creep' || target.diesAt === null) return 'wrongTarget';
  if (target.owner !== spawn.owner) return 'notYours';
  if (!isActive(world, spawn)) return 'inactive';
  if (rangeBetween(spawn, target) > 1) return 'outOfRange';
  if (spawnEnergy(world, spawn.owner).available < renewalCost(target)) return 'notEnoughEnergy';
  return isTooYoung(target, world.tick) ? 'tooYoung' : null;
}

export function renew(draft: Draft, spawn: Spawn, actor: Actor): void {
  const energy = renewalCost(actor);
  if (spawn.spawning || actor.diesAt === null || isTooYoung(actor, draft.before.tick)) return;
  if (!payAtSpawn(draft, spawn, energy)) return;
  actor.diesAt += renewalTicks(actor);
  record(draft, {
    type: 'renewed',
    by: spawn.id,
    creep: actor.id,
    owner: actor.owner,
    at: tileOf(actor),
    energy,
  });
}

export function checkRecycle(
  world: World,
  spawn: Spawn,
  target: Thing | undefined,
): Refusal | null {
  if (target?.type !== 'creep' || target.diesAt === null) return 'wrongTarget';
  if (!isActive(world, spawn)) return 'inactive';
  if (target.owner !== spawn.owner) return 'notYours';
  return rangeBetween(spawn, target) > 1 ? 'outOfRange' : null;
}
