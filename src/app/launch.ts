import { strangersDestination } from '../game/destinations.ts';
import type { GameEvent } from '../game/events.ts';
import type { Saved } from '../game/saves/saved.ts';
import { update } from '../game/update.ts';
import { type Destination, initialState } from '../game/visit.ts';
import type { Plan } from '../run/plan.ts';
import type { SaveEnding } from '../storage/database/news.ts';
import { randomId } from '../storage/database/records.ts';
import { openSaves } from '../storage/saves.ts';
import { showLoading } from '../ui/page/curtain.tsx';
import { loadTypeface } from '../ui/page/typeface.ts';
import type { Effect } from './effects/effect.ts';
import { findBuiltIn } from './find-level.ts';
import { type PageRole, type RunningGame, startGame } from './game.ts';
import { eventsFor } from './saving.ts';

/** Counts a piece of loading towards the progress bar. */
export type Track = <Result>(work: Promise<Result>) => Promise<Result>;

export interface Launch extends PageRole {
  readonly root: HTMLElement;
  readonly storageKey: string;
  readonly readOnly: boolean;
  /** The game's files are on the device, so that waiting for the typeface costs no download. */
  readonly isStored?: boolean;
  /** Finds the level and plan to open. It starts at once, beside the saves and the art. */
  find(track: Track, saved: Promise<Saved>): Promise<Destination>;
  /** Events to fold before the first picture, asked for at the last moment. */
  opening(): readonly GameEvent[];
  readonly onChange: Effect;
  /** Must abort `signal` and launch again, with these among the opening events. */
  restart(ending: SaveEnding, events: readonly GameEvent[]): void;
  /** Aborting it ends the loading, or later the game. */
  readonly signal: AbortSignal;
}

/** Loads all that a game needs, side by side and with progress, and then starts it. */
export async function launch(options: Launch): Promise<RunningGame> {
  const { root, signal, readOnly } = options;
  let game: RunningGame | null = null;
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
  const opening = openSaves(options.storageKey, (each) => {
    const events = eventsFor(each);
    if (signal.aborted) return;
    if (each.type === 'ended') options.restart(each.ending, events);
    else if (game) events.forEach(game.send);
    else news.push(...events);
  });
  try {
    const [saves, destination, { createRoomView: createView, announceTypeface }] =
      await Promise.all([
        track(opening),
        options.find(
          track,
          opening.then(({ saved }) => saved),
        ),
        track(import('../render/room-view.ts')),
        options.isStored && loadTypeface().catch(() => {}),
      ]);
    signal.throwIfAborted();
    const fresh = initialState({ destination, saved: saves.saved, idPrefix: randomId(), readOnly });
    const initial = [...news, ...options.opening()].reduce(update, fresh);
    game = startGame({ ...options, initial, saves, createView });
    // The system's own typeface will do until ours comes, and if it never does.
    const addTypeface = (): void =>
      void loadTypeface().then(announceTypeface, () =>
        addEventListener('online', addTypeface, { once: true, signal }),
      );
    addTypeface();
    return game;
  } catch (thrown) {
    void opening.then((saves) => saves.close());
    throw thrown;
  } finally {
    isLoading = false;
  }
}

/** The level and the plan in a share link. Its unpacking is loaded only when there is one. */
export async function followLink(link: string): Promise<{ destination: Destination; plan: Plan }> {
  const { readLink } = await import('../storage/links.ts');
  const { level, plan } = readLink(link);
  const isId = typeof level === 'string';
  return { destination: isId ? await findBuiltIn(level) : strangersDestination(level), plan };
}
