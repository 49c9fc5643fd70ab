import type { Order } from '../orders/order.ts';
import { isPinBroken } from '../orders/pins.ts';
import { sameTile } from '../world/tile.ts';
import type { GameState } from './state.ts';

/** A pin on a piece that is still waiting for the controller's level is not broken. */
export function hasBrokenPin({ playback: { moment } }: GameState, { pin }: Order): boolean {
  if (!pin) return false;
  const isAwaited = moment.waiting.some((piece) => piece.type === pin.type && sameTile(piece, pin));
  return !isAwaited && isPinBroken(moment.world, pin);
}
