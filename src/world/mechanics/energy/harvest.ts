import type { Actor } from '../../draft/actor.ts';
import type { Draft } from '../../draft/draft.ts';
import { current, edit } from '../../draft/draft-list.ts';
import { recordFlow, recordGain } from '../../draft/record.ts';
import type { Refusal } from '../../intents/refusal.ts';
import type { Creep, Thing } from '../../state/things.ts';
import type { World } from '../../state/world.ts';
import { HARVEST_POWER, hasActivePart } from '../../stats/body.ts';
import { dropOverflow } from './piles.ts';

export function checkHarvest(
  world: World,
  creep: Creep,
  target: Thing,
  inRange: boolean,
): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (target.type !== 'source') return 'wrongTarget';
  if (target.energy === 0) return 'targetEmpty';
  if (!inRange) return 'outOfRange';
  return creep.owner === 'foe' && world.controller?.level ? 'notYourRoom' : null;
}

/** What does not fit in the creep falls on its tile. */
export function harvest(draft: Draft, actor: Actor, target: Thing): void {
  const source = target.type === 'source' ? current(draft.sources, target) : undefined;
  if (!source?.energy) return;
  const energy = Math.min(source.energy, actor.parts.work * HARVEST_POWER);
  edit(draft.sources, source).energy -= energy;
  actor.energy += energy;
  recordFlow(draft, 'harvest', actor, source, energy);
  dropOverflow(draft, actor);
}

/** Ticks from the first harvest of a full source to its refill. */
export const REFILL_TICKS = 300;

export function refillSources(draft: Draft): void {
  for (const source of draft.sources.now) {
    if (source.energy >= source.capacity) continue;
    if (source.refillsAt === null) {
      edit(draft.sources, source).refillsAt = draft.before.tick + REFILL_TICKS;
    } else if (source.refillsAt <= draft.tick) {
      recordGain(draft, source, source.capacity - source.energy);
      const refilled = edit(draft.sources, source);
      refilled.energy = source.capacity;
      refilled.refillsAt = null;
    }
  }
}
