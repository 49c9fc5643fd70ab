import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import {
  countWins,
  type Forecast,
  forecastPlan,
  passingScores,
  presentForecast,
} from '../../game/playback/forecast.ts';
import { scoresFor } from '../../game/saves/progress.ts';
import type { Scores } from '../../run/level.ts';
import { countCards } from '../../run/scores/scores.ts';
import { wholePercent } from '../../words/goals/figure.ts';
import {
  describeChange,
  describeNearness,
  describeWins,
  LOOKING_AHEAD,
  OVER_LIMIT,
} from '../../words/goals/forecast.ts';
import type { Message } from '../../words/message.ts';
import { SCORE_LABELS } from '../../words/search/scores.ts';
import { Icon } from '../controls/icon.tsx';
import { classes, describeNumber } from '../format.ts';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './forecast.css?inline';

/** How the plan under the pointer would do in its trials, against the plan on show. */
export function ForecastCaption({ state }: View): JSX.Element {
  const anchor = useRef<HTMLSpanElement>(null);
  useStyles(anchor, styles);
  return (
    <span ref={anchor} class="forecast-anchor">
      {forecastPlan(state) && <Outcome state={state} />}
    </span>
  );
}

function Outcome({ state }: Pick<View, 'state'>): JSX.Element | null {
  const say = useSay();
  const { level, plan, drag } = state;
  const forecast = drag?.forecast;
  if (!forecast) {
    return (
      <span class="caption thinking">
        <Icon name="eye" />
        {say(LOOKING_AHEAD)}
      </span>
    );
  }
  if (forecast.length === 0) return null;
  const present = presentForecast(state);
  const scores = passingScores(forecast);
  const before: Partial<Scores> = passingScores(present) ?? { cards: countCards(plan) };
  return (
    <span class={classes('caption forecast', scores ? 'wins' : 'fails')}>
      <span>
        <Icon name={scores ? 'check' : 'warning'} />
        {say(describeWins(countWins(forecast), forecast.length))}
      </span>
      {scores ? (
        <span class="forecast-scores">
          {scoresFor(level, plan).map((name) => {
            const change = before[name] === undefined ? null : scores[name] - before[name];
            return (
              <span key={name}>
                <small>{say(SCORE_LABELS[name])}</small> {describeNumber(scores[name])}{' '}
                {change !== null && (
                  <small class={classes(change < 0 && 'better', change > 0 && 'worse')}>
                    {say(describeChange(change))}
                  </small>
                )}
              </span>
            );
          })}
        </span>
      ) : (
        <small>{say(shortfallOf(forecast, present))}</small>
      )}
    </span>
  );
}

function shortfallOf(forecast: Forecast, present: Forecast | null): Message {
  const limit = forecast.find(({ overLimit }) => overLimit)?.overLimit;
  if (limit) return OVER_LIMIT[limit];
  return describeNearness(worstPercent(forecast), present?.length ? worstPercent(present) : null);
}

function worstPercent(forecast: Forecast): number {
  return wholePercent(Math.min(...forecast.map(({ share }) => share)));
}
