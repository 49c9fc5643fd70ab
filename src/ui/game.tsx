import type { JSX } from 'preact';
import type { Dialog } from '../game/state.ts';
import { Hints } from './dialogs/hints.tsx';
import { Plans } from './dialogs/plans.tsx';
import { Settings } from './dialogs/settings.tsx';
import { Share } from './dialogs/share.tsx';
import { Win } from './dialogs/win.tsx';
import { Coach, cardToCoach } from './frame/coach.tsx';
import { Header } from './frame/header.tsx';
import { Notices } from './frame/notices.tsx';
import { Panel } from './frame/panel.tsx';
import { Stage } from './frame/stage.tsx';
import { Ghost } from './hand/ghost.tsx';
import { onDemand } from './on-demand.tsx';
import { Transport } from './time/transport.tsx';
import type { HostedView } from './view.ts';

const DIALOGS: Readonly<Record<Dialog, (view: HostedView) => JSX.Element>> = {
  levels: onDemand(async () => (await import('./dialogs/levels.tsx')).Levels),
  import: onDemand(async () => (await import('./editor/import.tsx')).Import),
  hints: Hints,
  plans: Plans,
  share: Share,
  settings: Settings,
};

/** Every panel of one game. */
export function Game(view: HostedView): JSX.Element {
  const { state } = view;
  const OpenDialog = state.dialog && DIALOGS[state.dialog];
  const coached = state.tab === 'plan' && !state.drag && !state.dialog && cardToCoach(state);
  return (
    <>
      <div class="layout" inert={OpenDialog !== null}>
        <Header {...view} />
        <Stage {...view}>
          {state.showsWin && state.trials && <Win {...view} trials={state.trials} />}
        </Stage>
        <Panel {...view} />
        <Transport {...view} />
      </div>
      {coached && <Coach action={coached} />}
      {OpenDialog && <OpenDialog {...view} />}
      <Notices {...view} />
      <Ghost state={state} />
      <p class="unseen" role="status" data-announcer>
        {state.announcement}
      </p>
    </>
  );
}
