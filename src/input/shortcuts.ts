import type { GameEvent } from '../game/events.ts';
import { currentTick } from '../game/playback/playback.ts';
import type { GameState } from '../game/state.ts';
import { ZOOM_STEP } from '../game/view/camera.ts';
import { findThing } from '../world/state/lookup.ts';
import { isTyping } from './listeners.ts';
import { arrowOf } from './signals.ts';

/** What a key means when no drag has claimed it. */
export function shortcutFor(
  event: KeyboardEvent,
  target: Element,
  state: GameState,
): GameEvent | null {
  const { key } = event;
  if (key === 'Escape') return closeTopmost(state);
  if (state.dialog || event.altKey || isTyping(target)) return null;
  if (event.ctrlKey || event.metaKey) {
    const letter = key.toLowerCase();
    if (letter === 'y' || (letter === 'z' && event.shiftKey)) return { type: 'redo' };
    return letter === 'z' ? { type: 'undo' } : null;
  }
  if (target.matches('[data-drop="map"]')) {
    const by = arrowOf(key);
    if (by) return { type: 'moveCursor', by };
    if (key === 'Enter' && state.cursor) return { type: 'selectTile', tile: state.cursor };
  }
  switch (key) {
    case ' ':
      return target.matches('button, summary')
        ? null
        : { type: state.playback.playing ? 'pause' : 'play' };
    case '?': {
      const focused = target.closest('[data-drag]')?.getAttribute('data-drag');
      const chosen = state.selected && findThing(state.playback.moment.world, state.selected);
      const building =
        chosen && `piece:${'structureType' in chosen ? chosen.structureType : chosen.type}`;
      const page = state.drag?.source ?? focused ?? (building || null);
      return { type: 'openGuide', page };
    }
    case '.':
      return { type: 'step' };
    case ',':
      return { type: 'seek', tick: currentTick(state.playback) - 1 };
    case '+':
    case '=':
      return { type: 'zoom', factor: ZOOM_STEP, about: null };
    case '-':
      return { type: 'zoom', factor: 1 / ZOOM_STEP, about: null };
    default:
      return null;
  }
}

function closeTopmost(state: GameState): GameEvent | null {
  if (state.dialog) return { type: 'openDialog', dialog: null };
  if (state.showsWin) return { type: 'showWin', shown: false };
  if (state.nudging) return { type: 'closeNudge' };
  return state.selected ? { type: 'select', id: null } : null;
}
