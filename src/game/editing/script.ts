import { describeThrown } from '../../levels/format/bad-input.ts';
import { checkPlan } from '../../levels/format/plan-schema.ts';
import { checkSize } from '../../levels/format/validate.ts';
import type { Module, Plan } from '../../run/plan.ts';
import { SCRIPT_APPLIED } from '../../words/editing/changes.ts';
import { moduleRemoved, NO_MAIN_MODULE } from '../../words/editing/notices.ts';
import { THE_PLAN } from '../../words/input/names.ts';
import { describeExcess } from '../../words/input/plan.ts';
import { notify } from '../notices.ts';
import { patch } from '../patch.ts';
import { addPlan, savePlan } from '../saves/saved-plans.ts';
import type { GameState } from '../state.ts';
import { accept } from './undo.ts';

export function allowsScripts({ level, readOnly }: GameState): boolean {
  return level.offer.script !== false && !readOnly;
}

/** The code in the editor: what has been typed, or else what is running. */
export function modulesOf({ typed, plan }: GameState): readonly Module[] {
  return typed ?? plan.script?.modules ?? [];
}

/** Typing is saved at once, but runs nothing until it is applied. */
export function typeCode(state: GameState, { name, code }: Module): GameState {
  const modules = modulesOf(state);
  const at = modules.findIndex((module) => module.name === name);
  return withTyped(state, at < 0 ? [...modules, { name, code }] : modules.with(at, { name, code }));
}

export function removeModule(state: GameState, name: string): GameState {
  const gone = modulesOf(state).find((module) => module.name === name);
  if (!gone || name === 'main') return state;
  const rest = withTyped(
    state,
    modulesOf(state).filter((module) => module !== gone),
  );
  return notify(rest, 'info', moduleRemoved(name), { type: 'typeCode', module: gone });
}

function withTyped(state: GameState, typed: readonly Module[]): GameState {
  return state.plan.script && !state.readOnly ? savePlan(patch(state, { typed })) : state;
}

/** Runs the script again from tick 0, even if it is unchanged. */
export function applyCode(state: GameState): GameState {
  if (!state.plan.script) return state;
  try {
    const plan = checked({ ...state.plan, script: { modules: modulesOf(state) } });
    return accept(patch(state, { typed: null }), {
      type: 'change',
      plan,
      says: SCRIPT_APPLIED,
    });
  } catch (thrown) {
    return notify(state, 'error', describeThrown(thrown));
  }
}

/** Read back as a file would be, so that a broken limit is found now and not when it is opened. */
function checked(plan: Plan): Plan {
  const text = JSON.stringify(plan);
  checkSize(text, THE_PLAN);
  return checkPlan(JSON.parse(text));
}

/** Loads modules as a new plan. With no `main` they join a copy of the open script, or one alone is it. */
export function loadBot(state: GameState, name: string, modules: readonly Module[]): GameState {
  if (!allowsScripts(state)) return notify(state, 'error', describeExcess({ type: 'script' }));
  const hasMain = modules.some((module) => module.name === 'main');
  const kept = hasMain
    ? []
    : modulesOf(state).filter((old) => modules.every((module) => module.name !== old.name));
  const [only] = modules;
  const all =
    !hasMain && kept.length === 0 && modules.length === 1 && only
      ? [{ ...only, name: 'main' }]
      : [...kept, ...modules];
  if (all.every((module) => module.name !== 'main')) return notify(state, 'error', NO_MAIN_MODULE);
  try {
    const plan = checked({
      version: 1,
      designs: [],
      pieces: state.plan.pieces,
      script: { modules: all },
    });
    return patch(addPlan(state, name, plan), { tab: 'plan', dialog: null });
  } catch (thrown) {
    return notify(state, 'error', describeThrown(thrown));
  }
}
