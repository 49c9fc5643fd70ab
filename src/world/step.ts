import { closeDraft, openDraft } from './draft/draft.ts';
import type { Intent } from './intents/intents.ts';
import { demolish, gatherOwnerIntents, placeSites, removeSites } from './intents/owner-turn.ts';
import { gatherTurns, takeTurn } from './intents/turns.ts';
import { runControllerTimer } from './mechanics/building/controller.ts';
import { decayStructures } from './mechanics/building/decay.ts';
import { refitStructures } from './mechanics/building/refitting.ts';
import { trampleSites } from './mechanics/building/sites.ts';
import { settleWounds } from './mechanics/combat/damage.ts';
import { refillSources } from './mechanics/energy/harvest.ts';
import { decayPiles } from './mechanics/energy/piles.ts';
import { decayRemains } from './mechanics/energy/remains.ts';
import { giveBirths } from './mechanics/life/births.ts';
import { ageCreeps } from './mechanics/life/death.ts';
import { trickle } from './mechanics/life/spawn-energy.ts';
import { restCreeps } from './mechanics/movement/fatigue.ts';
import { moveCreeps } from './mechanics/movement/movement.ts';
import { freezeWorld } from './state/freeze.ts';
import { layoutOf, type RoomLayout } from './state/layout.ts';
import type { World } from './state/world.ts';

/**
 * The world one tick later. Intents are checked against `world`, and a refused one is ignored.
 * Whatever the tick leaves alone is the same object in both worlds.
 * A caller that has the world's layout at hand can pass it in.
 */
export function step(
  world: World,
  intents: readonly Intent[],
  layout: RoomLayout = layoutOf(world),
): World {
  return freezeWorld(stepUnfrozen(world, intents, layout), world);
}

/** The tick itself. Nothing writes to a world once it is made, frozen or not. */
export function stepUnfrozen(world: World, intents: readonly Intent[], layout: RoomLayout): World {
  const draft = openDraft(world, layout);
  const ownerIntents = gatherOwnerIntents(world, intents);

  // Creeps and buildings act one after another, from where they stand. First come, first served.
  for (const turn of gatherTurns(draft, intents)) takeTurn(draft, turn);
  placeSites(draft, ownerIntents);
  demolish(draft, ownerIntents);

  // All creeps move at once, and the newborn take the tiles that are left.
  moveCreeps(draft);
  restCreeps(draft);
  giveBirths(draft);

  // Things come to an end. What falls to the ground after `decayPiles` keeps until the next tick.
  removeSites(draft, ownerIntents);
  decayPiles(draft);
  trampleSites(draft);
  decayRemains(draft);
  ageCreeps(draft);
  settleWounds(draft);
  decayStructures(draft);

  // The room renews itself.
  refillSources(draft);
  trickle(draft);
  runControllerTimer(draft);
  refitStructures(draft);

  return closeDraft(draft);
}
