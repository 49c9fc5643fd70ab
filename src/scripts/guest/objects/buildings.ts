import type * as World from '../../../world/state/things.ts';
import { host, now } from '../now.ts';
import { amountOf } from '../runtime/loose.ts';
import { refOf, STORE, THING } from './room-object.ts';
import { Store } from './store.ts';
import { OwnedStructure, Structure } from './structure.ts';

/** A building that holds energy and could hold nothing else. */
export class EnergyStructure<T extends World.Store> extends OwnedStructure<T> {
  declare [STORE]?: Store;

  get energy(): number {
    return this[THING].energy;
  }
  get energyCapacity(): number {
    return this[THING].capacity;
  }
  get store(): Store {
    this[STORE] ??= new Store(this[THING].energy, this[THING].capacity, true);
    return this[STORE];
  }
}

export class StructureExtension extends EnergyStructure<World.Extension> {}

export class StructureTower extends EnergyStructure<World.Tower> {
  attack(target: unknown): number {
    return host.act('attack', refOf(this), refOf(target), 0, false);
  }
  heal(target: unknown): number {
    return host.act('heal', refOf(this), refOf(target), 0, false);
  }
  repair(target: unknown): number {
    return host.act('repair', refOf(this), refOf(target), 0, false);
  }
}

export class StructureLink extends EnergyStructure<World.Link> {
  get cooldown(): number {
    return Math.max(0, this[THING].readyAt - now.tick);
  }
  transferEnergy(target: unknown, amount?: unknown): number {
    return host.act('transfer', refOf(this), refOf(target), amountOf(amount), false);
  }
}

export class StructureStorage extends OwnedStructure<World.Storage> {
  get store(): Store {
    return new Store(this[THING].energy, this[THING].capacity);
  }
  get storeCapacity(): number {
    return this[THING].capacity;
  }
}

export class StructureContainer extends Structure<World.Container> {
  get store(): Store {
    return new Store(this[THING].energy, this[THING].capacity);
  }
  get storeCapacity(): number {
    return this[THING].capacity;
  }
  get ticksToDecay(): number {
    return this[THING].decaysAt - now.tick;
  }
}

export class StructureRoad extends Structure<World.Road> {
  get ticksToDecay(): number {
    return this[THING].decaysAt - now.tick;
  }
}

export class StructureWall extends Structure<World.Wall> {}

export class StructureRampart extends OwnedStructure<World.Rampart> {
  get ticksToDecay(): number {
    return this[THING].decaysAt - now.tick;
  }
  get isPublic(): boolean {
    return this[THING].isPublic;
  }
  setPublic(isPublic: unknown): number {
    return host.act('setPublic', refOf(this), '', isPublic ? 1 : 0, false);
  }
}
