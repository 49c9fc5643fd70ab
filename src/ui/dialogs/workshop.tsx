import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DRAFTS } from '../../game/saved.ts';
import { blankLevel } from '../../levels/blank-level.ts';
import { sandboxLevel } from '../../levels/sandbox.ts';
import type { Level } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import { Field, readNumber } from '../field.tsx';
import { Button } from '../icon.tsx';
import type { View } from '../view.ts';
import { Thumbnail } from './thumbnail.tsx';

const MOST_SEEDS = 999_999;

/** Any seed makes a room, with everything on offer and no goal. */
export function Sandbox({ send }: Pick<View, 'send'>): JSX.Element {
  const [level, setLevel] = useState(() => ({ seed: 1, room: sandboxLevel(1) }));
  const choose = (seed: number): void => {
    if (seed >= 1 && seed <= MOST_SEEDS) setLevel({ seed, room: sandboxLevel(seed) });
    else
      send({
        type: 'notify',
        tone: 'refusal',
        text: 'A seed is a whole number from 1 to 999,999.',
      });
  };
  const { room, seed } = level;
  return (
    <section class="sandbox">
      <h3 class="heading">Sandbox</h3>
      <div class="level-list">
        <button
          type="button"
          class="level"
          data-level={room.id}
          onClick={() => send({ type: 'visit', destination: { key: room.id, level: room } })}
        >
          <Thumbnail level={room} />
          <b>{room.name}</b>
        </button>
        <div class="seed">
          <p class="hint">Everything on offer, and no goal. Each seed is another room.</p>
          <div class="row">
            <Field
              look="text-box"
              label="Seed"
              numeric
              value={String(seed)}
              onCommit={(typed) => choose(readNumber(typed))}
            />
            <Button onPress={() => choose((seed % MOST_SEEDS) + 1)}>Another</Button>
          </div>
        </div>
      </div>
    </section>
  );
}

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
