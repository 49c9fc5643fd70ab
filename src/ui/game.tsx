import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Dialog } from '../game/state.ts';
import { classes } from './format.ts';
import { Coach, cardToCoach } from './frame/coach.tsx';
import { Header } from './frame/header.tsx';
import type { Layout } from './frame/layout.ts';
import { Notices } from './frame/notices.tsx';
import { Panel } from './frame/panel.tsx';
import { Stage } from './frame/stage.tsx';
import { Ghost } from './hand/ghost.tsx';
import { TrialList } from './insight/trials.tsx';
import { needsOf } from './needs.ts';
import { onDemand } from './on-demand.tsx';
import { useSay } from './say.ts';
import { Transport } from './time/transport.tsx';
import type { HostedView } from './view.ts';

const DIALOGS: Readonly<Record<Dialog, (view: HostedView) => JSX.Element>> = {
  levels: onDemand(async () => (await import('./dialogs/levels.tsx')).Levels),
  import: onDemand(async () => (await import('./editor/import.tsx')).Import),
  erase: onDemand(async () => (await import('./dialogs/erase.tsx')).Erase),
  scores: onDemand(async () => (await import('./figures/scores-dialog.tsx')).ScoresDialog),
  hints: onDemand(async () => (await import('./dialogs/hints.tsx')).Hints),
  guide: onDemand(async () => (await import('./guide/guide.tsx')).Guide),
  foes: onDemand(async () => (await import('./foes/foes.tsx')).Foes),
  plans: onDemand(async () => (await import('./dialogs/plans.tsx')).Plans),
  share: onDemand(async () => (await import('./dialogs/share.tsx')).Share),
  settings: onDemand(async () => (await import('./dialogs/settings.tsx')).Settings),
};

const Win = onDemand(async () => (await import('./result/win.tsx')).Win, { Instead: TrialList });
const Poster = onDemand(async () => (await import('./frame/poster.tsx')).Poster);

/** A stacked layout gives up some of the map for a design with more cards than this. */
const FEW_CARDS = 3;

/** Every panel of one game. */
export function Game({ layout, ...view }: HostedView & { readonly layout: Layout }): JSX.Element {
  const say = useSay();
  const { state } = view;
  const { script, designs } = state.plan;
  const isLong = script || designs.some(({ orders }) => orders.length > FEW_CARDS);
  const [isFolded, setFolded] = useState(false);
  const OpenDialog = state.dialog && DIALOGS[state.dialog];
  const coached = state.tab === 'plan' && !state.drag && !state.dialog && cardToCoach(state);
  // Most frames of a drag move only the ghost. Preact skips an element that it has seen before.
  const needs = needsOf(state);
  const win = state.showsWin && state.trials && (
    <Win {...view} trials={state.trials} layout={layout} />
  );
  const header = useMemo(() => <Header {...view} />, needs.header);
  const stage = useMemo(() => <Stage {...view}>{win}</Stage>, needs.stage);
  const playback = useMemo(() => state.playback, needs.figures);
  const panel = useMemo(
    () => (
      <Panel {...view} state={{ ...state, playback }} isFolded={isFolded} setFolded={setFolded} />
    ),
    [...needs.panel, isFolded],
  );
  const transport = useMemo(() => <Transport {...view} />, needs.transport);
  return (
    <>
      <div
        class={classes('layout', isFolded && 'folded', isLong && 'long-plan', script && 'scripted')}
        inert={OpenDialog !== null}
      >
        {header}
        {stage}
        {panel}
        {transport}
      </div>
      {coached && <Coach action={coached} />}
      {layout === 'poster' && <Poster {...view} />}
      {OpenDialog && <OpenDialog {...view} />}
      <Notices {...view} />
      <Ghost {...view} />
      <p class="unseen" role="status" data-announcer>
        {state.announcement && say(state.announcement)}
      </p>
    </>
  );
}
