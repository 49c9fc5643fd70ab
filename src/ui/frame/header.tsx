import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DRAFTS } from '../../game/saves/saved.ts';
import type { Dialog } from '../../game/state.ts';
import { CAMPAIGN_IDS } from '../../levels/chapters.ts';
import { Button } from '../controls/button.tsx';
import { GoalBar } from '../figures/goal-bar.tsx';
import { ScoreBar } from '../figures/score-bar.tsx';
import { settledIn } from '../needs.ts';
import type { HostedView } from '../view.ts';

export function Header({ state, send, host }: HostedView): JSX.Element {
  const { level, levelKey } = state;
  const place = host.isSite ? CAMPAIGN_IDS.indexOf(levelKey) + 1 : 0;
  const open = (dialog: Dialog) => (): void => send({ type: 'openDialog', dialog });
  const title = useMemo(
    () => (
      <div class="title">
        {host.isSite && (
          <Button icon="levels" label="Levels" look="levels-button" onPress={open('levels')} />
        )}
        <h2>
          {place > 0 && <span class="place">{place}</span>}
          {level.name}
        </h2>
      </div>
    ),
    settledIn(state),
  );
  const menu = useMemo(
    () => (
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
    ),
    settledIn(state),
  );
  return (
    <div class="header">
      {title}
      <GoalBar state={state} />
      {level.goal.type !== 'sandbox' && <ScoreBar state={state} onOpen={open('scores')} />}
      {menu}
    </div>
  );
}
