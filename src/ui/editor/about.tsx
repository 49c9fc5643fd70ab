import type { JSX } from 'preact';
import { LIMITS } from '../../levels/limits.ts';
import { MAX_ROOM_SIZE } from '../../world/terrain.ts';
import { type FormProps, NumberRow, OptionalNumberRow, Section, TextRow } from './form.tsx';

function idFor(name: string): string {
  const letters = name.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  return (
    letters
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, LIMITS.nameLength) ?? 'my-level'
  );
}

/** New rows and columns are rock. A size out of range is left for the level's checks to name. */
function resized(rows: readonly string[], width: number, height: number): string[] {
  const within = (size: number): number => Math.min(MAX_ROOM_SIZE + 1, size || 0);
  return Array.from({ length: within(height) }, (_, y) =>
    (rows[y] ?? '').padEnd(within(width), '#').slice(0, within(width)),
  );
}

export function About({ level, change }: FormProps): JSX.Element {
  const { name, text, terrain, hints = [] } = level;
  const [width, height] = [terrain[0]?.length ?? 0, terrain.length];
  const setHint = (index: number, hint: string): void =>
    change({ hints: [...hints, ''].with(index, hint).filter((each) => each.trim()) });
  return (
    <Section title="Name, text and size">
      <TextRow
        label="Name"
        value={name}
        onChange={(typed) => change({ name: typed, id: idFor(typed) })}
      />
      <TextRow label="Text" value={text} onChange={(typed) => change({ text: typed })} />
      {[...hints, ''].slice(0, LIMITS.hints).map((hint, index) => (
        <TextRow
          key={index}
          label={`Hint ${index + 1}`}
          value={hint}
          onChange={(typed) => setHint(index, typed)}
        />
      ))}
      <NumberRow
        label="Width"
        value={width}
        onChange={(to) => change({ terrain: resized(terrain, to, height) })}
      />
      <NumberRow
        label="Height"
        value={height}
        onChange={(to) => change({ terrain: resized(terrain, width, to) })}
      />
      <NumberRow
        label="Controller level"
        value={level.controllerLevel}
        onChange={(controllerLevel) => change({ controllerLevel })}
      />
    </Section>
  );
}

export function TrialStarts({ level: { trials }, change }: FormProps): JSX.Element {
  return (
    <Section title="Trials">
      <p class="hint">
        Each trial’s seed picks the raids’ timing and way in. An empty box leaves the room as it is.
      </p>
      {trials.map((trial, index) => {
        const set = (changes: Partial<typeof trial>): void => {
          const [first = trial, second = trial, third = trial] = trials.with(index, {
            ...trial,
            ...changes,
          });
          change({ trials: [first, second, third] });
        };
        const label = `Trial ${index + 1}`;
        return (
          <>
            <NumberRow
              label={`${label} seed`}
              value={trial.seed}
              onChange={(seed) => set({ seed })}
            />
            <OptionalNumberRow
              label={`${label} spawn energy`}
              value={trial.spawnEnergy}
              onChange={(spawnEnergy) => set({ spawnEnergy })}
            />
            <OptionalNumberRow
              label={`${label} source energy`}
              value={trial.sourceEnergy}
              onChange={(sourceEnergy) => set({ sourceEnergy })}
            />
          </>
        );
      })}
    </Section>
  );
}
