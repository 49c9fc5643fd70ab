import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Dialog } from '../game/state.ts';
import { Hints } from './dialogs/hints.tsx';
import { Win } from './dialogs/win.tsx';
import { Coach, cardToCoach } from './frame/coach.tsx';
import { Header } from './frame/header.tsx';
import { Notices } from './frame/notices.tsx';
import { Panel } from './frame/panel.tsx';
import { Stage } from './frame/stage.tsx';
import { Ghost } from './hand/ghost.tsx';
import { needsOf } from './needs.ts';
import { onDemand } from './on-demand.tsx';
import { Transport } from './time/transport.tsx';
import type { HostedView } from './view.ts';

const DIALOGS: Readonly<Record<Dialog, (view: HostedView) => JSX.Element>> = {
  levels: onDemand(async () => (await import('./dialogs/levels.tsx')).Levels),
  import: onDemand(async () => (await import('./editor/import.tsx')).Import),
  hints: Hints,
  plans: onDemand(async () => (await import('./dialogs/plans.tsx')).Plans),
  share: onDemand(async () => (await import('./dialogs/share.tsx')).Share),
  settings: onDemand(async () => (await import('./dialogs/settings.tsx')).Settings),
};

/** Every panel of one game. */
export function Game(view: HostedView): JSX.Element {
  const { state } = view;
  const OpenDialog = state.dialog && DIALOGS[state.dialog];
  const coached = state.tab === 'plan' && !state.drag && !state.dialog && cardToCoach(state);
  // Most frames of a drag move only the ghost. Preact skips an element that it has seen before.
  const needs = needsOf(state);
  const win = state.showsWin && state.trials && <Win {...view} trials={state.trials} />;
  const header = useMemo(() => <Header {...view} />, needs.header);
  const stage = useMemo(() => <Stage {...view}>{win}</Stage>, needs.stage);
  const panel = useMemo(() => <Panel {...view} />, needs.panel);
  const transport = useMemo(() => <Transport {...view} />, needs.transport);
  return (
    <>
      <div class="layout" inert={OpenDialog !== null}>
        {header}
        {stage}
        {panel}
        {transport}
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
