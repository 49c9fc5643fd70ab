import type { JSX } from 'preact';
import { ACTIVITIES } from '../../orders/blackboard/memory.ts';
import { type Moment, timeUse } from '../../run/moment.ts';
import { percent } from '../format.ts';

/** How a design's creeps have spent the run so far. */
export function TimeUse({
  moment,
  design,
}: {
  readonly moment: Moment;
  readonly design: string;
}): JSX.Element {
  const ticks = timeUse(moment, design);
  const total = ACTIVITIES.reduce((sum, activity) => sum + ticks[activity], 0);
  return (
    <div class="time-use">
      <div class="time-bar" aria-hidden="true">
        {ACTIVITIES.map((activity) => (
          <span
            key={activity}
            class={`spent-${activity}`}
            style={{ width: percent(ticks[activity] / total) }}
          />
        ))}
      </div>
      <p>
        {ACTIVITIES.map((activity) => (
          <span key={activity}>
            <i class={`spent-${activity}`} />
            {activity} <b>{total > 0 ? Math.round((100 * ticks[activity]) / total) : 0}%</b>{' '}
          </span>
        ))}
      </p>
    </div>
  );
}
