import { changeDone, REDONE, UNDONE } from '../../words/editing/announcements.ts';
import { READ_ONLY } from '../../words/editing/notices.ts';
import type { Message } from '../../words/message.ts';
import { dismissRefusals, notify } from '../notices.ts';
import { patch } from '../patch.ts';
import { rerun } from '../playback/playback.ts';
import { savePlan } from '../saves/saved-plans.ts';
import type { GameState, Work } from '../state.ts';
import type { EditResult } from './edit-result.ts';

/** Plans share all that they have in common, so even this many cost little. */
const UNDO_DEPTH = 500;

/** Carries out a result: an edit that can be undone, a refusal in words, or nothing. */
export function accept(state: GameState, result: EditResult): GameState {
  if (result.type === 'nothing') return state;
  if (result.type === 'refusal') return notify(state, 'refusal', result.says);
  if (state.readOnly) return notify(state, 'refusal', READ_ONLY);
  const { plan, level = state.level, design = state.design, tile = state.editedTile } = result;
  const typed = result.isFreshStart ? null : state.typed;
  if (plan === state.plan && level === state.level && typed === state.typed) return state;
  const remembered = patch(dismissRefusals(state), {
    undo: [...state.undo, workOf(state)].slice(-UNDO_DEPTH),
    redo: [],
    design,
    editedTile: tile,
  });
  return withWork(remembered, { level, plan, typed }, changeDone(result.says));
}

export function undo(state: GameState): GameState {
  const stacks = { undo: state.undo.slice(0, -1), redo: [...state.redo, workOf(state)] };
  return goBackTo(state, state.undo.at(-1), stacks, UNDONE);
}

export function redo(state: GameState): GameState {
  const stacks = { undo: [...state.undo, workOf(state)], redo: state.redo.slice(0, -1) };
  return goBackTo(state, state.redo.at(-1), stacks, REDONE);
}

function workOf({ level, plan, typed }: GameState): Work {
  return { level, plan, typed };
}

/** Opens the design that changes, so that the player sees it happen. */
function goBackTo(
  state: GameState,
  work: Work | undefined,
  stacks: Pick<GameState, 'undo' | 'redo'>,
  says: Message,
): GameState {
  if (!work || state.readOnly) return state;
  const changed = work.plan.designs.findIndex((design) => !state.plan.designs.includes(design));
  return withWork(
    patch(state, { ...stacks, design: changed < 0 ? state.design : changed }),
    work,
    says,
  );
}

function withWork(state: GameState, work: Work, announcement: Message): GameState {
  const design = Math.max(0, Math.min(state.design, work.plan.designs.length - 1));
  return savePlan(rerun(patch(state, { announcement, design }), work));
}
