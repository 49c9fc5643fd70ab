import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { passingScores, presentForecast, showsForecast } from '../../game/playback/forecast.ts';
import { scoresFor } from '../../game/saves/progress.ts';
import type { Scores } from '../../run/level.ts';
import { type LimitName, limitUses } from '../../run/limits.ts';
import { wholePercent } from '../../words/goals/figure.ts';
import { describeGoal } from '../../words/goals/goals.ts';
import { describeLimitUse } from '../../words/goals/limits.ts';
import { type Message, msg } from '../../words/message.ts';
import { SCORE_LABELS } from '../../words/search/scores.ts';
import { Icon } from '../controls/icon.tsx';
import { Dialog } from '../dialogs/dialog.tsx';
import { describeNumber } from '../format.ts';
import { useSay } from '../say.ts';
import { SCORE_WORDS } from '../scores.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './scores-dialog.css?inline';

const LIMIT_HELP: Readonly<Record<LimitName, Message>> = {
  cost: msg('The run is lost if its cost goes over. Creeps that the plan asks for count already.'),
  cards: msg('The run is lost if the plan has more. Conditions count as cards.'),
  creeps: msg('The run is lost if more are spawned, even to replace the dead.'),
};

/** What the figures in the header mean, and those of each trial. */
export function ScoresDialog({ state, send }: View): JSX.Element {
  const say = useSay();
  const { level, plan, playback } = state;
  const table = useRef<HTMLTableElement>(null);
  useStyles(table, styles);
  const forecast = ((showsForecast(state) || state.trials) && presentForecast(state)) || [];
  const passing = passingScores(forecast);
  const names = scoresFor(level, plan);
  const cells = (scores: Partial<Scores>): JSX.Element[] =>
    names.map((name) => (
      <td key={name}>{scores[name] === undefined ? '–' : describeNumber(scores[name])}</td>
    ));
  return (
    <Dialog title={say(msg('Goal and scores'))} look="scores-dialog" send={send}>
      <p>
        <b>{say(describeGoal(level))}</b>
        <small>
          {say(
            msg('The run ends at tick {tick, number} at the latest.', { tick: level.tickLimit }),
          )}{' '}
          {level.goal.type === 'deliver' &&
            say(
              msg('Only energy that creeps bring counts. A spawn also refills slowly by itself.'),
            )}
        </small>
      </p>
      {limitUses(level, plan, playback.run.first, playback.moment).map((use) => (
        <p key={use.on}>
          <b>{say(describeLimitUse(use))}</b>
          <small>{say(LIMIT_HELP[use.on])}</small>
        </p>
      ))}
      <table ref={table}>
        <thead>
          <tr>
            <td />
            {names.map((name) => (
              <th key={name} scope="col">
                {say(SCORE_LABELS[name])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {forecast.map(({ trial, outcome, scores, share }) => (
            <tr key={trial}>
              <th scope="row">{say(msg('Trial {trial}', { trial: trial + 1 }))}</th>
              {outcome === 'won' ? (
                cells(scores)
              ) : (
                <td class="fault" colSpan={names.length}>
                  {say(msg('lost, at {percent}% of the goal', { percent: wholePercent(share) }))}
                </td>
              )}
            </tr>
          ))}
          {passing && (
            <tr class="counts">
              <th scope="row">{say(msg('Worst'))}</th>
              {cells(passing)}
            </tr>
          )}
          <tr>
            <th scope="row">{say(msg('Par'))}</th>
            {cells(level.par)}
          </tr>
        </tbody>
      </table>
      <p class="hint">
        {say(
          msg(
            'A plan has to win all three trials. The worst of each score counts, and earns a star if it is at or under par. Play into the win, or run the trials, to collect it.',
          ),
        )}
      </p>
      <ul>
        {names.map((name) => (
          <li key={name}>
            <Icon name={name} />
            {SCORE_WORDS[name].help}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
