import type { JSX } from 'preact';
import { withFinding } from '../../explain/finding.ts';
import { findingFor } from '../../game/playback/findings.ts';
import { hasLostTrial, type TrialReport } from '../../game/playback/trials.ts';
import type { Level, Trial } from '../../run/level.ts';
import { wavesOf } from '../../run/raids.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import type { IconName } from '../controls/icons.ts';
import { Meter } from '../controls/meter.tsx';
import { describeNumber } from '../format.ts';
import { AskNudge } from '../nudge/ask.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { Bests } from './bests.tsx';

export function TrialsPanel({ state, send }: View): JSX.Element {
  const say = useSay();
  const { trials } = state;
  return (
    <div class="scroll padded" data-scroll>
      <p class="hint">
        A plan passes when it wins from three different starts. Its scores are those of its worst
        trial.
      </p>
      <TrialList state={state} send={send} />
      {trials?.problem && <p class="fault">{say(trials.problem)}</p>}
      <div class="row">
        <Button
          look={trials?.passed ? undefined : 'primary'}
          onPress={() => send({ type: 'startTrials' })}
        >
          Run the trials
        </Button>
        {trials?.passed && (
          <Button look="primary" onPress={() => send({ type: 'showWin', shown: true })}>
            See the result
          </Button>
        )}
        {hasLostTrial(state) && <AskNudge state={state} send={send} />}
      </div>
      <Bests state={state} send={send} />
    </div>
  );
}

function startOf(level: Level, { spawnEnergy, sourceEnergy }: Trial, index: number): string {
  const [wave] = wavesOf(level, index);
  const changes = [
    wave && `The first raid comes at tick ${describeNumber(wave.tick)}.`,
    spawnEnergy !== undefined && `The spawn starts with ${describeNumber(spawnEnergy)}.`,
    sourceEnergy !== undefined && `Sources start with ${describeNumber(sourceEnergy)}.`,
  ];
  return changes.filter(Boolean).join(' ') || (index === 0 ? 'The usual start.' : 'Another seed.');
}

function summaryOf(
  report: TrialReport | undefined,
  { tickLimit }: Level,
): readonly [string, IconName, string] {
  switch (report?.status) {
    case undefined:
      return ['waiting', 'ticks', 'Not run yet'];
    case 'running':
      return [
        'running',
        'ticks',
        `Tick ${describeNumber(report.tick)} of ${describeNumber(tickLimit)}`,
      ];
    case 'cancelled':
      return ['cancelled', 'minus', 'Cancelled'];
    case 'crashed':
      return ['lost', 'warning', 'Crashed'];
    case 'done': {
      const { outcome, tick } = report.result;
      return outcome === 'won'
        ? ['won', 'check', `Won at tick ${describeNumber(tick)}`]
        : [
            'lost',
            'close',
            `${tick < tickLimit ? 'Lost at' : 'Not won by'} tick ${describeNumber(tick)}`,
          ];
    }
  }
}

export function TrialList({ state, send }: View): JSX.Element {
  const say = useSay();
  const { level, trials } = state;
  return (
    <ol class="trials" aria-label="Trials">
      {level.trials.map((start, trial) => {
        const report = trials?.attempts[trial]?.report;
        const [look, icon, summary] = summaryOf(report, level);
        const cause =
          report?.status === 'done'
            ? report.result.cause && say(withFinding(report.result.cause, findingFor(state, trial)))
            : report?.status === 'crashed' && say(report.cause);
        return (
          <li key={trial} class={`trial ${look}`} data-trial={look}>
            <Icon name={icon} />
            <span class="trial-words">
              <b>Trial {trial + 1}</b> {summary}
              <small>
                {startOf(level, start, trial)} {cause}
              </small>
              {report?.status === 'running' && <Meter share={report.tick / level.tickLimit} />}
            </span>
            {report?.status === 'running' && (
              <Button onPress={() => send({ type: 'cancelTrial', trial })}>Cancel</Button>
            )}
            {(report?.status === 'cancelled' || report?.status === 'crashed') && (
              <Button onPress={() => send({ type: 'retryTrial', trial })}>Retry</Button>
            )}
            <Button onPress={() => send({ type: 'watchTrial', trial })}>Watch</Button>
          </li>
        );
      })}
    </ol>
  );
}
