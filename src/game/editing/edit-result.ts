import type { Level } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import type { Message } from '../../words/message.ts';
import type { Tile } from '../../world/state/tile.ts';

/** What an edit would come to. One result serves the preview, the forecast and the edit itself. */
export type EditResult =
  | {
      readonly type: 'change';
      readonly plan: Plan;
      /** In the editor, the changed level and the tile to show in the form. */
      readonly level?: Level;
      readonly tile?: Tile;
      /** The plan takes the place of code that was typed and not applied, too. */
      readonly isFreshStart?: boolean;
      /** What is done, as a clause: "Deliver is card 2". */
      readonly says: Message;
      /** The design to open afterwards. */
      readonly design?: number;
      /** The `data-drag` of the thing in its new place. */
      readonly lands?: string;
    }
  | { readonly type: 'refusal'; readonly says: Message }
  | { readonly type: 'nothing' };

export const NOTHING: EditResult = { type: 'nothing' };

export function refuse(says: Message): EditResult {
  return { type: 'refusal', says };
}
