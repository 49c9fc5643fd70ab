import type { Id, Owner, StructureType, Thing } from './things.ts';
import type { Tile } from './tile.ts';

/** Energy that moved from one thing to another, or that a creep turned into work. */
export interface Flow {
  readonly type:
    | 'harvest'
    | 'transfer'
    | 'withdraw'
    | 'pickup'
    | 'drop'
    | 'build'
    | 'repair'
    | 'upgrade';
  readonly by: Id;
  /** For a drop, the container or pile that received the energy. */
  readonly target: Id;
  /** Where the target is. */
  readonly at: Tile;
  readonly energy: number;
}

/** Damage dealt to a creep or a structure. */
export interface Blow {
  readonly type: 'hit';
  readonly how: 'attack' | 'hitBack' | 'rangedAttack' | 'massAttack' | 'dismantle' | 'tower';
  readonly by: Id;
  readonly from: Tile;
  readonly target: Id;
  /** The target's owner; null for a road, a container or a wall. */
  readonly owner: Owner | null;
  readonly at: Tile;
  /** The force of the blow, which may be more than the target had left. */
  readonly hits: number;
}

/**
 * What a tick did. Effects, the log, goals and scores read these, and between them they account for
 * every unit of energy that enters or leaves the room.
 */
export type Happening =
  | Flow
  | Blow
  | {
      readonly type: 'healed';
      readonly by: Id;
      readonly from: Tile;
      readonly target: Id;
      readonly at: Tile;
      readonly hits: number;
    }
  /** From link to link. The toll is then `lost` from the target. */
  | {
      readonly type: 'sent';
      readonly by: Id;
      readonly from: Tile;
      readonly target: Id;
      readonly at: Tile;
      readonly energy: number;
    }
  /** Energy that fell out of something dead or destroyed, into its remains, a container or a pile. */
  | {
      readonly type: 'spilled';
      readonly from: Id;
      readonly into: Id;
      readonly at: Tile;
      readonly energy: number;
    }
  | {
      readonly type: 'sitePlaced' | 'siteRemoved';
      readonly id: Id;
      readonly what: StructureType;
      readonly at: Tile;
    }
  /** The creep inside a spawn was cancelled, or destroyed with it. */
  | { readonly type: 'spawnStopped'; readonly by: Id; readonly creep: Id; readonly at: Tile }
  | {
      readonly type: 'renewed';
      readonly by: Id;
      readonly creep: Id;
      readonly owner: Owner;
      readonly at: Tile;
      readonly energy: number;
    }
  | {
      readonly type: 'spawning';
      readonly by: Id;
      readonly creep: Id;
      readonly owner: Owner;
      readonly at: Tile;
      readonly energy: number;
    }
  | { readonly type: 'born'; readonly creep: Id; readonly name: string; readonly at: Tile }
  | {
      readonly type: 'died';
      readonly creep: Id;
      readonly name: string;
      readonly owner: Owner;
      readonly cause: 'age' | 'damage' | 'suicide' | 'recycled';
      readonly at: Tile;
    }
  | { readonly type: 'built'; readonly id: Id; readonly what: StructureType; readonly at: Tile }
  | { readonly type: 'destroyed'; readonly id: Id; readonly what: StructureType; readonly at: Tile }
  | {
      readonly type: 'controllerLevel';
      readonly level: number;
      readonly rose: boolean;
      readonly at: Tile;
    }
  /** Energy from nowhere: a source's refill, a spawn's trickle, a dead creep's parts. */
  | {
      readonly type: 'gained';
      readonly id: Id;
      readonly what: Thing['type'];
      readonly energy: number;
    }
  /** Energy to nowhere: a pile's decay, a link's toll, a tower's shot. */
  | {
      readonly type: 'lost';
      readonly id: Id;
      readonly what: Thing['type'];
      readonly energy: number;
    };
