import type { GameState } from '../game/state.ts';

const CHECK_EVERY_MS = 60 * 60 * 1000;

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
    // Scripts that were loaded before the worker took over pass through it now, to be kept.
    for (const { name } of performance.getEntriesByType('resource')) {
      if (name.startsWith(new URL('.', script).href)) fetch(name).catch(() => {});
    }
  });
  serviceWorker.controller?.postMessage(script);

  await serviceWorker.register('service-worker.js', { updateViaCache: 'none' });
  const registration = await serviceWorker.ready;
  // A browser looks for a new worker only on a page load, and an installed app may stay open for weeks.
  const check = (): void => void registration.update().catch(() => {});
  document.addEventListener('visibilitychange', check);
  addEventListener('online', check);
  setInterval(check, CHECK_EVERY_MS);
}
