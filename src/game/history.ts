import type { Plan } from '../run/plan.ts';
import { notify } from './notices.ts';
import { patch } from './patch.ts';
import { rerun } from './playback.ts';
import { savePlan } from './shelf.ts';
import type { GameState } from './state.ts';
import type { Verdict } from './verdict.ts';

/** Plans share all that they have in common, so even this many cost little. */
const UNDO_DEPTH = 500;

/** Carries out a verdict: an edit that can be undone, a refusal in words, or nothing. */
export function accept(state: GameState, verdict: Verdict): GameState {
  if (verdict.type === 'nothing') return state;
  if (verdict.type === 'refusal') return notify(state, 'refusal', verdict.says);
  if (state.readOnly) return notify(state, 'refusal', 'This game is read-only.');
  if (verdict.plan === state.plan) return state;
  const remembered = patch(state, {
    undo: [...state.undo, state.plan].slice(-UNDO_DEPTH),
    redo: [],
    design: verdict.design ?? state.design,
    notices: state.notices.filter((notice) => notice.tone !== 'refusal'),
  });
  return withPlan(remembered, verdict.plan, `Done: ${verdict.says}.`);
}

export function undo(state: GameState): GameState {
  const plan = state.undo.at(-1);
  if (!plan || state.readOnly) return state;
  const stacks = { undo: state.undo.slice(0, -1), redo: [...state.redo, state.plan] };
  return withPlan(patch(state, { ...stacks, design: changedDesign(state, plan) }), plan, 'Undone.');
}

export function redo(state: GameState): GameState {
  const plan = state.redo.at(-1);
  if (!plan || state.readOnly) return state;
  const stacks = { undo: [...state.undo, state.plan], redo: state.redo.slice(0, -1) };
  return withPlan(patch(state, { ...stacks, design: changedDesign(state, plan) }), plan, 'Redone.');
}

/** An undo opens the design that it changes, so that the player sees it happen. */
function changedDesign(state: GameState, plan: Plan): number {
  const changed = plan.designs.findIndex((design) => !state.plan.designs.includes(design));
  return changed < 0 ? state.design : changed;
}

function withPlan(state: GameState, plan: Plan, announcement: string): GameState {
  const edited = patch(state, {
    plan,
    announcement,
    design: Math.max(0, Math.min(state.design, plan.designs.length - 1)),
    drag: null,
    trials: null,
    showsWin: false,
  });
  return savePlan(rerun(edited));
}
