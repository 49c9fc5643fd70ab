import type { JSX } from 'preact';
import { SCORE_NAMES, type ScoreName } from '../../game/saved.ts';
import type { Dialog } from '../../game/state.ts';
import { CAMPAIGN_IDS } from '../../levels/campaign.ts';
import { describeGoal, goalProgress } from '../../run/goals.ts';
import { scoresOf } from '../../run/scores.ts';
import { classes, number } from '../format.ts';
import { Button, Icon } from '../icon.tsx';
import { Meter } from '../meter.tsx';
import type { HostedView } from '../view.ts';

export const SCORE_WORDS: Readonly<
  Record<ScoreName, { readonly title: string; readonly help: string }>
> = {
  ticks: { title: 'Ticks', help: 'Ticks taken' },
  cost: { title: 'Cost', help: 'Energy spent on creeps, building and kit' },
  cards: { title: 'Cards', help: 'Cards and conditions used' },
};

export function Header({ state, send, host }: HostedView): JSX.Element {
  const { level, plan, playback, levelKey } = state;
  const place = host.isSite ? CAMPAIGN_IDS.indexOf(levelKey) + 1 : 0;
  const { done, total } = goalProgress(level, playback.moment);
  const scores = scoresOf(level, plan, playback.moment);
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
        <span class="goal-words">{describeGoal(level)}</span>
        <b class="goal-count">
          {number(Math.max(0, Math.min(done, total)))}
          <small> / {number(total)}</small>
        </b>
        <Meter share={done / total} tone="energy" />
      </div>
      <ul class="scores" aria-label="Scores">
        {SCORE_NAMES.map((name) => (
          <li
            key={name}
            class={classes('score', scores[name] > level.par[name] && 'over-par')}
            title={`${SCORE_WORDS[name].help}. Par is ${number(level.par[name])}.`}
          >
            <Icon name={name} />
            <span>
              <span class="unseen">{SCORE_WORDS[name].title}: </span>
              <b>{number(scores[name])}</b>
              <small>
                {scores[name] > level.par[name] ? 'over' : 'par'} {number(level.par[name])}
              </small>
            </span>
          </li>
        ))}
      </ul>
      <div class="menu">
        {level.hints?.[0] && <Button icon="hint" label="Hints" onPress={open('hints')} />}
        {!state.readOnly && <Button icon="plans" label="Saved plans" onPress={open('plans')} />}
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
