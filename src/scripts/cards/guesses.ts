// What the board is told of creeps whose turns the module has not played.

import type { CreepMemory } from '../../orders/blackboard/memory.ts';
import { rangeOfThreat } from '../../orders/fighting/danger.ts';
import { findById } from '../../world/state/lookup.ts';
import type { Creep, Id } from '../../world/state/things.ts';
import { rangeBetween, sameTile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';

export function blankMemory(id: Id): CreepMemory {
  return { id, task: null, origin: null, via: [], waited: 0, isStanding: false, activity: null };
}

/** It neither moved in the last tick nor rested on its way. */
export function hasStood(creep: Creep, before: World | null): boolean {
  const earlier = before && findById(before.creeps, creep.id);
  return !!earlier && earlier.diesAt !== null && earlier.fatigue === 0 && sameTile(earlier, creep);
}

/** A script cannot read a foe's mind. The foe is taken to be after the nearest creep that it could be. */
export function guessAt(foe: Creep, { creeps }: World, before: World | null): CreepMemory {
  const isStanding = hasStood(foe, before);
  const reach = isStanding ? rangeOfThreat(foe) : Infinity;
  const [prey] = creeps
    .filter((each) => each.owner !== foe.owner && rangeBetween(each, foe) <= reach)
    .sort((a, b) => rangeBetween(a, foe) - rangeBetween(b, foe));
  const task = prey ? { card: 0, target: prey.id, seat: null, patient: [] } : null;
  return { ...blankMemory(foe.id), isStanding, task };
}
