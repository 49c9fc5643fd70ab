import { describeThrown } from '../../levels/format/bad-input.ts';
import { checkDraft } from '../../levels/format/level-schema.ts';
import { freeName, levelIdFor } from '../../levels/names.ts';
import type { Level } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import { LEVEL_CHANGED } from '../../words/editing/editor.ts';
import type { Message } from '../../words/message.ts';
import { refuse } from '../editing/edit-result.ts';
import { accept } from '../editing/undo.ts';
import { patch } from '../patch.ts';
import { DRAFTS } from '../saves/saved.ts';
import { savePlan } from '../saves/saved-plans.ts';
import type { GameState } from '../state.ts';
import { visit } from '../visit.ts';
import { withKitThatFits } from './change-level.ts';

/** Opens a level in the editor as a new draft. `notes` say what an import left out. */
export function startDraft(
  state: GameState,
  level: Level,
  plan: Plan,
  notes: readonly Message[],
): GameState {
  if (state.readOnly) return state;
  const drafts = state.saved.plans.flatMap(({ draft }) => draft ?? []);
  const name = freeName(level.name, drafts);
  const own = name === level.name ? level : { ...level, name, id: levelIdFor(name) };
  const opened = visit(state, { key: DRAFTS, level: own, shared: plan });
  return savePlan(patch(opened, { planName: name, importNotes: notes }));
}

/** A change typed into the editor's forms. It passes the same checks as a file. */
export function editLevel(state: GameState, changes: Partial<Level>): GameState {
  if (state.levelKey !== DRAFTS) return state;
  try {
    const typed = checkDraft({ ...state.level, ...changes });
    const level = changes.offer ? typed : withKitThatFits(typed);
    return accept(state, { type: 'change', plan: state.plan, level, says: LEVEL_CHANGED });
  } catch (thrown) {
    return accept(state, refuse(describeThrown(thrown)));
  }
}
