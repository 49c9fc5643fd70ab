import { listen } from './listeners.ts';
import type { Signal } from './signals.ts';

export interface Hands {
  next(): Promise<Signal>;
  /** The next signal, or the next animation frame if that comes first. */
  nextOrFrame(): Promise<Signal>;
  /** Hands a signal back, for whoever waits next. */
  putBack(signal: Signal): void;
  empty(): void;
}

/**
 * Queues what the hands do, so that nothing is missed between two `await`s.
 *
 * The browser runs promise callbacks as soon as a listener returns, while the event is still being
 * dispatched. That is why code which awaited a signal is still in time to claim it.
 */
export function listenToHands(root: HTMLElement, signal: AbortSignal): Hands {
  const queue: Signal[] = [];
  let waiting: ((signal: Signal) => void) | null = null;
  let awaitsFrame = false;

  function push(next: Signal): void {
    const resolve = waiting;
    waiting = null;
    if (resolve) resolve(next);
    else queue.push(next);
  }

  function next(): Promise<Signal> {
    const queued = queue.shift();
    if (queued) return Promise.resolve(queued);
    return new Promise((resolve) => {
      waiting = resolve;
    });
  }

  function onFrame(time: number): void {
    awaitsFrame = false;
    if (!signal.aborted) push({ type: 'frame', time });
  }

  listen(root, push, signal);

  return {
    next,
    nextOrFrame(): Promise<Signal> {
      if (!awaitsFrame) requestAnimationFrame(onFrame);
      awaitsFrame = true;
      return next();
    },
    putBack: (again) => void queue.unshift(again),
    empty: () => push({ type: 'emptied' }),
  };
}
