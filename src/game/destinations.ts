import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { hashData } from '../world/state/hash.ts';
import type { Destination } from './visit.ts';

/** Two strangers may give their levels one id, so a level from a link or a file goes by its content. */
export function strangersDestination(level: Level): Destination {
  return { key: `custom:${level.id}:${hashData(level)}`, level, keep: true };
}

/** A host page's level goes by its id, so that its visitors keep their work when it is revised. */
export function hostsDestination(level: Level): Destination {
  return { key: `custom:${level.id}`, level };
}

/** A link that holds only the starter shares a level, so the player's own work on it comes first. */
export function withSharedPlan(destination: Destination, shared: Plan): Destination {
  const isStarter = hashData(shared) === hashData(destination.level.starter);
  return isStarter ? destination : { ...destination, shared };
}
