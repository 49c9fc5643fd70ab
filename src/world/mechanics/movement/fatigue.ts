import type { Actor } from '../../draft/actor.ts';
import type { Draft } from '../../draft/draft.ts';
import { isEdge } from '../../state/terrain.ts';
import {
  CARRY_CAPACITY,
  FATIGUE_BY_FOOTING,
  MOVE_POWER,
  type OpenFooting,
} from '../../stats/body.ts';
import { leaderOf } from './pull.ts';

/** How many parts a creep has to drag: all but its move parts and its empty carry parts. */
export function weightOf({ parts, energy, capacity }: Actor): number {
  return parts.heavy + Math.ceil(Math.min(energy, capacity) / CARRY_CAPACITY);
}

/** Charges for a step. The room's edge is the way out, and a creep that reaches it is rested. */
export function tire(draft: Draft, actor: Actor, footing: OpenFooting): void {
  if (isEdge(draft.before.terrain, actor)) actor.fatigue = 0;
  else leaderOf(actor).strain += weightOf(actor) * FATIGUE_BY_FOOTING[footing];
}

/** Move parts shed their own creep's fatigue first, and then that of the creep that pulls it. */
export function restCreeps({ actors }: Draft): void {
  for (const actor of actors) {
    if (actor.gone || (actor.fatigue === 0 && actor.strain === 0 && !actor.pulledBy)) continue;
    const power = actor.parts.move * MOVE_POWER;
    const own = Math.min(power, actor.fatigue);
    actor.fatigue -= own;
    leaderOf(actor).strain -= power - own;
  }
  for (const actor of actors) actor.fatigue = Math.max(0, actor.fatigue + actor.strain);
}
