import { type Remote, releaseProxy, wrap } from 'comlink';
import type { Slicer } from './slicer.ts';

/** Somewhere to run jobs. */
export interface Thread {
  readonly slicer: Slicer;
  end(): void;
}

export interface Threads {
  /** Throws, or calls `onCrash` later, where the worker cannot be loaded. */
  start(onCrash: (cause: string) => void): Thread;
  /** Where the page forbids workers: another kind of thread, or else what to tell the player. */
  readonly withoutWorkers: (() => Thread) | string;
}

/** `Api` is what the worker exposes. */
export function threadOn<Api extends Slicer = Slicer>(
  worker: Worker,
  onCrash: (cause: string) => void,
): { readonly slicer: Remote<Api>; end(): void } {
  worker.onerror = (event) => {
    // Otherwise the error goes on to the host page as one of its own.
    event.preventDefault();
    onCrash(event.message || 'it could not be loaded');
  };
  worker.onmessageerror = () => onCrash('its answer could not be read');
  const slicer = wrap<Api>(worker);
  let hasEnded = false;
  const end = (): void => {
    if (hasEnded) return;
    hasEnded = true;
    // Comlink holds the worker until its proxies are collected, and these lead back to them.
    slicer[releaseProxy]();
    worker.onerror = null;
    worker.onmessageerror = null;
    worker.terminate();
  };
  return { slicer, end };
}

const PROBE_MS = 5000;

/** A policy's refusal looks just like a failed load, so try a worker that cannot otherwise fail. */
export async function areWorkersAllowed(): Promise<boolean> {
  const url = URL.createObjectURL(new Blob(['postMessage(0)'], { type: 'text/javascript' }));
  let probe: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise((resolve) => {
      probe = new Worker(url);
      probe.onmessage = () => resolve(true);
      probe.onerror = () => resolve(false);
      timer = setTimeout(() => resolve(false), PROBE_MS);
    });
  } catch {
    return false;
  } finally {
    clearTimeout(timer);
    probe?.terminate();
    URL.revokeObjectURL(url);
  }
}
