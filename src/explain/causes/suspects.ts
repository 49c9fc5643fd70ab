import { hasCreeps } from '../loss.ts';
import type { Evidence } from './evidence.ts';
import type { Suspect, Suspicion } from './suspect.ts';
import { missingCard, missingPart, unreachedCard, unsentEnergy } from './suspects/cards.ts';
import { noShelter, outrun, quickRaid, towerFire, unarmed } from './suspects/fighting.ts';
import { otherStores, otherWork, uncollected, wrongLoad } from './suspects/loads.ts';
import { collapse, drySource, emptyTower, takenSeat } from './suspects/room.ts';
import { fewCreeps, fewParts, rot, tiredness } from './suspects/slowdowns.ts';
import { lateBirth, unpaidDesign } from './suspects/spawning.ts';

/** Where one problem leads to another, the first comes first. */
const FAULTS: readonly Suspect[] = [
  missingCard,
  missingPart,
  towerFire,
  lateBirth,
  outrun,
  unarmed,
  noShelter,
  unsentEnergy,
  emptyTower,
  quickRaid,
  collapse,
  uncollected,
  wrongLoad,
  unreachedCard,
  takenSeat,
  unpaidDesign,
  otherStores,
  otherWork,
  drySource,
];

const SLOWDOWNS = [tiredness, rot, fewParts, fewCreeps];

/** What is wrong with this plan in particular. */
export function faultsIn(evidence: Evidence): Suspicion[] {
  return FAULTS.flatMap((suspect) => suspect(evidence));
}

/** What nearly any plan would be faster without. */
export function slowdownsIn(evidence: Evidence): Suspicion[] {
  // Haste can slip past a danger, but the lack of it is not why the colony fell.
  if (evidence.last.defeat || !hasCreeps(evidence.last.world)) return [];
  return SLOWDOWNS.flatMap((suspect) => suspect(evidence)).sort((a, b) => b.weight - a.weight);
}
