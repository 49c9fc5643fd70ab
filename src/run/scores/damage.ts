import type { Colony } from '../../orders/blackboard/colony.ts';
import { isOurs } from '../../orders/blackboard/sides.ts';
import { findThing, ofType } from '../../world/state/lookup.ts';
import { type Id, isStructure } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';

/** The hits that a side lost to the other in one tick. A blow counts up to what its victim had. */
export function damageTaken(colony: Colony, before: World, { happenings }: World): number {
  const lost = new Map<Id, number>();
  let total = 0;
  for (const each of ofType(happenings, 'hit')) {
    const striker = findThing(before, each.by);
    if (striker && 'owner' in striker && striker.owner === colony.owner) continue;
    const victim = findThing(before, each.target);
    if (!victim || !('hits' in victim)) continue;
    if (isStructure(victim) ? !isOurs(colony, victim) : victim.owner !== colony.owner) continue;
    const earlier = lost.get(victim.id) ?? 0;
    const hits = Math.min(each.hits, victim.hits - earlier);
    lost.set(victim.id, earlier + hits);
    total += hits;
  }
  return total;
}
