import type { JSX } from 'preact';
import type { Chart, ChartAxis, ScorePair } from '../../game/results/chart.ts';
import type { Scores } from '../../run/level.ts';
import { SCORE_LABELS } from '../../words/search/scores.ts';
import { describeNumber } from '../format.ts';
import { useSay } from '../say.ts';

/** Each has a shape of its own, drawn about the origin. They nest, so one point can hold them all. */
const SIGNS = {
  known: 'M0-7 7 0 0 7-7 0Z',
  own: 'M-3-3H3V3H-3Z',
  current: 'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0',
  par: 'M-10 0H10',
};

export type Series = keyof typeof SIGNS;

/** The picture, and the plot within it. */
const SIZE = { width: 360, height: 150 };
const PLOT = { left: 52, right: 358, top: 2, bottom: 120 };

function Sign({ series, at }: { readonly series: Series; readonly at: string }): JSX.Element {
  return (
    <g class={`sign-${series}`} transform={`translate(${at})`}>
      {series === 'current' && <circle r={9.5} />}
      <path d={SIGNS[series]} />
    </g>
  );
}

export function SeriesSign({ series }: { readonly series: Series }): JSX.Element {
  return (
    <svg viewBox="-11 -11 22 22" aria-hidden="true">
      <Sign series={series} at="0 0" />
    </svg>
  );
}

function along({ least, most }: ChartAxis, from: number, to: number): (value: number) => number {
  return (value) => from + ((to - from) * (value - least)) / (most - least);
}

interface ChartProps {
  readonly chart: Chart;
  readonly pair: ScorePair;
  readonly par: Partial<Scores>;
  readonly label: string;
}

export function ScoreChart({ chart, pair: [across, up], par, label }: ChartProps): JSX.Element {
  const say = useSay();
  const { left, right, top, bottom } = PLOT;
  const [x, y] = [along(chart.across, left, right), along(chart.up, bottom, top)];
  const signs = (series: Series, points: readonly Scores[]): JSX.Element[] =>
    points.map((point, index) => (
      <Sign key={index} series={series} at={`${x(point[across])} ${y(point[up])}`} />
    ));
  // All that lies above and to the right of these steps is beaten by a known plan.
  const steps = chart.edge.map((point) => `H${x(point[across])}V${y(point[up])}`).join('');
  const edge = chart.edge[0] && `M${x(chart.edge[0][across])} ${top}${steps}H${right}`;
  const [parAcross, parUp] = [par[across], par[up]];
  return (
    <svg
      class="score-chart"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label={label}
    >
      <rect class="plot" x={left} y={top} width={right - left} height={bottom - top} rx={6} />
      {chart.across.marks.map((mark) => (
        <g key={mark}>
          <path class="rule" d={`M${x(mark)} ${top}V${bottom}`} />
          <text x={Math.min(x(mark), right - 14)} y={bottom + 13} text-anchor="middle">
            {describeNumber(mark)}
          </text>
        </g>
      ))}
      {chart.up.marks.map((mark) => (
        <g key={mark}>
          <path class="rule" d={`M${left} ${y(mark)}H${right}`} />
          <text x={left - 5} y={Math.max(y(mark), top + 4) + 4} text-anchor="end">
            {describeNumber(mark)}
          </text>
        </g>
      ))}
      <text class="axis" x={(left + right) / 2} y={SIZE.height - 3}>
        {say(SCORE_LABELS[across])}
      </text>
      <text class="axis" transform={`translate(10 ${(top + bottom) / 2}) rotate(-90)`}>
        {say(SCORE_LABELS[up])}
      </text>
      {edge && <path class="beaten-area" d={`${edge}V${top}Z`} />}
      {edge && <path class="edge" d={edge} />}
      <g class="sign-par">
        {parAcross !== undefined && <path d={`M${x(parAcross)} ${top}V${bottom}`} />}
        {parUp !== undefined && <path d={`M${left} ${y(parUp)}H${right}`} />}
      </g>
      {signs('known', chart.known)}
      {signs('own', chart.own)}
      {signs('current', [chart.current])}
    </svg>
  );
}
