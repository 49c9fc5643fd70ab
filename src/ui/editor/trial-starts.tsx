import type { JSX } from 'preact';
import { type FormProps, NumberRow, OptionalNumberRow, Section } from './form.tsx';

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
