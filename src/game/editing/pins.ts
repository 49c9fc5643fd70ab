import { isPinBroken } from '../../orders/choosing/pins.ts';
import type { Order } from '../../orders/order.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { GameState } from '../state.ts';

/** A pin is not broken by its target's end during the run, or by a wait for the controller's level. */
export function hasBrokenPin({ playback: { run } }: GameState, { pin }: Order): boolean {
  if (!pin) return false;
  const { world, waiting } = run.first;
  const isAwaited = waiting.some((piece) => piece.type === pin.type && sameTile(piece, pin));
  return !isAwaited && isPinBroken(world, pin);
}
