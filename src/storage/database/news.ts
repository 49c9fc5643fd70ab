import type { SavedPlan } from '../../game/saves/saved.ts';
import type { Message } from '../../words/message.ts';

/** Why a game must start again: its work was erased, or a later page in its tab went on with it. */
export type SaveEnding = 'erased' | 'outdated';

export type SaveNews =
  /** What to tell the player, or null when all is well again. */
  | { readonly type: 'saving'; readonly problem: Message | null }
  /** That many more records were set aside. */
  | { readonly type: 'setAside'; readonly count: number }
  /** In one change, the game must rename its plan `id` to `mine`, bookmarks too, and add `theirs`. */
  | {
      readonly type: 'planForked';
      readonly id: string;
      readonly mine: { readonly id: string; readonly name: string };
      readonly theirs: SavedPlan | null;
    }
  /** Nothing more reaches the database. The game must start again from what is stored. */
  | { readonly type: 'ended'; readonly ending: SaveEnding };
