import type { GameEvent } from '../game/events.ts';
import type { GameState } from '../game/state.ts';
import { connectInput } from '../input/input.ts';
import { describeThrown } from '../levels/format/bad-input.ts';
import { browserDisplay } from '../loop/display.ts';
import { type Loop, startLoop } from '../loop/loop.ts';
import type { createRoomView } from '../render/room-view.ts';
import type { Saves } from '../storage/saves.ts';
import { createPanels } from '../ui/panels.tsx';
import type { Message } from '../words/message.ts';
import { msg, sentences } from '../words/message.ts';
import { acceptDrops, type Dropped, picked } from './dropped.ts';
import type { Effect } from './effects/effect.ts';
import { findingEffect } from './effects/findings.ts';
import { forecastEffect } from './effects/forecast.ts';
import { recordingEffect } from './effects/recording.ts';
import { lazyRunners } from './effects/runs.ts';
import { searchEffects } from './effects/searches.ts';
import { soundEffect } from './effects/sound.ts';
import { trialEffect } from './effects/trials.ts';
import { exportEverything, importFiles } from './files.ts';
import { createRoomCanvas } from './room.ts';
import { durabilityEffect } from './saving.ts';

/** How a game sits in its page. */
export interface PageRole {
  /** The whole page is the game's, with the campaign and the mouse wheel. */
  readonly isSite: boolean;
  readonly siteUrl: string | null;
}

interface Parts extends PageRole {
  readonly root: HTMLElement;
  readonly initial: GameState;
  readonly saves: Saves;
  readonly createView: typeof createRoomView;
  readonly onChange: Effect;
  /** Aborting it tears the game down. */
  readonly signal: AbortSignal;
}

export type RunningGame = Pick<Loop, 'send' | 'flush'>;

/** Wires one game together: hands and clock in, picture, panels and effects out. */
export function startGame(parts: Parts): RunningGame {
  const { root, initial, saves, signal, isSite } = parts;
  const send = (event: GameEvent): void => loop.send(event);
  const isFullScreen = (): boolean => root.matches(':fullscreen');
  const takeFiles = (files: Promise<readonly Dropped[]>): void => {
    if (loop.state().readOnly) return;
    files.then((all) => importFiles(all, isSite, send)).catch(failed(msg('Nothing was imported.')));
  };

  const panels = createPanels(root, send, {
    isSite,
    siteUrl: parts.siteUrl,
    importFiles: (files) => takeFiles(Promise.resolve(picked(files))),
    exportEverything: () => void exportEverything(loop.flush().saved, saves, send),
    eraseWork: saves.erase,
    toggleFullScreen: () =>
      void (isFullScreen() ? document.exitFullscreen() : root.requestFullscreen()).catch(
        failed(msg('Full screen was refused.')),
      ),
  });
  panels.draw(initial);

  function failed(what: Message): (thrown: unknown) => void {
    return (thrown) =>
      send({ type: 'notify', tone: 'error', text: sentences(what, describeThrown(thrown)) });
  }

  const room = createRoomCanvas({
    map: root.querySelector<HTMLElement>('[data-drop="map"]') ?? root,
    createView: parts.createView,
    onStale: () => loop.wake(),
    onFailure: failed(msg('The room cannot be drawn.')),
  });
  const input = connectInput({
    root,
    send,
    signal,
    look: () => loop.state(),
    ownsWheel: () => isSite || isFullScreen(),
  });
  const run = lazyRunners(signal);
  const record = recordingEffect(send, signal);
  const effects: readonly Effect[] = [
    (state, before) => state.saved !== before.saved && saves.write(state.saved),
    (state, before) => before.drag && !state.drag && input.empty(),
    durabilityEffect(isSite, send, signal),
    record,
    trialEffect(run, send),
    ...searchEffects(run, send, signal),
    findingEffect(run, send),
    forecastEffect(run, send, signal),
    soundEffect(isSite, signal),
    parts.onChange,
  ];

  const loop = startLoop(
    initial,
    {
      react(state, before) {
        for (const effect of effects) effect(state, before);
      },
      draw(state, between, now) {
        panels.draw(state);
        return room.draw(state, between, now);
      },
    },
    browserDisplay,
  );
  saves.write(initial.saved);
  record(initial);
  acceptDrops(root, takeFiles, signal);

  const watcher = new IntersectionObserver((entries) => {
    const isVisible = entries.at(-1)?.isIntersecting ?? false;
    loop.hold(!isVisible);
    room.setVisible(isVisible);
  });
  loop.hold(!isSite);
  watcher.observe(root);

  // A finger's tap leaves a field and presses a button within one frame. What was typed is folded
  // in between, or the button would make its edit from the old value.
  const showTyped = (): void => {
    if (!signal.aborted) panels.draw(loop.flush());
  };
  root.addEventListener(
    'focusout',
    ({ target }) => target instanceof HTMLInputElement && queueMicrotask(showTyped),
    { signal },
  );

  // A closing tab gets no more frames, so an edit that is still in the queue is folded here.
  window.addEventListener('pagehide', loop.flush, { signal });
  document.addEventListener('visibilitychange', loop.flush, { signal });

  signal.addEventListener('abort', () => {
    loop.flush();
    loop.stop();
    watcher.disconnect();
    room.setVisible(false);
    panels.destroy();
    saves.close();
  });
  return { send, flush: loop.flush };
}
