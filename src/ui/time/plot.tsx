import type { JSX } from 'preact';
import type { LogLine } from '../../explain/log.ts';
import { curve, milestonesOf } from '../../history/history.ts';
import type { Run } from '../../history/run.ts';
import { percent } from '../format.ts';

const SAMPLES = 160;

/** Marks of one kind that are closer than this share of the timeline are drawn as one. */
const MARK_PLACES = 120;

/** Stored energy and goal progress over a run, with marks for what happened. */
export function Plot({ run, until }: { readonly run: Run; readonly until: number }): JSX.Element {
  const { tickLimit } = run.level;
  const samples = curve(run, SAMPLES).filter((sample) => sample.tick <= until);
  const mostStored = Math.max(1, ...samples.map((sample) => sample.stored));
  const line = (share: (sample: (typeof samples)[number]) => number): string =>
    samples
      .map(
        (sample) =>
          `${sample.tick},${(1 - 0.9 * Math.max(0, Math.min(1, share(sample)))).toFixed(3)}`,
      )
      .join(' ');
  const stored = line((sample) => sample.stored / mostStored);
  const marks = new Map<string, LogLine>();
  for (const each of milestonesOf(run, until)) {
    marks.set(`${each.kind}${Math.round((each.tick * MARK_PLACES) / tickLimit)}`, each);
  }
  return (
    <>
      <svg viewBox={`0 0 ${tickLimit} 1`} preserveAspectRatio="none" aria-hidden="true">
        <polygon class="plot-stored" points={`0,1.1 ${stored} ${samples.at(-1)?.tick ?? 0},1.1`} />
        <polyline class="plot-goal" points={line((sample) => sample.progress)} />
      </svg>
      {[...marks].map(([key, { kind, tick }]) => (
        <span key={key} class={`mark mark-${kind}`} style={{ left: percent(tick / tickLimit) }} />
      ))}
    </>
  );
}
