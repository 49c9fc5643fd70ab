import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { currentTick } from '../../game/playback/playback.ts';
import { classes, describeNumber, percent } from '../format.ts';
import type { View } from '../view.ts';
import { Plot } from './plot.tsx';

/** The plot is drawn again when the run has grown by this share of the timeline. */
const PLOT_STEPS = 240;

export function Timeline({ state, send }: View): JSX.Element {
  const { playback, level, plan } = state;
  const { run, seen, foresees, wanted, playing } = playback;
  const { waves } = run;
  const { tickLimit } = level;
  const tick = currentTick(playback);
  const known = foresees ? run.head.world.tick : seen;
  const isGrowing = playing || !run.head.isOver;
  const growth =
    isGrowing && (playing || foresees) ? Math.floor((known * PLOT_STEPS) / tickLimit) : -known;
  const plot = useMemo(() => <Plot run={run} until={known} />, [level, plan, run.trial, growth]);
  const nextWave = waves.find((wave) => wave.tick > tick);
  const at = percent(tick / tickLimit);
  return (
    <div class={classes('timeline', wanted !== null && 'seeking')}>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Tick ${describeNumber(tick)} of ${describeNumber(tickLimit)}${nextWave ? `. Raid at tick ${describeNumber(nextWave.tick)}` : ''}`}
        min={0}
        max={tickLimit}
        value={tick}
        onInput={(event) => send({ type: 'seek', tick: event.currentTarget.valueAsNumber })}
      />
      <div class="track" aria-hidden="true">
        {plot}
        <span class="future" style={{ '--at': at }} />
        {waves.map((wave, index) => (
          <span
            key={index}
            class="mark mark-raid"
            style={{ left: percent(wave.tick / tickLimit) }}
          />
        ))}
        <span class="playhead" style={{ paddingLeft: at }} />
      </div>
      <p class="legend" aria-hidden="true">
        <b>
          Tick {describeNumber(tick)} <small>of {describeNumber(tickLimit)}</small>
          {run.trial > 0 && <small class="watching"> · trial {run.trial + 1}</small>}
          {nextWave && (
            <small class="next-raid">
              {' '}
              · at {describeNumber(nextWave.tick)}: {nextWave.count} × {nextWave.design}
            </small>
          )}
        </b>
        <span class="key key-stored">stored energy</span>
        <span class="key key-goal">goal</span>
      </p>
    </div>
  );
}
