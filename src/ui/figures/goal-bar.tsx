import type { JSX } from 'preact';
import { type LimitUse, limitUses } from '../../run/limits.ts';
import { goalFigure } from '../../words/goals/figure.ts';
import { describeGoal } from '../../words/goals/goals.ts';
import { describeLimitBriefly } from '../../words/goals/limits.ts';
import { msg } from '../../words/message.ts';
import { Icon } from '../controls/icon.tsx';
import { Meter } from '../controls/meter.tsx';
import { classes, percent } from '../format.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { Counter } from './counter.tsx';

/** The goal, how far it has got, and how much of the level's limits is used. */
export function GoalBar({ state }: Pick<View, 'state'>): JSX.Element {
  const say = useSay();
  const { level, plan, playback } = state;
  const { run, moment, wanted } = playback;
  const { value, total, unit, share } = goalFigure(level, moment);
  const uses = limitUses(level, plan, run.first, wanted === null ? moment : run.first);
  return (
    <div class={classes('goal', moment.outcome)}>
      <span class="goal-words">
        {say(describeGoal(level))}{' '}
        {uses.length > 0 && (
          <span class="limits">
            <small>
              {say(msg('{count, plural, one {limit} other {limits}}', { count: uses.length }))}
            </small>
            {uses.map((use) => (
              <Limit key={use.on} use={use} />
            ))}
          </span>
        )}
      </span>
      {level.goal.type !== 'sandbox' && (
        <>
          <b class="goal-count">
            <Counter value={value} most={total} />
            <small>{say(unit)}</small>
          </b>
          <Meter share={share} tone="energy" />
        </>
      )}
    </div>
  );
}

function Limit({ use }: { readonly use: LimitUse }): JSX.Element {
  const say = useSay();
  const isOver = use.used > use.limit;
  const [widest, words] = [{ ...use, used: use.limit }, use].map(describeLimitBriefly).map(say);
  return (
    <small
      class={classes('limit', isOver && 'over')}
      style={{ '--used': percent(use.used / use.limit) }}
      data-widest={widest}
    >
      <span>
        {isOver && <Icon name="warning" />}
        {words}
      </span>
    </small>
  );
}
