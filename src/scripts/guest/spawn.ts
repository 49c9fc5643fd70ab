import { CREEP_LIFE, PARTS, type Part } from '../../world/body.ts';
import { makeCreep } from '../../world/create.ts';
import type * as World from '../../world/things.ts';
import { ERR_INVALID_ARGS, ERR_NAME_EXISTS, ERR_RCL_NOT_ENOUGH, OK } from '../return-codes.ts';
import { refuse } from './absent.ts';
import { EnergyStructure } from './buildings.ts';
import { Creep } from './creep.ts';
import { type Fields, isObject } from './loose.ts';
import { memoryGroup, memoryOf } from './memory.ts';
import { host, now } from './now.ts';
import { refOf, THING } from './room-object.ts';

export class Spawning {
  readonly name: string;
  readonly needTime: number;
  readonly remainingTime: number;
  readonly directions: readonly number[] | undefined;
  readonly #spawn: StructureSpawn;

  constructor(spawn: StructureSpawn, { creep, needTime, doneAt, directions }: World.Spawning) {
    this.#spawn = spawn;
    this.name = creep.slice(creep.indexOf(':') + 1);
    this.needTime = needTime;
    this.remainingTime = doneAt - now.tick;
    this.directions = directions?.slice();
  }

  get spawn(): StructureSpawn {
    return this.#spawn;
  }
  cancel(): number {
    return host.act('cancelSpawn', refOf(this.#spawn), '', 0, false);
  }
  setDirections(directions: unknown): number {
    const order = {
      type: 'setDirections',
      by: refOf(this.#spawn),
      directions: directionsOf(directions),
    };
    return host.order(JSON.stringify(order), false);
  }
}

export class StructureSpawn extends EnergyStructure<World.Spawn> {
  static Spawning = Spawning;

  get name(): string {
    return this[THING].name;
  }
  get spawning(): Spawning | null {
    const { spawning } = this[THING];
    return spawning && new Spawning(this, spawning);
  }
  get memory(): unknown {
    return this.my ? memoryOf('spawns', this.name) : undefined;
  }
  set memory(value: unknown) {
    memoryGroup('spawns')[this.name] = value;
  }

  spawnCreep(body: unknown, name: unknown, given: unknown = {}): number {
    if (!name || !isObject(given)) return ERR_INVALID_ARGS;
    return orderNamed(this, body, String(name), given);
  }

  /** Unlike `spawnCreep`, this looks at the body before the controller's level, and at the name last. */
  canCreateCreep(body: unknown, name?: unknown): number {
    const code = order(this, body, freeName(), DRY_RUN);
    if (code === ERR_RCL_NOT_ENOUGH)
      return host.checkBody(refOf(this), JSON.stringify(bodyOf(body))) || code;
    return code === OK && name ? orderNamed(this, body, String(name), DRY_RUN) : code;
  }

  createCreep(body: unknown, second?: unknown, third?: unknown): string | number {
    const isNameless = isObject(second) && third === undefined;
    const asked = isNameless ? undefined : second;
    const allowed = this.canCreateCreep(body, asked);
    if (allowed !== OK) return allowed;
    const name = asked ? String(asked) : freeName();
    return order(this, body, name, { memory: isNameless ? second : third }) || name;
  }

  renewCreep(target: unknown): number {
    return host.act('renew', refOf(this), refOf(target), 0, false);
  }
  recycleCreep(target: unknown): number {
    return host.act('recycle', refOf(this), refOf(target), 0, false);
  }
  override toString(): string {
    return `[spawn ${this.name}]`;
  }
}

const DRY_RUN = { dryRun: true };

function isTaken(name: string): boolean {
  return Object.hasOwn(now.game.creeps, name);
}

/** Never one that a dead creep had, whose memory the new one would inherit. */
function freeName(): string {
  let name = `Creep${now.tick}`;
  for (let number = 2; isTaken(name); number++) name = `Creep${now.tick}-${number}`;
  return name;
}

function directionsOf(given: unknown): number[] {
  return Array.isArray(given) ? [...new Set(given)].map((each) => Number(each) || 0) : [];
}

const KNOWN_PARTS = new Set<unknown>(PARTS);

function isPart(part: unknown): part is Part {
  return KNOWN_PARTS.has(part);
}

/**
 * A body that makes no sense goes as an empty one, which the rules refuse in its turn. A claim part
 * goes as parts of the same cost.
 */
function bodyOf(given: unknown): Part[] {
  if (!Array.isArray(given)) return [];
  if (given.every(isPart)) return given;
  const parts = [...given].flatMap((part) =>
    part === 'claim' ? ['heal', 'heal', 'work'] : [part],
  );
  return parts.every(isPart) ? parts : [];
}

function orderNamed(spawn: StructureSpawn, body: unknown, name: string, options: Fields): number {
  return isTaken(name) ? ERR_NAME_EXISTS : order(spawn, body, name, options);
}

function order(spawn: StructureSpawn, given: unknown, name: string, options: Fields): number {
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
  memories[name] = options.memory ?? memories[name] ?? {};
  return OK;
}
