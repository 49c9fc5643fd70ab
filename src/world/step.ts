import { giveBirths } from './births.ts';
import { runControllerTimer } from './controller.ts';
import { settleWounds } from './damage.ts';
import { ageCreeps } from './death.ts';
import { decayStructures } from './decay.ts';
import { closeDraft, openDraft } from './draft.ts';
import { restCreeps } from './fatigue.ts';
import { refitStructures } from './fitting.ts';
import { refillSources } from './harvest.ts';
import type { Intent } from './intents.ts';
import { moveCreeps } from './movement.ts';
import { demolish, gatherOwnerIntents, placeSites, removeSites } from './owner-turn.ts';
import { decayPiles } from './piles.ts';
import { decayRemains } from './remains.ts';
import { trampleSites } from './sites.ts';
import { trickle } from './spawn-energy.ts';
import { gatherTurns, takeTurn } from './turns.ts';
import type { World } from './world.ts';

/**
 * The world one tick later. Intents are checked against `world`, and a refused one is ignored.
 * Whatever the tick leaves alone is the same object in both worlds.
 */
export function step(world: World, intents: readonly Intent[]): World {
  const draft = openDraft(world);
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
