import type { Id, Owner, StructureType } from '../state/things.ts';
import type { Direction, Tile } from '../state/tile.ts';
import type { Body } from '../stats/body.ts';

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
  /** A tower can `attack`, `heal` and `repair` too, and a link can `transfer` to another. */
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
    }
  | { readonly type: 'massAttack' | 'suicide'; readonly by: Id }
  /** A creep that follows the one that pulls it needs no move part of its own. */
  | { readonly type: 'pull' | 'follow'; readonly by: Id; readonly target: Id }
  | { readonly type: 'renew' | 'recycle'; readonly by: Id; readonly target: Id }
  | { readonly type: 'setDirections'; readonly by: Id; readonly directions: readonly Direction[] }
  | { readonly type: 'cancelSpawn'; readonly by: Id }
  | { readonly type: 'setPublic'; readonly by: Id; readonly isPublic: boolean }
  | { readonly type: 'removeSite' | 'destroy'; readonly by: Owner; readonly target: Id };
