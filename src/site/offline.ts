import type { GameState } from '../game/state.ts';

const CHECK_EVERY_MS = 60 * 60 * 1000;
/** The first picture and the typeface have the processor and the network to themselves for this long. */
const HEAD_START_MS = 1500;

/** Whether a reload would bring back all that the player has on screen. */
export function hasNothingToLose(state: GameState): boolean {
  const { playback, undo, redo, drag, dialog, trials, savingProblem } = state;
  const isUntouched = undo.length + redo.length === 0 && !drag && !dialog && !trials;
  return isUntouched && !playback.playing && playback.moment.world.tick === 0 && !savingProblem;
}

export function isStored(): boolean {
  try {
    return navigator.serviceWorker.controller !== null;
  } catch {
    // A sandboxed frame and a page without HTTPS have no service workers.
    return false;
  }
}

/** Keeps the site on the device, and calls `onOutdated` when a release after `script` is there. */
export async function keepOffline(script: string, onOutdated: () => void): Promise<void> {
  const { serviceWorker } = navigator;
  let hasChanged = false;
  serviceWorker.addEventListener('message', ({ data }) => {
    // Before a change of worker, a page that differs from it is the newer of the two.
    if (hasChanged && data?.isCurrent === false) onOutdated();
  });
  serviceWorker.addEventListener('controllerchange', () => {
    hasChanged = true;
    serviceWorker.controller?.postMessage(script);
  });
  serviceWorker.controller?.postMessage(script);

  // Registering again takes up a first download that was cut off.
  const check = (): void =>
    void serviceWorker
      .register('service-worker.js', { updateViaCache: 'none' })
      .then((registration) => registration.active && registration.update())
      .catch(() => {});
  await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
  check();
  // A browser looks for a new worker only on a page load, and an installed app may stay open for weeks.
  document.addEventListener('visibilitychange', check);
  addEventListener('online', check);
  setInterval(check, CHECK_EVERY_MS);
}
