import { freeName } from '../../levels/names.ts';
import { hashData } from '../../world/state/hash.ts';
import { patch } from '../patch.ts';
import type { GameState } from '../state.ts';
import { mergeProgress } from './progress.ts';
import type { Progress, Saved, SavedPlan } from './saved.ts';
import { openPlan, plansForLevel } from './saved-plans.ts';

/** Adds a backup to what the player has. No plan, star or level that was here is lost. */
export function importSaved(state: GameState, incoming: Saved): GameState {
  const { saved, idPrefix } = state;
  let { serial } = state;
  const plans = [...saved.plans];
  for (const plan of incoming.plans) {
    const siblings = plans.filter((each) => each.level === plan.level);
    if (siblings.some((each) => isSamePlan(each, plan))) continue;
    const id = plans.some((each) => each.id === plan.id) ? `${idPrefix}-${++serial}` : plan.id;
    plans.push({ ...plan, id, name: freeName(plan.name, siblings) });
  }
  const merged = patch(state, {
    serial,
    saved: {
      plans,
      progress: mergeAll(saved.progress, incoming.progress),
      levels: addNew(saved.levels, incoming.levels, (level) => level.key),
      bookmarks: addNew(saved.bookmarks, incoming.bookmarks, (bookmark) => bookmark.level),
      settings: { ...incoming.settings, lastLevel: saved.settings.lastLevel },
    },
  });
  const isUntouched = state.planId === null && state.plan === state.starter && !state.readOnly;
  const marked = merged.saved.bookmarks.find((each) => each.level === state.levelKey)?.plan;
  const id = marked ?? plansForLevel(merged)[0]?.id;
  return isUntouched && id ? openPlan(merged, id) : merged;
}

/** A plan that an earlier import had to rename is still the same plan. */
function isSamePlan(mine: SavedPlan, theirs: SavedPlan): boolean {
  const stem = (plan: SavedPlan): string => plan.name.replace(/ \d+$/, '');
  const isRelated = mine.id === theirs.id || stem(mine) === stem(theirs);
  return (
    isRelated &&
    hashData([mine.plan, mine.draft ?? null, mine.typed ?? null]) ===
      hashData([theirs.plan, theirs.draft ?? null, theirs.typed ?? null])
  );
}

function addNew<Item>(
  mine: readonly Item[],
  theirs: readonly Item[],
  keyOf: (item: Item) => string,
): readonly Item[] {
  const known = new Set(mine.map(keyOf));
  return [...mine, ...theirs.filter((item) => !known.has(keyOf(item)))];
}

function mergeAll(mine: readonly Progress[], theirs: readonly Progress[]): readonly Progress[] {
  const merged = mine.map((earlier) => {
    const later = theirs.find((each) => each.level === earlier.level);
    return later ? mergeProgress(earlier, later) : earlier;
  });
  return addNew(merged, theirs, (each) => each.level);
}
