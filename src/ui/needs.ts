import type { GameState } from '../game/state.ts';

type Needs = Readonly<
  Record<'header' | 'stage' | 'figures' | 'aroundCards' | 'panel' | 'transport', readonly unknown[]>
>;

/** All that neither a tick nor a move of the pointer changes. */
export function settledIn({ drag: _drag, playback: _playback, ...rest }: GameState): unknown[] {
  return Object.values(rest);
}

/** For each part of the screen, the values that it has to be drawn again for. */
export function needsOf(state: GameState): Needs {
  const { drag, playback } = state;
  const settled = settledIn(state);
  const isDragging = drag?.hand === 'pointer';
  // A piece that goes from tile to tile is nothing to the panel.
  const isOnMap = drag?.spot?.type === 'tile' && drag.held.type === 'piece';
  // The panel's live figures hold still while something is dragged across them.
  const ticking = isDragging && playback.playing ? null : playback;
  const inPanel = [...settled, ticking, drag?.held, drag?.hand];
  const place = [isOnMap || drag?.spot, isOnMap || drag?.result];
  // A card that goes from gap to gap is nothing to the rest of the design.
  const isAmongCards = drag?.spot?.type === 'orders' && drag.held.type === 'order';
  return {
    header: [...settled, playback.moment, playback.hasRun, playback.run.head.isOver],
    stage: [...settled, playback, isDragging || drag],
    figures: [...settled, ticking],
    aroundCards: [...inPanel, ...(isAmongCards ? [true, true] : place)],
    panel: [...inPanel, ...place],
    transport: [...settled, playback, drag === null],
  };
}
