import type { Actor } from '../../draft/actor.ts';
import { actorNow, type Draft } from '../../draft/draft.ts';
import type { Refusal } from '../../intents/refusal.ts';
import type { Creep, Thing } from '../../state/things.ts';
import { rangeBetween, sameTile } from '../../state/tile.ts';

// A creep with no move part, or a tired one, can `follow` a neighbour that `pull`s it. The creep at
// the head of the train takes the fatigue of all.

export function checkPull(
  creep: Creep,
  type: 'pull' | 'follow',
  target: Thing | undefined,
): Refusal | null {
  if (target?.type !== 'creep') return 'wrongTarget';
  if (type === 'pull' && (target.id === creep.id || target.diesAt === null)) return 'wrongTarget';
  return rangeBetween(creep, target) > 1 ? 'outOfRange' : null;
}

export function pull(draft: Draft, actor: Actor, target: Thing): void {
  const pulled = actorNow(draft, target);
  if (!pulled) return;
  for (let ahead: Actor | null = actor; ahead; ahead = ahead.pulledBy) if (ahead === pulled) return;
  actor.pulls = pulled;
  pulled.pulledBy = actor;
}

/** A creep that heads anywhere but after its puller is on its own. */
export function dropSlackPull(actor: Actor): void {
  const { heading, pulledBy } = actor;
  if (heading && pulledBy && !sameTile(heading, pulledBy)) actor.pulledBy = null;
}

export function leaderOf(actor: Actor): Actor {
  return actor.pulledBy && !actor.pulledBy.gone ? leaderOf(actor.pulledBy) : actor;
}
