import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { draftProblems } from '../../game/editor/problems.ts';
import { Icon } from '../controls/icon.tsx';
import { classes, sentence } from '../format.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

export function Problems({ state, send }: View): JSX.Element {
  const say = useSay();
  const { level, importNotes } = state;
  const { faults, advice } = useMemo(() => draftProblems(level), [level]);
  useLayoutEffect(() => {
    const tiles = [...faults, ...advice].flatMap(({ at }) => at ?? []);
    send({ type: 'markProblems', tiles });
  }, [faults, advice]);
  return (
    <>
      <ul class="problems" aria-label="Problems">
        {[...faults, ...advice].map(({ text, at }, index) => (
          <li key={say(text)} class={classes(index < faults.length && 'is-fault')}>
            <Icon name={index < faults.length ? 'warning' : 'info'} />
            <span class="spacer">{sentence(say(text))}</span>
            {at && (
              <button
                type="button"
                class="button small"
                onClick={() => send({ type: 'selectTile', tile: at })}
              >
                Show
              </button>
            )}
          </li>
        ))}
        {faults.length + advice.length === 0 && (
          <li class="is-well">
            <Icon name="check" /> No problems found.
          </li>
        )}
      </ul>
      {importNotes.length > 0 && (
        <section class="form-card" aria-label="Notes on the import">
          <h3>Notes on the import</h3>
          {importNotes.map(say).map((note) => (
            <p key={note} class="hint">
              {note}
            </p>
          ))}
        </section>
      )}
    </>
  );
}
