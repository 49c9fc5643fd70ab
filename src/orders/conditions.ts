import { PART_HITS } from '../world/body.ts';
import { storedEnergy } from '../world/lookup.ts';
import type { Creep } from '../world/things.ts';
import { rangeBetween, type Tile } from '../world/tile.ts';
import { controllerLevel, type World } from '../world/world.ts';
import type { Condition, Test } from './order.ts';

/** Whoever a condition is about: a creep, or the one that a spawn would make. */
export type Subject = Tile & Pick<Creep, 'body' | 'hits' | 'energy' | 'capacity' | 'owner'>;

/** The first condition that does not hold. */
export function unmetCondition(
  world: World,
  subject: Subject,
  conditions: readonly Condition[],
): Condition | null {
  for (const condition of conditions) {
    const isAtLeast = measure(world, subject, condition.test) >= condition.value;
    if (isAtLeast !== (condition.is === 'atLeast')) return condition;
  }
  return null;
}

function measure(world: World, subject: Subject, test: Test): number {
  switch (test) {
    case 'cargo':
      return subject.capacity === 0 ? 0 : (100 * subject.energy) / subject.capacity;
    case 'health':
      return (100 * subject.hits) / (subject.body.length * PART_HITS);
    case 'foe':
      return rangeToFoe(world, subject);
    case 'stored':
      return storedEnergy(world);
    case 'level':
      return controllerLevel(world);
    case 'tick':
      return world.tick;
  }
}

function rangeToFoe(world: World, subject: Subject): number {
  let range = Infinity;
  for (const creep of world.creeps) {
    if (creep.owner !== subject.owner) range = Math.min(range, rangeBetween(creep, subject));
  }
  return range;
}
