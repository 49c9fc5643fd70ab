import type * as World from '../../../world/state/things.ts';
import { ERR_RCL_NOT_ENOUGH, OK } from '../../return-codes.ts';
import { host, now } from '../now.ts';
import { isObject } from '../runtime/loose.ts';
import { memoryGroup, memoryOf } from '../runtime/memory.ts';
import { EnergyStructure } from './buildings.ts';
import { refOf, THING } from './room-object.ts';
import { bodyOf, directionsOf, freeName, order, orderNamed } from './spawn-orders.ts';

const DRY_RUN = { dryRun: true };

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
    const intent = {
      type: 'setDirections',
      by: refOf(this.#spawn),
      directions: directionsOf(directions),
    };
    return host.order(JSON.stringify(intent), false);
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
    if (!this.my) throw new Error("Another player's spawn has no memory to set.");
    memoryGroup('spawns')[this.name] = value;
  }

  spawnCreep(body: unknown, name: unknown, given: unknown = {}): number {
    if (!name) return host.turnDown('spawnCreep', refOf(this), 'badName');
    if (!isObject(given)) return host.turnDown('spawnCreep', refOf(this), 'badArgument');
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
    return this.my ? `[spawn ${this.name}]` : `[spawn #${this.id}]`;
  }
}
