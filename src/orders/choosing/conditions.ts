import { storedEnergy } from '../../world/state/stores.ts';
import type { Creep } from '../../world/state/things.ts';
import { rangeBetween, type Tile } from '../../world/state/tile.ts';
import { controllerLevel, type World } from '../../world/state/world.ts';
import { healthOf, type Mortal } from '../blackboard/sides.ts';
import type { Condition, Test } from '../order.ts';

/** Whoever a condition is about: a creep, the one that a spawn would make, or a building. */
export type Subject = Tile & Mortal & Pick<Creep, 'energy' | 'capacity' | 'owner'>;

/** Keeps 29 hits in 100 from counting as 28.999… per cent. */
const ROUNDING = 1e-9;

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
      return 100 * healthOf(subject) + ROUNDING;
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
  for (const creep of [...world.creeps]) {
    if (creep.owner === subject.owner || creep.diesAt === null) continue;
    range = Math.min(range, rangeBetween(creep, subject));
  }
  return range;
}

/** The range within which conditions ask for a foe; null if they ask for none. */
export function foeRangeIn(conditions: readonly Condition[]): number | null {
  const near = conditions.filter(({ test, is }) => test === 'foe' && is === 'below');
  return near.length > 0 ? Math.min(...near.map(({ value }) => value - 1)) : null;
}
