import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Drag } from '../game/drag/drag.ts';
import type { Dialog } from '../game/state.ts';
import { Hints } from './dialogs/hints.tsx';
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
  plans: onDemand(async () => (await import('./dialogs/plans.tsx')).Plans),
  share: onDemand(async () => (await import('./dialogs/share.tsx')).Share),
  settings: onDemand(async () => (await import('./dialogs/settings.tsx')).Settings),
};

/** What the panel shows of a drag. A piece that goes from tile to tile is nothing to it. */
function heldForPanel(drag: Drag | null): readonly unknown[] {
  const isOnMap = drag?.spot?.type === 'tile' && drag.held.type === 'piece';
  return [drag?.held, drag?.hand, isOnMap || drag?.spot, isOnMap || drag?.verdict];
}

/** Every panel of one game. */
export function Game(view: HostedView): JSX.Element {
  const { state } = view;
  const OpenDialog = state.dialog && DIALOGS[state.dialog];
  const coached = state.tab === 'plan' && !state.drag && !state.dialog && cardToCoach(state);
  // Most frames of a drag move only the ghost. Preact skips an element that it has seen before.
  const { drag, ...atRest } = state;
  const facts = Object.values(atRest);
  const header = useMemo(() => <Header {...view} />, facts);
  const panel = useMemo(() => <Panel {...view} />, [...facts, ...heldForPanel(drag)]);
  const transport = useMemo(() => <Transport {...view} />, [...facts, drag === null]);
  return (
    <>
      <div class="layout" inert={OpenDialog !== null}>
        {header}
        <Stage {...view}>
          {state.showsWin && state.trials && <Win {...view} trials={state.trials} />}
        </Stage>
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
