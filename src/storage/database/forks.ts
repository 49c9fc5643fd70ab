import type { Saved, SavedPlan } from '../../game/saves/saved.ts';
import { LIMITS } from '../../levels/format/limits.ts';
import type { Entry } from '../entries.ts';

/** A plan that two tabs changed. The other tab keeps `id`, and this tab's version is now `mine`. */
export interface Fork {
  readonly id: string;
  readonly mine: SavedPlan;
  /** Null when the other tab deleted the plan, or saved it in a newer format. */
  readonly theirs: SavedPlan | null;
}

const SUFFIX = ' (copy)';

export function copyName(name: string): string {
  const start = name.slice(0, LIMITS.nameLength - SUFFIX.length);
  // The cut may fall inside an emoji.
  return start.replace(/\p{Surrogate}$/u, '') + SUFFIX;
}

/** The entry as it will be once the game has renamed its plan. */
export function afterFork(entry: Entry, { id, mine }: Fork): Entry {
  if (entry.kind === 'plan' && entry.value.id === id) {
    return { kind: 'plan', value: { ...entry.value, id: mine.id, name: mine.name } };
  }
  if (entry.kind === 'bookmark' && entry.value.plan === id) {
    return { kind: 'bookmark', value: { ...entry.value, plan: mine.id } };
  }
  return entry;
}

/** Whether the game has acted on the news, so that `id` now means the other tab's plan. */
export function hasHeard({ plans }: Saved, { id, mine, theirs }: Fork): boolean {
  const underOldId = plans.find((plan) => plan.id === id) ?? null;
  return underOldId === theirs || plans.some((plan) => plan.id === mine.id);
}
