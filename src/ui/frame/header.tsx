import type { JSX } from 'preact';
import { scoresFor } from '../../game/saves/progress.ts';
import { DRAFTS } from '../../game/saves/saved.ts';
import type { Dialog } from '../../game/state.ts';
import { CAMPAIGN_IDS } from '../../levels/chapters.ts';
import { goalProgress } from '../../run/goals.ts';
import type { Level } from '../../run/level.ts';
import { type ScoreName, scoresOf } from '../../run/scores/scores.ts';
import { describeGoal } from '../../words/goals/goals.ts';
import { describeLimits } from '../../words/goals/limits.ts';
import { Button } from '../button.tsx';
import { classes, describeNumber } from '../format.ts';
import { Icon } from '../icon.tsx';
import { Meter } from '../meter.tsx';
import { useSay } from '../say.ts';
import { SCORE_WORDS } from '../scores.ts';
import type { HostedView } from '../view.ts';

export function Header({ state, send, host }: HostedView): JSX.Element {
  const say = useSay();
  const { level, plan, playback, levelKey } = state;
  const place = host.isSite ? CAMPAIGN_IDS.indexOf(levelKey) + 1 : 0;
  const { done, total, share } = goalProgress(level, playback.moment);
  const limits = describeLimits(level);
  const hasGoal = level.goal.type !== 'sandbox';
  const scores = scoresOf(plan, playback.moment);
  const open = (dialog: Dialog) => (): void => send({ type: 'openDialog', dialog });
  return (
    <div class="header">
      <div class="title">
        {host.isSite && (
          <Button icon="levels" label="Levels" look="levels-button" onPress={open('levels')} />
        )}
        <h2>
          {place > 0 && <span class="place">{place}</span>}
          {level.name}
        </h2>
      </div>
      <div class={classes('goal', playback.moment.outcome)}>
        <span
          class="goal-words"
          title={
            level.goal.type === 'deliver'
              ? 'Only energy that creeps bring counts. A spawn also refills slowly by itself.'
              : undefined
          }
        >
          {say(describeGoal(level))} {limits && <small>{say(limits)}</small>}
        </span>
        {hasGoal && (
          <>
            <b class="goal-count">
              <Counter value={Math.max(0, Math.min(done, total))} most={total} />
              <small> / {describeNumber(total)}</small>
            </b>
            <Meter share={share} tone="energy" />
          </>
        )}
      </div>
      <ul class="scores" aria-label="Scores">
        {scoresFor(level, plan).map((name) => (
          <Score key={name} name={name} score={scores[name]} level={level} />
        ))}
      </ul>
      <div class="menu">
        {level.hints?.[0] && <Button icon="hint" label="Hints" onPress={open('hints')} />}
        {!state.readOnly && levelKey !== DRAFTS && (
          <Button icon="plans" label="Saved plans" onPress={open('plans')} />
        )}
        <Button icon="share" label="Share" onPress={open('share')} />
        <Button icon="settings" label="Settings" onPress={open('settings')} />
        {document.fullscreenEnabled && (
          <Button
            icon="expand"
            label="Full screen"
            look="full-screen"
            onPress={host.toggleFullScreen}
          />
        )}
      </div>
    </div>
  );
}

function Score({
  name,
  score,
  level,
}: {
  readonly name: ScoreName;
  readonly score: number;
  readonly level: Level;
}): JSX.Element {
  const par = level.par[name];
  const open = Math.max(9999, 2 * (par ?? 0));
  const most = { ticks: level.tickLimit, cards: 99, cost: open, damage: open }[name];
  const isOver = par !== undefined && score > par;
  const { title, help } = SCORE_WORDS[name];
  return (
    <li class={classes('score', isOver && 'over-par')} title={help}>
      <Icon name={name} />
      <span>
        <span class="unseen">{title}: </span>
        <b>
          <Counter value={score} most={most} />
        </b>
        <small class={classes(isOver && 'missed')}>
          {isOver && <span class="unseen">over </span>}
          {par === undefined ? 'no par' : `par ${describeNumber(par)}`}
        </small>
      </span>
    </li>
  );
}

/** A figure that changes during a run, with room for the `most` that it is likely to reach. */
function Counter({ value, most }: { readonly value: number; readonly most: number }): JSX.Element {
  return (
    <span class="counter" style={{ '--digits': String(most).length }}>
      {describeNumber(value)}
    </span>
  );
}
