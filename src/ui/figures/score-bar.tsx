import type { JSX } from 'preact';
import {
  countWins,
  lacksForecast,
  passingScores,
  presentForecast,
  showsForecast,
} from '../../game/playback/forecast.ts';
import { scoresFor } from '../../game/saves/progress.ts';
import type { Level } from '../../run/level.ts';
import { type ScoreName, scoresOf } from '../../run/scores/scores.ts';
import { msg } from '../../words/message.ts';
import { Icon } from '../controls/icon.tsx';
import { classes } from '../format.ts';
import { useSay } from '../say.ts';
import { parWords, SCORE_WORDS } from '../scores.ts';
import type { View } from '../view.ts';
import { Counter } from './counter.tsx';

interface ScoreBarProps extends Pick<View, 'state'> {
  readonly onOpen: () => void;
}

/** The worst trial's scores once the plan is known to pass, and until then those of the run on show. */
export function ScoreBar({ state, onOpen }: ScoreBarProps): JSX.Element {
  const say = useSay();
  const { level, plan, playback, trials } = state;
  const isShown = showsForecast(state);
  const forecast = isShown || trials ? presentForecast(state) : null;
  const passing = passingScores(forecast);
  const isRunning = trials?.attempts.some(({ report }) => report.status === 'running');
  const isPending = isShown && !forecast && (lacksForecast(state) || isRunning);
  const scores = passing ?? scoresOf(plan, playback.moment);
  const fails = !passing && !!forecast?.length;
  const basis = fails
    ? msg('{won} of {all} won', { won: countWins(forecast), all: forecast.length })
    : passing || isPending
      ? msg('worst trial')
      : msg('so far');
  return (
    <button type="button" class="scores" aria-haspopup="dialog" onClick={onOpen}>
      <small class={classes('score-basis', fails && 'missed')}>
        {playback.hasRun || forecast ? say(basis) : <Icon name="info" />}{' '}
      </small>
      {scoresFor(level, plan).map((name) => (
        <Score
          key={name}
          name={name}
          score={isPending && name !== 'cards' ? null : scores[name]}
          level={level}
        />
      ))}
    </button>
  );
}

interface ScoreProps {
  readonly name: ScoreName;
  readonly score: number | null;
  readonly level: Level;
}

function Score({ name, score, level }: ScoreProps): JSX.Element {
  const par = level.par[name];
  const open = Math.max(9999, 2 * (par ?? 0));
  const most = { ticks: level.tickLimit, cards: 99, cost: open, damage: open }[name];
  const isOver = par !== undefined && score !== null && score > par;
  return (
    <span class={classes('score', isOver && 'over-par')}>
      <Icon name={name} />
      <span>
        <span class="unseen">{SCORE_WORDS[name].title}: </span>
        <b>
          <Counter value={score} most={most} />
        </b>
        <small class={classes(isOver && 'missed')}>
          {isOver && <span class="unseen">over </span>}
          {parWords(level, name)}
        </small>
      </span>
    </span>
  );
}
