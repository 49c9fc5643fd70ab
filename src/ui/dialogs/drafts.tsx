import type { JSX } from 'preact';
import { DRAFTS } from '../../game/saves/saved.ts';
import { blankLevel } from '../../levels/blank-level.ts';
import type { Level } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import { Button } from '../controls/button.tsx';
import type { View } from '../view.ts';
import { Thumbnail } from './thumbnail.tsx';

/** The way into the editor, and the drafts made there. */
export function Drafts({ state, send }: View): JSX.Element {
  const start = (level: Level, plan: Plan): void =>
    send({ type: 'startDraft', level, plan, notes: [] });
  const open = (id: string, level: Level): void => {
    send({ type: 'visit', destination: { key: DRAFTS, level } });
    send({ type: 'openPlan', id });
  };
  const blank = (): void => {
    const level = blankLevel();
    start(level, level.starter);
  };
  return (
    <section class="drafts">
      <h3 class="heading">Your own levels</h3>
      <div class="row">
        <Button icon="plus" onPress={blank}>
          New level
        </Button>
        <Button icon="copy" onPress={() => start(state.level, state.plan)}>
          Edit a copy of this level
        </Button>
        <Button icon="upload" onPress={() => send({ type: 'openDialog', dialog: 'import' })}>
          Import a room
        </Button>
      </div>
      <ul class="level-list">
        {state.saved.plans.map(
          ({ id, draft }) =>
            draft && (
              <li key={id} class="draft">
                <button
                  type="button"
                  class="level"
                  aria-current={id === state.planId}
                  onClick={() => open(id, draft)}
                >
                  <Thumbnail level={draft} />
                  <b>{draft.name}</b>
                </button>
                <Button
                  icon="bin"
                  label={`Delete ${draft.name}`}
                  onPress={() => send({ type: 'deletePlan', id })}
                />
              </li>
            ),
        )}
      </ul>
    </section>
  );
}
