import type { GameState } from '../game/state.ts';

type Needs = Readonly<Record<'header' | 'stage' | 'panel' | 'transport', readonly unknown[]>>;

/** For each part of the screen, the values that it has to be drawn again for. */
export function needsOf(state: GameState): Needs {
  const { drag, playback, ...rest } = state;
  const settled = Object.values(rest);
  const isDragging = drag?.hand === 'pointer';
  // A piece that goes from tile to tile is nothing to the panel.
  const isOnMap = drag?.spot?.type === 'tile' && drag.held.type === 'piece';
  // The panel's live figures hold still while something is dragged across them.
  const ticking = isDragging && playback.playing ? null : playback;
  return {
    header: [...settled, playback.moment, playback.hasRun, playback.run.head.isOver],
    stage: [...settled, playback, isDragging || drag],
    panel: [
      ...settled,
      ticking,
      drag?.held,
      drag?.hand,
      isOnMap || drag?.spot,
      isOnMap || drag?.result,
    ],
    transport: [...settled, playback, drag === null],
  };
}
