import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { SPEEDS } from '../../game/playback/playback.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { classes } from '../format.ts';
import type { View } from '../view.ts';
import { Timeline } from './timeline.tsx';

function speedLabel(speed: number): string {
  if (!Number.isFinite(speed)) return 'Max';
  return speed === 0.5 ? '½×' : `${speed}×`;
}

export function Transport({ state, send }: View): JSX.Element {
  const { playing, speed, hasRun } = state.playback;
  const beckons = !hasRun && state.undo.length > 0 && !state.drag;
  const controls = useMemo(
    () => <Controls playing={playing} speed={speed} beckons={beckons} send={send} />,
    [playing, speed, beckons],
  );
  return (
    <div class="transport">
      {controls}
      <Timeline state={state} send={send} />
    </div>
  );
}

interface ControlsProps extends Pick<View, 'send'> {
  readonly playing: boolean;
  readonly speed: number;
  readonly beckons: boolean;
}

function Controls({ playing, speed, beckons, send }: ControlsProps): JSX.Element {
  const speeds = [...new Set([...SPEEDS, speed])].toSorted((a, b) => a - b);
  return (
    <>
      <Button icon="restart" label="Restart" onPress={() => send({ type: 'restart' })} />
      <button
        type="button"
        class={classes('button primary play', beckons && 'beckons')}
        onClick={() => send({ type: playing ? 'pause' : 'play' })}
      >
        <Icon name={playing ? 'pause' : 'play'} filled />
        <span>{playing ? 'Pause' : 'Play'}</span>
      </button>
      <Button icon="step" label="Step" onPress={() => send({ type: 'step' })} />
      <select
        class="speed"
        aria-label="Speed"
        value={speed}
        onChange={(event) => send({ type: 'setSpeed', speed: Number(event.currentTarget.value) })}
      >
        {speeds.map((each) => (
          <option key={each} value={each}>
            {speedLabel(each)}
          </option>
        ))}
      </select>
    </>
  );
}
