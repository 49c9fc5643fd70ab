import type { GameEvent } from '../game/events.ts';
import type { Saved } from '../game/saved.ts';
import { update } from '../game/update.ts';
import { type Destination, initialState } from '../game/visit.ts';
import { randomId } from '../storage/records.ts';
import { openSaves } from '../storage/saves.ts';
import { showLoading } from '../ui/curtain.tsx';
import { loadTypeface } from '../ui/typeface.ts';
import type { Effect } from './effects/effect.ts';
import { type Game, type Placing, startGame } from './game.ts';
import { eventFor } from './saving.ts';

/** Counts a piece of loading towards the progress bar. */
export type Track = <Result>(work: Promise<Result>) => Promise<Result>;

export interface Launch extends Placing {
  readonly root: HTMLElement;
  readonly storageKey: string;
  readonly readOnly: boolean;
  /** Finds the level and plan to open. It starts at once, beside the saves and the art. */
  find(track: Track, saved: Promise<Saved>): Promise<Destination>;
  /** Events to fold before the first picture, asked for at the last moment. */
  opening(): readonly GameEvent[];
  readonly onChange: Effect;
  /** Aborting it ends the loading, or later the game. */
  readonly signal: AbortSignal;
}

/** Loads all that a game needs, side by side and with progress, and then starts it. */
export async function launch(options: Launch): Promise<Game> {
  const { root, signal, readOnly } = options;
  let game: Game | null = null;
  let isLoading = true;
  let [done, total] = [0, 0];
  const track: Track = async (work) => {
    total++;
    const result = await work;
    done++;
    if (isLoading && !signal.aborted) showLoading(root, done / total);
    return result;
  };
  showLoading(root, 0);

  const news: GameEvent[] = [];
  const opening = openSaves(options.storageKey, (each) =>
    game ? game.send(eventFor(each)) : news.push(eventFor(each)),
  );
  try {
    const [saves, destination, { createRoomView: createView }] = await Promise.all([
      track(opening),
      options.find(
        track,
        opening.then(({ saved }) => saved),
      ),
      track(import('../render/room-view.ts')),
      // The system's own typeface will do.
      track(loadTypeface().catch(() => {})),
    ]);
    signal.throwIfAborted();
    const fresh = initialState({ destination, saved: saves.saved, idPrefix: randomId(), readOnly });
    const initial = [...news, ...options.opening()].reduce(update, fresh);
    game = startGame({ ...options, initial, saves, createView });
    return game;
  } catch (thrown) {
    void opening.then((saves) => saves.close());
    throw thrown;
  } finally {
    isLoading = false;
  }
}
