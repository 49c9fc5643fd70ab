import type { Action, Choice, Kind, Test } from '../orders/order.ts';
import type { Body, Part } from '../world/body.ts';
import type { StructureType } from '../world/things.ts';
import type { Tile } from '../world/tile.ts';
import type { PieceType, Plan } from './plan.ts';

/** Something that stands in the room at tick 0. What is left out takes the rules' usual value. */
export type LevelObject = Tile &
  (
    | { readonly type: 'source'; readonly capacity?: number; readonly energy?: number }
    | { readonly type: 'controller'; readonly progress?: number }
    | {
        readonly type: StructureType;
        readonly hits?: number;
        readonly energy?: number;
        readonly name?: string;
      }
    | {
        readonly type: 'constructionSite';
        readonly structureType: StructureType;
        readonly progress?: number;
      }
    | { readonly type: 'energy'; readonly energy: number }
    | { readonly type: 'flag'; readonly name: string }
    /** Follows the orders of the plan's design of that name, and counts as one of its creeps. */
    | {
        readonly type: 'creep';
        readonly design: string;
        readonly body: Body;
        readonly energy?: number;
        readonly ticksToLive?: number;
      }
  );

export type Goal =
  /** Net energy that creeps bring into the store on that tile. */
  | { readonly type: 'deliver'; readonly amount: number; readonly to: Tile }
  | { readonly type: 'upgrade'; readonly level: number }
  /** That many finished structures of the type, over those that stood at tick 0. */
  | { readonly type: 'build'; readonly structureType: StructureType; readonly count: number };

/** Ready-built pieces of one type. */
export interface Kit {
  readonly type: PieceType;
  readonly count: number;
  /** Added to the cost score for each one used. */
  readonly price: number;
  readonly hits?: number;
  readonly energy?: number;
}

/** What the player may use. */
export interface Offer {
  readonly parts: readonly Part[];
  readonly cards: readonly Action[];
  readonly targets: readonly (Kind | Choice)[];
  readonly conditions: readonly Test[];
  readonly pins: boolean;
  readonly kit: readonly Kit[];
  /** Pieces that can be placed as construction sites. */
  readonly sites: readonly StructureType[];
  /** The most designs in a plan. */
  readonly designs: number;
  /** The most creeps that a plan may keep alive, over all its designs. */
  readonly creeps: number;
}

/** The level with another start. What is left out stays as the level has it. */
export interface Trial {
  readonly seed: number;
  /** The energy in each of the level's spawns. */
  readonly spawnEnergy?: number;
  /** The energy in each source, up to its capacity. */
  readonly sourceEnergy?: number;
}

/** Lower is better for each. */
export interface Scores {
  readonly ticks: number;
  readonly cost: number;
  readonly cards: number;
}

export interface Level {
  readonly version: 1;
  readonly id: string;
  /** Raised when a change to the level changes its runs. */
  readonly revision: number;
  readonly name: string;
  /** What the player reads first. */
  readonly text: string;
  /** Shown one by one, on request. */
  readonly hints?: readonly string[];
  /** Rows of `.` (plain), `~` (swamp) and `#` (wall). */
  readonly terrain: readonly string[];
  readonly controllerLevel: number;
  readonly objects: readonly LevelObject[];
  readonly goal: Goal;
  readonly tickLimit: number;
  readonly offer: Offer;
  readonly starter: Plan;
  readonly par: Scores;
  readonly trials: readonly [Trial, Trial, Trial];
}
