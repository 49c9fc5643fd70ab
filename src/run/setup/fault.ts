import type { Action, Pin } from '../../orders/order.ts';
import type { Refusal } from '../../world/intents/refusal.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { Piece } from '../plan.ts';

/** Something in a plan that cannot work. The run goes on without it. */
export type SetupFault =
  | { readonly type: 'nameTaken' | 'emptyBody' | 'bodyTooLarge'; readonly design: string }
  /** One of the level's own creeps, whose design the plan lacks. */
  | { readonly type: 'noDesign'; readonly design: string; readonly at: Tile }
  | { readonly type: 'misfit'; readonly piece: Piece; readonly refusal: Refusal }
  | {
      readonly type: 'brokenPin';
      readonly design: string;
      readonly action: Action;
      readonly pin: Pin;
    };
