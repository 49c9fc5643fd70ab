import type { Send } from '../../game/events.ts';
import type { GameState } from '../../game/state.ts';
import { describeThrown } from '../../levels/format/bad-input.ts';
import type { Moment } from '../../run/moment.ts';
import { msg } from '../../words/message.ts';
import { isLoadError } from '../load-error.ts';

const NOT_LOADED = msg('What runs scripts could not be loaded. Press Play to try again.');

/** Keeps a worker recording the script of the run on show. A run is known by its first moment. */
export function recordingEffect(send: Send, life: AbortSignal): (state: GameState) => void {
  let current: { readonly first: Moment; readonly controller: AbortController } | null = null;
  life.addEventListener('abort', () => current?.controller.abort());
  return ({ playback: { run, stopped } }) => {
    const first = run.plan.script && stopped === null ? run.first : undefined;
    if (first === current?.first) return;
    current?.controller.abort();
    current = first ? { first, controller: new AbortController() } : null;
    if (!first || !current) return;
    const { signal } = current.controller;
    const { level, plan, trial } = run;
    import('../../workers/scripts/threads.ts')
      .then(({ recordScript }) =>
        recordScript(
          { level, plan, trial },
          (batch) => send({ type: 'recorded', first, batch }),
          signal,
        ),
      )
      .catch((thrown) => {
        const cause = isLoadError(thrown) ? NOT_LOADED : describeThrown(thrown);
        if (!signal.aborted) send({ type: 'stopScript', cause });
      });
  };
}
