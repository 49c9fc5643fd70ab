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

/**
 * What a tick did. Effects, the log, goals and scores read these, and between them they account for
 * every unit of energy that enters or leaves the room.
 */
export type Happening =
  | Flow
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
  /** Energy to nowhere: a pile's decay, a link's toll. */
  | {
      readonly type: 'lost';
      readonly id: Id;
      readonly what: Thing['type'];
      readonly energy: number;
    };
