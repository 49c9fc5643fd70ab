import { RESOURCES_ALL } from '../constants/resources.ts';

/** Its own keys are the resources that it holds. Any other resource reads as 0. */
export class Store {
  declare energy: number;
  readonly #capacity: number | null;
  readonly #isForEnergyOnly: boolean;

  constructor(energy: number, capacity: number, isForEnergyOnly = false) {
    if (energy > 0) this.energy = energy;
    this.#capacity = capacity || null;
    this.#isForEnergyOnly = isForEnergyOnly;
  }

  getCapacity(resource?: unknown): number | null {
    return this.#isForEnergyOnly && resource !== 'energy' ? null : this.#capacity;
  }

  getUsedCapacity(resource?: unknown): number | null {
    if (resource === 'energy') return this.energy;
    if (this.#isForEnergyOnly) return null;
    return resource ? 0 : this.energy;
  }

  getFreeCapacity(resource?: unknown): number | null {
    if (this.#capacity === null || (this.#isForEnergyOnly && resource !== 'energy')) return null;
    return this.#capacity - this.energy;
  }

  toString(): string {
    return '[store]';
  }
}

for (const resource of RESOURCES_ALL)
  Object.defineProperty(Store.prototype, resource, {
    value: 0,
    writable: true,
    configurable: true,
  });
