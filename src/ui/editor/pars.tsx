import type { JSX } from 'preact';
import { scoresFor } from '../../game/saves/progress.ts';
import { scoreNames } from '../../run/scores/scores.ts';
import { Button } from '../controls/button.tsx';
import { SCORE_WORDS } from '../scores.ts';
import type { View } from '../view.ts';
import { type FormProps, OptionalNumberRow, Section } from './form.tsx';

export function StarterAndPars({ state, send, level, change }: View & FormProps): JSX.Element {
  const { plan, trials } = state;
  const names = scoreNames(level);
  const takePars = (): void => {
    const passed = trials?.passed;
    if (passed)
      change({
        par: Object.fromEntries(scoresFor(level, plan).map((name) => [name, passed[name]])),
      });
  };
  return (
    <Section title="Starter plan and pars">
      <p class="hint">Make a plan in the Plan tab and press Play, as a player would.</p>
      <div class="row">
        <Button onPress={() => change({ starter: plan })}>Make this plan the starter</Button>
        <Button
          onPress={() => send({ type: 'edit', edit: { type: 'replacePlan', plan: level.starter } })}
        >
          Open the starter
        </Button>
      </div>
      {names.map((name) => (
        <OptionalNumberRow
          key={name}
          label={`${SCORE_WORDS[name].title} par`}
          value={level.par[name]}
          onChange={(value) => change({ par: { ...level.par, [name]: value } })}
        />
      ))}
      {names.length > 0 && (
        <div class="row">
          <Button icon="star" disabled={!trials?.passed} onPress={takePars}>
            Take the pars from this win
          </Button>
          {!trials?.passed && <small>Win all three trials first.</small>}
        </div>
      )}
    </Section>
  );
}
