import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Chart, chartOf, pairsOf, type ScorePair } from '../../game/results/chart.ts';
import { scoresFor } from '../../game/saves/progress.ts';
import type { Scores } from '../../run/level.ts';
import { type Message, msg } from '../../words/message.ts';
import { describeScores, SCORE_LABELS } from '../../words/search/scores.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { ScoreChart, type Series, SeriesSign } from './score-chart.tsx';

interface ComparisonProps extends Pick<View, 'state'> {
  readonly scores: Scores;
  readonly front: readonly Scores[];
  readonly startsOpen: boolean;
}

interface Entry {
  readonly series: Series;
  readonly label: Message;
  readonly points: readonly Partial<Scores>[];
}

/** This plan beside the others, on two scores. */
export function Comparison({
  state,
  scores,
  front,
  startsOpen,
}: ComparisonProps): JSX.Element | null {
  const say = useSay();
  const { level, plan } = state;
  const [isOpen, setOpen] = useState(startsOpen);
  const [chosen, choose] = useState(0);
  const pairs = pairsOf(scoresFor(level, plan));
  const pair = pairs[chosen];
  if (!pair) return null;
  const chart = chartOf(state, scores, front, pair);
  const areScripts = !!level.starter.script;
  const hasPar = pair.some((name) => level.par[name] !== undefined);
  const entries = entriesOf(chart, hasPar ? [level.par] : [], areScripts);
  const origin = areScripts
    ? msg('The records are the best scripts known')
    : msg('The records were found by search');
  // In a low frame the chart opens below what the result has room to show.
  const follow = ({ open, parentElement, offsetTop }: HTMLDetailsElement): void => {
    if (open && !isOpen) parentElement?.scrollTo(0, offsetTop);
    setOpen(open);
  };
  const nameOf = ([first, second]: ScorePair): Message =>
    msg('{first} and {second}', { first: SCORE_LABELS[first], second: SCORE_LABELS[second] });
  return (
    <details
      class="comparison"
      open={isOpen}
      onToggle={({ currentTarget }) => follow(currentTarget)}
    >
      <summary>{say(front.length > 0 ? origin : msg('Your plans side by side'))}</summary>
      <div class="chart-head">
        <small>{say(msg('Lower and further left is better'))}</small>
        {pairs.length > 1 && (
          <select
            aria-label={say(msg('Scores to compare'))}
            value={chosen}
            onChange={(event) => choose(event.currentTarget.selectedIndex)}
          >
            {pairs.map((each, index) => (
              <option key={index} value={index}>
                {say(nameOf(each))}
              </option>
            ))}
          </select>
        )}
      </div>
      <ScoreChart
        chart={chart}
        pair={pair}
        par={level.par}
        label={say(
          msg('A chart of {pair}. The list below has its figures.', { pair: nameOf(pair) }),
        )}
      />
      <ul class="chart-key">
        {entries.map(({ series, label, points }) => (
          <li key={series}>
            <SeriesSign series={series} />
            {say(label)}
            <ul class="unseen">
              {points.map((point, index) => (
                <li key={index}>{say(msg('{scores}', { scores: describeScores(pair, point) }))}</li>
              ))}
            </ul>
          </li>
        ))}
      </ul>
    </details>
  );
}

function entriesOf(chart: Chart, pars: Entry['points'], areScripts: boolean): readonly Entry[] {
  const known = areScripts ? msg('Best scripts known') : msg('Found by search');
  const all: readonly Entry[] = [
    { series: 'current', label: msg('This plan'), points: [chart.current] },
    { series: 'own', label: msg('Your others'), points: chart.own },
    { series: 'known', label: known, points: chart.known },
    { series: 'par', label: msg('Par'), points: pars },
  ];
  return all.filter(({ points }) => points.length > 0);
}
