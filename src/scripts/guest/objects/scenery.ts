// What stands or lies in the room, and is neither a creep nor a structure.
import type * as World from '../../../world/state/things.ts';
import { isStructure } from '../../../world/state/things.ts';
import { host, now } from '../now.ts';
import { entries } from '../runtime/entries.ts';
import { Creep } from './creep.ts';
import { RoomObject, refOf, THING } from './room-object.ts';
import { Store } from './store.ts';
import { Structure } from './structure.ts';

export class Source extends RoomObject<World.Source> {
  get energy(): number {
    return this[THING].energy;
  }
  get energyCapacity(): number {
    return this[THING].capacity;
  }
  get ticksToRegeneration(): number | undefined {
    const { refillsAt } = this[THING];
    return refillsAt === null ? undefined : refillsAt - now.tick;
  }
  override toString(): string {
    return `[source #${this.id}]`;
  }
}

export class Resource extends RoomObject<World.Pile> {
  get energy(): number {
    return this[THING].energy;
  }
  get amount(): number {
    return this[THING].energy;
  }
  get resourceType(): string {
    return 'energy';
  }
  override toString(): string {
    return `[resource (energy) #${this.id}]`;
  }
}

export class ConstructionSite extends RoomObject<World.Site> {
  get progress(): number {
    return this[THING].progress;
  }
  get progressTotal(): number {
    return this[THING].progressTotal;
  }
  get structureType(): string {
    return this[THING].structureType;
  }
  get name(): string | undefined {
    return this[THING].name ?? undefined;
  }
  get owner(): object {
    return { username: this[THING].owner };
  }
  get my(): boolean {
    return this[THING].owner === now.owner;
  }
  remove(): number {
    return host.act('removeSite', '', refOf(this), 0, false);
  }
  override toString(): string {
    return `[construction site (${this.structureType}) #${this.id}]`;
  }
}

export class RemainsObject extends RoomObject<World.Remains> {
  get store(): Store {
    return new Store(this[THING].energy, 0);
  }
  get ticksToDecay(): number {
    return this[THING].decaysAt - now.tick;
  }
}

function endOf(remains: RemainsObject): number {
  return (entries.get(refOf(remains))?.since ?? now.tick) - 1;
}

export class Tombstone extends RemainsObject {
  get deathTime(): number {
    return endOf(this);
  }
  get creep(): Creep | undefined {
    const was = entries.get(refOf(this))?.was;
    return was?.thing.type === 'creep'
      ? new Creep(was.ref, { ...was.thing, hits: 0, energy: 0 })
      : undefined;
  }
  override toString(): string {
    return `[Tombstone #${this.id}]`;
  }
}

export class Ruin extends RemainsObject {
  get destroyTime(): number {
    return endOf(this);
  }
  get structure(): RoomObject | undefined {
    const was = entries.get(refOf(this))?.was;
    if (!was || !isStructure(was.thing)) return undefined;
    return now.objectOf({
      ...was,
      thing: { ...was.thing, hits: 0 },
      since: 0,
      object: null,
      madeAt: -1,
    });
  }
  get structureType(): string | undefined {
    const { structure } = this;
    return structure instanceof Structure ? structure.structureType : undefined;
  }
  override toString(): string {
    return `[ruin (${this.structureType}) #${this.id}]`;
  }
}
