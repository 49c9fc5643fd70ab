import { type Actor, isAfoot } from './actor.ts';
import { actorNow, type Draft } from './draft.ts';
import { headFor } from './movement.ts';
import type { Refusal } from './refusal.ts';
import type { Creep, Thing } from './things.ts';
import { rangeBetween } from './tile.ts';

// A creep with no move part, or a tired one, can `follow` a neighbour that `pull`s it. The creep at
// the head of the train takes the fatigue of all.

export function checkPull(
  creep: Creep,
  type: 'pull' | 'follow',
  target: Thing | undefined,
): Refusal | null {
  if (target?.type !== 'creep' || (type === 'pull' && target.id === creep.id)) return 'wrongTarget';
  return rangeBetween(creep, target) > 1 ? 'outOfRange' : null;
}

export function follow(draft: Draft, actor: Actor, target: Thing): void {
  if (actorNow(draft, target)) headFor(draft, actor, { x: target.x, y: target.y });
}

export function pull(draft: Draft, actor: Actor, target: Thing): void {
  const pulled = actorNow(draft, target);
  if (!pulled || !isAfoot(pulled)) return;
  for (let ahead: Actor | null = actor; ahead; ahead = ahead.pulledBy) if (ahead === pulled) return;
  actor.pulls = pulled;
  pulled.pulledBy = actor;
}
