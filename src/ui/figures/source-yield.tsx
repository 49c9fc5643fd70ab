import type { JSX } from 'preact';
import type { Playback } from '../../game/playback/playback.ts';
import { energyAt } from '../../history/history.ts';
import { describeTaken, describeYield, shareTaken } from '../../words/energy.ts';
import { sentences } from '../../words/message.ts';
import type { Source } from '../../world/state/things.ts';
import { Meter } from '../controls/meter.tsx';
import { useSay } from '../say.ts';

interface SourceYieldProps {
  readonly playback: Playback;
  readonly source: Source;
}

/** What a source yields, and how much of that has been taken so far. */
export function SourceYield({ playback: { run, moment }, source }: SourceYieldProps): JSX.Element {
  const say = useSay();
  const tick = Math.min(moment.world.tick, run.head.world.tick);
  const taken = energyAt(run, tick)[source.id] ?? 0;
  return (
    <div class="time-use">
      <span>
        {say(
          sentences(describeYield(source), tick > 0 ? describeTaken(source, taken, tick) : null),
        )}
      </span>
      {tick > 0 && <Meter share={shareTaken(source, taken, tick)} tone="energy" />}
    </div>
  );
}
