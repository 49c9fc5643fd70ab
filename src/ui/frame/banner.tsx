import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { withFinding } from '../../explain/finding.ts';
import { findingFor, troubleIn, troubleKey } from '../../game/playback/findings.ts';
import { isShared } from '../../game/state.ts';
import { planProblems } from '../../levels/checks/plan-problems.ts';
import { describeExcess } from '../../words/input/plan.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { describeNumber } from '../format.ts';
import { HandBar } from '../hand/hand-bar.tsx';
import { AskNudge } from '../nudge/ask.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

/** The one most pressing thing to say, in place of the lesson. */
export function Banner({ state, send }: View): JSX.Element | null {
  const say = useSay();
  const { playback, drag, level, plan } = state;
  const { moment, wanted, run } = playback;
  const { tick } = moment.world;
  const trouble = useMemo(() => troubleIn(playback), [troubleKey(playback), plan, run.trial]);
  const [problem] = useMemo(() => planProblems(level, plan), [level, plan]);

  if (drag && drag.hand !== 'pointer') return <HandBar state={state} send={send} drag={drag} />;
  if (state.nudging) return null;
  if (trouble) {
    return (
      <div class="banner trouble" role="alert">
        <Icon name="warning" />
        <p>
          <b>{moment.outcome === 'lost' ? 'Not this time.' : 'Stalled.'}</b>{' '}
          {say(withFinding(trouble, findingFor(state, run.trial)))}
        </p>
        <AskNudge state={state} send={send} />
        <Button icon="restart" onPress={() => send({ type: 'restart' })}>
          Rewind
        </Button>
      </div>
    );
  }
  if (moment.outcome === 'won' && wanted === null && !state.showsWin) {
    return (
      <div class="banner won">
        <Icon name="check" />
        <p>
          <b>This plan wins</b> at tick {describeNumber(tick)}.
        </p>
        <Button look={state.trials ? undefined : 'primary'} onPress={() => send({ type: 'play' })}>
          Watch it
        </Button>
        <Button
          look={state.trials ? 'primary' : undefined}
          onPress={() => send({ type: 'showWin', shown: true })}
        >
          {state.trials ? 'See the result' : 'Try all three trials'}
        </Button>
      </div>
    );
  }
  if (problem) {
    return (
      <div class="banner trouble">
        <Icon name="warning" />
        <p>
          <b>This plan runs, but cannot pass.</b> {say(describeExcess(problem))}
        </p>
      </div>
    );
  }
  if (!isShared(state) || state.readOnly || playback.hasRun) return null;
  return (
    <div class="banner">
      <Icon name="share" />
      <p>
        <b>A shared plan.</b> Your own are untouched, and an edit makes a copy.
      </p>
    </div>
  );
}
