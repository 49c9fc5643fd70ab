import { freeName, tidyName } from '../../levels/names.ts';
import type { Plan } from '../../run/plan.ts';
import {
  PLAN_NEEDS_NAME,
  planDeleted,
  planForked,
  planSavedAnew,
} from '../../words/editing/notices.ts';
import { notify } from '../notices.ts';
import { patch } from '../patch.ts';
import { rerun } from '../playback/playback.ts';
import type { GameState } from '../state.ts';
import { DRAFTS, NOTHING_SAVED, type Saved, type SavedPlan } from './saved.ts';

/** The player's named plans for the level on show. */
export function plansForLevel(state: Pick<GameState, 'saved' | 'levelKey'>): readonly SavedPlan[] {
  return state.saved.plans.filter((plan) => plan.level === state.levelKey);
}

/** Records the open plan among the saves. One that had no id becomes a new plan. */
export function savePlan(state: GameState): GameState {
  const { plans } = state.saved;
  const { plan, level, levelKey, typed } = state;
  const work = { plan, ...(levelKey === DRAFTS && { draft: level }), ...(typed && { typed }) };
  const at = plans.findIndex((each) => each.id === state.planId);
  const old = plans[at];
  if (old)
    return withSaved(state, {
      plans: plans.with(at, { id: old.id, level: old.level, name: old.name, ...work }),
    });
  const serial = state.serial + 1;
  const id = `${state.idPrefix}-${serial}`;
  const name = freeName(state.planName, plansForLevel(state));
  const added = withSaved(patch(state, { serial, planId: id, planName: name }), {
    plans: [...plans, { id, level: levelKey, name, ...work }],
  });
  return bookmark(added, id);
}

export function openPlan(state: GameState, id: string): GameState {
  const found = plansForLevel(state).find((each) => each.id === id);
  return found ? bookmark(switchTo(state, id, found), id) : state;
}

export function addPlan(state: GameState, name: string, plan: Plan): GameState {
  if (state.readOnly) return state;
  return savePlan(switchTo(state, null, { name: tidyName(name) || 'My plan', plan }));
}

export function renamePlan(state: GameState, id: string, typed: string): GameState {
  const wanted = tidyName(typed);
  if (!wanted) return notify(state, 'refusal', PLAN_NEEDS_NAME);
  const name = freeName(
    wanted,
    plansForLevel(state).filter((each) => each.id !== id),
  );
  const plans = state.saved.plans.map((each) => (each.id === id ? patch(each, { name }) : each));
  return patch(withSaved(state, { plans }), id === state.planId ? { planName: name } : {});
}

export function deletePlan(state: GameState, id: string): GameState {
  const gone = state.saved.plans.find((each) => each.id === id);
  if (!gone) return state;
  const rest = withSaved(state, {
    plans: state.saved.plans.filter((each) => each !== gone),
    bookmarks: state.saved.bookmarks.filter((each) => each.plan !== id),
  });
  const told = notify(rest, 'info', planDeleted(gone.draft?.name ?? gone.name), {
    type: 'importSaved',
    saved: { ...NOTHING_SAVED, plans: [gone], settings: state.saved.settings },
  });
  if (id !== state.planId) return told;
  const [other] = plansForLevel(told);
  return other
    ? openPlan(told, other.id)
    : switchTo(told, null, { name: 'My plan', plan: state.starter });
}

/** Another tab changed a plan first. Theirs keeps the id, and ours goes on as a plan of its own. */
export function forkPlan(
  state: GameState,
  id: string,
  mine: Pick<SavedPlan, 'id' | 'name'>,
  theirs: SavedPlan | null,
): GameState {
  const plans = state.saved.plans.map((each) => (each.id === id ? { ...each, ...mine } : each));
  const forked = withSaved(state, {
    plans: theirs ? [...plans, theirs] : plans,
    bookmarks: state.saved.bookmarks.map((each) =>
      each.plan === id ? { ...each, plan: mine.id } : each,
    ),
  });
  const moved = patch(forked, id === state.planId ? { planId: mine.id, planName: mine.name } : {});
  return notify(moved, 'error', (theirs ? planForked : planSavedAnew)(mine.name));
}

function withSaved(state: GameState, changes: Partial<Saved>): GameState {
  return patch(state, { saved: patch(state.saved, changes) });
}

function bookmark(state: GameState, plan: string): GameState {
  const others = state.saved.bookmarks.filter((each) => each.level !== state.levelKey);
  return withSaved(state, { bookmarks: [...others, { level: state.levelKey, plan }] });
}

/** Each plan has its own past, so undo never carries one plan's edits into another. */
function switchTo(
  state: GameState,
  planId: string | null,
  to: Omit<SavedPlan, 'id' | 'level'>,
): GameState {
  const fresh = { undo: [], redo: [], design: 0, editedTile: null, importNotes: [] };
  const work = { level: to.draft ?? state.level, plan: to.plan, typed: to.typed ?? null };
  return rerun(patch(state, { ...fresh, planId, planName: to.name }), work);
}
