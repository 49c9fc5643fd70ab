import type { Order } from '../orders/order.ts';
import { isPinBroken } from '../orders/pins.ts';
import { sameTile } from '../world/tile.ts';
import type { GameState } from './state.ts';

/** A pin on a piece that is still waiting for the controller's level is not broken. */
export function hasBrokenPin({ playback: { moment, wanted } }: GameState, { pin }: Order): boolean {
  // While the run catches up with an edit, the moment on show is still the old plan's.
  if (!pin || wanted !== null) return false;
  const isAwaited = moment.waiting.some((piece) => piece.type === pin.type && sameTile(piece, pin));
  return !isAwaited && isPinBroken(moment.world, pin);
}
