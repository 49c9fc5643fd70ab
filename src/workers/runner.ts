import type { TrialSummary } from '../explain/trial-summary.ts';
import { causeOf } from '../levels/format/bad-input.ts';
import type { SlicedWork } from './slicer.ts';
import type { Thread } from './thread.ts';

/** A job and whoever waits for it. */
export interface Request {
  readonly job: SlicedWork;
  readonly onProgress?: (tick: number) => void;
  resolve(result: TrialSummary): void;
  reject(reason: unknown): void;
}

type Activity =
  | { readonly type: 'starting' | 'idle' | 'stopping' | 'ended' }
  | { readonly type: 'running'; readonly request: Request };

/** One thread through its life. */
export interface Runner {
  activity(): Activity['type'];
  take(request: Request): void;
  /** Does nothing unless that request is the one that is running. */
  cancel(request: Request): void;
  end(): void;
}

interface Listeners {
  /** It has become idle, or has ended by itself. */
  onChange(): void;
  onFailedStart(cause: string): void;
}

const START_MS = 30_000;
const STOP_MS = 250;
const IDLE_MS = 15_000;
const PROGRESS_MS = 100;

export function startRunner(
  startThread: (onCrash: (cause: string) => void) => Thread,
  { onChange, onFailedStart }: Listeners,
): Runner {
  const thread = startThread(crash);
  let activity: Activity = { type: 'starting' };
  let timer = setTimeout(() => crash('it does not answer'), START_MS);

  /** Each activity has at most one timer, which ends with it. */
  function become(next: Activity): void {
    clearTimeout(timer);
    activity = next;
  }

  function end(): void {
    become({ type: 'ended' });
    thread.end();
  }

  function retire(): void {
    end();
    onChange();
  }

  function rest(): void {
    if (activity.type === 'ended') return;
    become({ type: 'idle' });
    timer = setTimeout(retire, IDLE_MS);
    onChange();
  }

  function crash(cause: string): void {
    const was = activity;
    end();
    if (was.type === 'running') was.request.reject(new Error(`The run crashed: ${cause}`));
    if (was.type === 'starting') onFailedStart(cause);
    else onChange();
  }

  function isRunning(request: Request): boolean {
    return activity.type === 'running' && activity.request === request;
  }

  function followProgress(request: Request): void {
    timer = setTimeout(async () => {
      const tick = await thread.slicer.tick();
      if (!isRunning(request)) return;
      followProgress(request);
      request.onProgress?.(tick);
    }, PROGRESS_MS);
  }

  function take(request: Request): void {
    become({ type: 'running', request });
    if (request.onProgress) followProgress(request);
    thread.slicer.run(request.job).then(
      (result) => {
        if (result) request.resolve(result);
        rest();
      },
      (thrown: unknown) => crash(causeOf(thrown)),
    );
  }

  function cancel(request: Request): void {
    if (!isRunning(request)) return;
    become({ type: 'stopping' });
    timer = setTimeout(retire, STOP_MS);
    void thread.slicer.stop();
  }

  void thread.slicer.tick().then(rest);
  return { activity: () => activity.type, take, cancel, end };
}
