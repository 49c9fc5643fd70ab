import type { Body } from './body.ts';
import type { Id, Owner, StructureType } from './things.ts';
import type { Direction, Tile } from './tile.ts';

/** What a creep can do to one other thing. */
export type Deed =
  | 'harvest'
  | 'transfer'
  | 'withdraw'
  | 'pickup'
  | 'build'
  | 'repair'
  | 'upgrade'
  | 'dismantle'
  | 'attack'
  | 'rangedAttack'
  | 'heal'
  | 'rangedHeal';

/** One thing that one creep or building, named in `by`, tries in one tick. */
export type Intent =
  | { readonly type: 'move'; readonly by: Id; readonly direction: Direction }
  | { readonly type: Deed; readonly by: Id; readonly target: Id; readonly amount?: number }
  | { readonly type: 'drop'; readonly by: Id; readonly amount?: number }
  | {
      readonly type: 'spawn';
      readonly by: Id;
      readonly name: string;
      readonly body: Body;
      readonly design?: string;
      readonly directions?: readonly Direction[];
      /** The spawns and extensions to drain, in order. */
      readonly from?: readonly Id[];
    }
  | {
      readonly type: 'placeSite';
      readonly by: Owner;
      readonly structureType: StructureType;
      readonly tile: Tile;
      readonly name?: string;
    };
