import type { Creep as CreepData } from '../../../world/state/things.ts';
import { activeParts, PART_HITS, PARTS } from '../../../world/stats/body.ts';
import {
  ERR_BUSY,
  ERR_INVALID_ARGS,
  ERR_INVALID_TARGET,
  ERR_NO_BODYPART,
  ERR_NOT_ENOUGH_RESOURCES,
  ERR_NOT_IN_RANGE,
  OK,
} from '../../return-codes.ts';
import { host, now } from '../now.ts';
import { moveByPath, moveTo } from '../paths/walking.ts';
import { refuse } from '../runtime/absent.ts';
import { amountOf } from '../runtime/loose.ts';
import { memoryGroup, memoryOf } from '../runtime/memory.ts';
import { StructureController } from './controller.ts';
import { carryMineral } from './minerals.ts';
import { RoomObject, refOf, STORE, THING } from './room-object.ts';
import { lastSaying, say, sign, unsay } from './speech.ts';
import { Store } from './store.ts';
import { Structure } from './structure.ts';

const BODY = Symbol('body');

export class Creep extends RoomObject<CreepData> {
  declare [STORE]?: Store;
  declare [BODY]?: object[];

  get name(): string {
    return this[THING].name;
  }
  get body(): object[] {
    const { body, hits } = this[THING];
    this[BODY] ??= body.map((type, index) => {
      const behind = (body.length - 1 - index) * PART_HITS;
      return { type, hits: Math.min(PART_HITS, Math.max(0, hits - behind)) };
    });
    return this[BODY];
  }
  get my(): boolean {
    return this[THING].owner === now.owner;
  }
  get owner(): object {
    return { username: this[THING].owner };
  }
  /** A creep that was ordered in this tick has no id yet. */
  get spawning(): boolean {
    return this[THING].diesAt === null || this.id === undefined;
  }
  get ticksToLive(): number | undefined {
    const { diesAt } = this[THING];
    return diesAt === null ? undefined : diesAt - now.tick;
  }
  get store(): Store {
    this[STORE] ??= new Store(this[THING].energy, this[THING].capacity);
    return this[STORE];
  }
  get carry(): Store {
    return this[STORE] ?? this.store;
  }
  get carryCapacity(): number {
    return this[THING].capacity;
  }
  get fatigue(): number {
    return this[THING].fatigue;
  }
  get hits(): number {
    return this[THING].hits;
  }
  get hitsMax(): number {
    return this[THING].body.length * PART_HITS;
  }
  get saying(): string | undefined {
    return lastSaying(refOf(this));
  }
  get memory(): unknown {
    const { owner, name } = this[THING];
    return owner === now.owner ? memoryOf('creeps', name) : undefined;
  }
  set memory(value: unknown) {
    if (!this.my) throw new Error("Another player's creep has no memory to set.");
    memoryGroup('creeps')[this.name] = value;
  }

  getActiveBodyparts(type: unknown): number {
    const part = PARTS.find((each) => each === type);
    return part ? activeParts(this[THING], part) : 0;
  }

  move(way: unknown): number {
    if (way instanceof Creep) return act(this, 'follow', way);
    return act(this, 'move', null, Number(way) > 8 ? 0 : Math.floor(Number(way)) || 0);
  }
  moveTo(first: unknown, second?: unknown, third?: unknown): number {
    return moveTo(this, first, second, third);
  }
  moveByPath(path: unknown): number {
    return moveByPath(this, path);
  }
  pull(target: unknown): number {
    return act(this, 'pull', target);
  }
  harvest(target: unknown): number {
    return act(this, 'harvest', target);
  }
  pickup(target: unknown): number {
    return act(this, 'pickup', target);
  }
  transfer(target: unknown, resource: unknown, amount?: unknown): number {
    if (resource === 'energy' && target instanceof StructureController && amountOf(amount) >= 0)
      return this.upgradeController(target);
    return carry(this, 'transfer', target, resource, amount);
  }
  withdraw(target: unknown, resource: unknown, amount?: unknown): number {
    return carry(this, 'withdraw', target, resource, amount);
  }
  drop(resource: unknown, amount?: unknown): number {
    // Less than nothing may be dropped, to no effect.
    if (resource === 'energy' && amountOf(amount) < 0) return act(this, 'drop', null, 0, true);
    return carry(this, 'drop', null, resource, amount);
  }
  build(target: unknown): number {
    return act(this, 'build', target);
  }
  repair(target: unknown): number {
    return act(this, 'repair', target);
  }
  upgradeController(target: unknown): number {
    return act(this, 'upgrade', target);
  }
  dismantle(target: unknown): number {
    return act(this, 'dismantle', target);
  }
  attack(target: unknown): number {
    return act(this, 'attack', target);
  }
  rangedAttack(target: unknown): number {
    return act(this, 'rangedAttack', target);
  }
  rangedMassAttack(): number {
    return act(this, 'massAttack', null);
  }
  heal(target: unknown): number {
    return act(this, 'heal', target);
  }
  rangedHeal(target: unknown): number {
    return act(this, 'rangedHeal', target);
  }
  suicide(): number {
    return act(this, 'suicide', null);
  }
  cancelOrder(method: unknown): number {
    return method === 'say' && unsay(refOf(this)) ? OK : host.cancel(String(method), refOf(this));
  }

  say(message: unknown): number {
    const code = readiness(this);
    if (code === OK) say(refOf(this), message);
    return code;
  }
  /** The other side's creep gets the same answers, and signs nothing. */
  signController(target: unknown, text: unknown): number {
    if (this.spawning) return ERR_BUSY;
    if (!(target instanceof Structure)) return ERR_INVALID_TARGET;
    if (!this.pos.isNearTo(target)) return ERR_NOT_IN_RANGE;
    if (!(target instanceof StructureController)) return ERR_INVALID_TARGET;
    if (this.my) sign(text);
    return OK;
  }
  notifyWhenAttacked(isWanted: unknown): number {
    return readiness(this) || (typeof isWanted === 'boolean' ? OK : ERR_INVALID_ARGS);
  }
  claimController(): number {
    return readiness(this) || refuse('Creep.claimController', 'claim', ERR_NO_BODYPART);
  }
  reserveController(): number {
    return readiness(this) || refuse('Creep.reserveController', 'claim', ERR_NO_BODYPART);
  }
  attackController(): number {
    return readiness(this) || refuse('Creep.attackController', 'claim', ERR_NO_BODYPART);
  }
  generateSafeMode(): number {
    return (
      readiness(this) || refuse('Creep.generateSafeMode', 'minerals', ERR_NOT_ENOUGH_RESOURCES)
    );
  }
  override toString(): string {
    return `[creep ${this.name}]`;
  }
}

function act(creep: Creep, type: string, target: unknown, amount = 0, isDry = false): number {
  return creep.id === undefined ? ERR_BUSY : host.act(type, creep.id, refOf(target), amount, isDry);
}

function readiness(creep: Creep): number {
  return creep.id === undefined ? ERR_BUSY : host.readiness(creep.id);
}

function carry(
  creep: Creep,
  type: string,
  target: unknown,
  resource: unknown,
  amount: unknown,
): number {
  if (resource === 'energy') return act(creep, type, target, amountOf(amount));
  return readiness(creep) || carryMineral(type, refOf(creep), target, resource, amountOf(amount));
}
