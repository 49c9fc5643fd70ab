import { giveBirths } from './births.ts';
import { refitStructures, runControllerTimer } from './controller.ts';
import { settleWounds } from './damage.ts';
import { ageCreeps } from './death.ts';
import { decayStructures } from './decay.ts';
import { closeDraft, openDraft } from './draft.ts';
import { restCreeps } from './fatigue.ts';
import { refillSources } from './harvest.ts';
import type { Intent } from './intents.ts';
import { moveCreeps } from './movement.ts';
import { takeOwnerTurns } from './owner-turn.ts';
import { decayPiles } from './piles.ts';
import { decayRemains } from './remains.ts';
import { trickle } from './spawn-energy.ts';
import { gatherTurns, takeTurn } from './turns.ts';
import type { World } from './world.ts';

/**
 * The world one tick later. Intents are checked against `world`, and a refused one is ignored.
 * Whatever the tick leaves alone is the same object in both worlds.
 */
export function step(world: World, intents: readonly Intent[]): World {
  const draft = openDraft(world);

  // Owners, then creeps and buildings, act one after another. The first to ask is served first.
  takeOwnerTurns(draft, intents);
  for (const turn of gatherTurns(draft, intents)) takeTurn(draft, turn);
  decayPiles(draft);

  // Then all creeps move at once, so every deed was done from where its creep stood.
  moveCreeps(draft);
  restCreeps(draft);

  // Life and death.
  giveBirths(draft);
  ageCreeps(draft);
  settleWounds(draft);

  // Time passes.
  refillSources(draft);
  trickle(draft, 'me');
  trickle(draft, 'foe');
  decayStructures(draft);
  decayRemains(draft);
  runControllerTimer(draft);
  refitStructures(draft);

  return closeDraft(draft);
}
