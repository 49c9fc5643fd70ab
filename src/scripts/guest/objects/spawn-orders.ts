import { makeCreep } from '../../../world/state/create.ts';
import { CREEP_LIFE, PARTS, type Part } from '../../../world/stats/body.ts';
import { OK } from '../../return-codes.ts';
import { host, now } from '../now.ts';
import { refuse } from '../runtime/absent.ts';
import type { Fields } from '../runtime/loose.ts';
import { memoryGroup } from '../runtime/memory.ts';
import { Creep } from './creep.ts';
import { refOf, THING } from './room-object.ts';
import type { StructureSpawn } from './spawn.ts';

/** So is a name that every object has, such as `constructor`, which could not be a key of its own. */
function isTaken(name: string): boolean {
  return name in now.game.creeps;
}

/** Never one that a dead creep had, whose memory the new one would inherit. */
export function freeName(): string {
  let name = `Creep${now.tick}`;
  for (let number = 2; isTaken(name); number++) name = `Creep${now.tick}-${number}`;
  return name;
}

export function directionsOf(given: unknown): number[] {
  return Array.isArray(given) ? [...new Set(given)].map((each) => Number(each) || 0) : [];
}

const KNOWN_PARTS = new Set<unknown>(PARTS);

function isPart(part: unknown): part is Part {
  return KNOWN_PARTS.has(part);
}

/**
 * A body that makes no sense goes as an empty one, which the rules refuse in its turn. A claim part
 * goes as parts of the same cost, so that a script hears first that it cannot pay.
 */
export function bodyOf(given: unknown): Part[] {
  if (!Array.isArray(given)) return [];
  if (given.every(isPart)) return given;
  const parts = [...given].flatMap((part) =>
    part === 'claim' ? ['heal', 'heal', 'work'] : [part],
  );
  return parts.every(isPart) ? parts : [];
}

export function orderNamed(
  spawn: StructureSpawn,
  body: unknown,
  name: string,
  options: Fields,
): number {
  return isTaken(name)
    ? host.turnDown('spawnCreep', refOf(spawn), 'nameTaken')
    : order(spawn, body, name, options);
}

export function order(
  spawn: StructureSpawn,
  given: unknown,
  name: string,
  options: Fields,
): number {
  const body = bodyOf(given);
  const claims = Array.isArray(given) && given.includes('claim');
  const directions =
    options.directions === undefined ? undefined : directionsOf(options.directions);
  const from = Array.isArray(options.energyStructures)
    ? options.energyStructures.map(refOf)
    : undefined;
  const intent = { type: 'spawn', by: refOf(spawn), name, body, directions, from };
  const code = host.order(JSON.stringify(intent), claims || Boolean(options.dryRun));
  if (code === OK && claims) return refuse('The CLAIM part', 'controller');
  if (code !== OK || options.dryRun) return code;

  // The creep is there at once, so that a script which counts its creeps does not order it twice.
  const { x, y } = spawn[THING];
  const unborn = makeCreep({ x, y, name, body, owner: now.owner, diesAt: now.tick + CREEP_LIFE });
  now.game.creeps[name] = new Creep(undefined, unborn);
  const memories = memoryGroup('creeps');
  memories[name] = options.memory || memories[name] || {};
  return OK;
}
