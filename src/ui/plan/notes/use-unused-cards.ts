import { useEffect, useMemo, useState } from 'preact/hooks';
import { findUnusedCards, type UnusedCards } from '../../../explain/cards/unused.ts';
import type { GameState } from '../../../game/state.ts';

/** Short enough to leave room for a frame. */
const SLICE_MS = 5;
const NONE: UnusedCards = new Map();

/** The design's cards that never started, once the end of the run is known. A drag pauses the work. */
export function useUnusedCards({ playback, drag }: GameState, design: string): UnusedCards {
  const { run, seen, foresees } = playback;
  const isKnown = run.head.isOver && (foresees || seen >= run.head.world.tick);
  const search = useMemo(
    () => (isKnown ? findUnusedCards(run, design) : null),
    [isKnown, run.first, design],
  );
  const [found, setFound] = useState<{ search: typeof search; cards: UnusedCards } | null>(null);
  const cards = found?.search === search ? found.cards : null;
  const isBusy = !cards && !drag;
  useEffect(() => {
    if (!search || !isBusy) return undefined;
    const work = (): void => {
      const until = performance.now() + SLICE_MS;
      let step = search.next();
      while (!step.done && performance.now() < until) step = search.next();
      if (step.done) setFound({ search, cards: step.value });
      else timer = setTimeout(work);
    };
    let timer = setTimeout(work);
    return () => clearTimeout(timer);
  }, [search, isBusy]);
  return cards ?? NONE;
}
