import { type Spot, sameSpot } from '../../game/drag/spot.ts';
import type { GameState } from '../../game/state.ts';
import { classes } from '../format.ts';

interface SourceAttributes {
  readonly class: string;
  readonly 'data-drag'?: string;
  readonly role: 'button' | 'img';
  readonly tabIndex?: number;
  readonly 'aria-label': string;
  readonly 'aria-pressed'?: boolean;
}

/** Makes an element something to pick up. See `heldFrom` for the names. */
export function source(
  state: GameState,
  name: string,
  label: string,
  look: string,
): SourceAttributes {
  if (state.readOnly) return { class: look, role: 'img', 'aria-label': label };
  return {
    class: classes(look, 'source', stateOf(state, name)),
    'data-drag': name,
    role: 'button',
    tabIndex: 0,
    'aria-label': label,
    'aria-pressed': state.drag?.source === name,
  };
}

/** Whether the thing of that name is in the hand, or has just been put down. */
export function stateOf({ drag, release }: GameState, name: string): string | false {
  if (drag?.source === name) return drag.hand === 'pointer' ? 'lifted' : 'picked';
  return release?.result.type === 'change' && release.result.lands === name && 'landed';
}

/** Lights up a place that would take what is held. A list is given by its type alone. */
export function light({ drag }: GameState, place: Spot | Spot['type']): string | false {
  if (!drag) return false;
  const isIt = (spot: Spot | null): boolean =>
    typeof place === 'string' ? spot?.type === place : sameSpot(spot, place);
  if (isIt(drag.spot)) return drag.result.type === 'refusal' ? 'refuses' : 'lit over';
  return drag.spots.some(isIt) && 'lit';
}
