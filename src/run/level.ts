import type { Action, Choice, Design, Kind, Test } from '../orders/order.ts';
import type { StructureType } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import type { Body, Part } from '../world/stats/body.ts';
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
        readonly owner?: 'foe';
      }
    | {
        readonly type: 'constructionSite';
        readonly structureType: StructureType;
        readonly progress?: number;
      }
    | { readonly type: 'energy'; readonly energy: number }
    | { readonly type: 'flag'; readonly name: string }
    /** Counts as a creep of the design of that name: the plan's, or for the foe one of `foes`. */
    | {
        readonly type: 'creep';
        readonly design: string;
        readonly body: Body;
        readonly energy?: number;
        readonly ticksToLive?: number;
        readonly owner?: 'foe';
      }
  );

export type Goal =
  /** Net energy that creeps bring into the store on that tile. */
  | { readonly type: 'deliver'; readonly amount: number; readonly to: Tile }
  | { readonly type: 'upgrade'; readonly level: number }
  /** That many finished structures of the type, over those that stood at tick 0. */
  | { readonly type: 'build'; readonly structureType: StructureType; readonly count: number }
  /** Until the tick limit. */
  | { readonly type: 'survive' }
  /** The level's own creep of that design gets onto the tile, or beside it. */
  | { readonly type: 'escort'; readonly design: string; readonly to: Tile }
  /** What the foe has built on that tile. With no tile: its creeps, its raids and its spawns. */
  | { readonly type: 'destroy'; readonly at?: Tile }
  /** No goal. The run just ends at the tick limit. */
  | { readonly type: 'sandbox' };

/** Creeps of one of the foe's designs that arrive together. */
export interface Raid {
  readonly tick: number;
  readonly design: string;
  readonly count: number;
  /** The trial's seed picks one. */
  readonly from: readonly Tile[];
  /** The trial's seed moves the tick by up to this much, either way. */
  readonly spread?: number;
}

/** Going over one loses the run. */
export interface Limits {
  readonly cost?: number;
  readonly cards?: number;
  /** Spawned in all. */
  readonly creeps?: number;
}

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
  /** False where a plan may not be a script. */
  readonly script?: boolean;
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
  /** The hits that my creeps and structures lost to the foe. */
  readonly damage: number;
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
  /** The foe's designs. A spawn of the foe keeps their counts alive, as mine does. */
  readonly foes?: readonly Design[];
  readonly raids?: readonly Raid[];
  readonly goal: Goal;
  /** Losing a structure of mine on one of these loses the run. */
  readonly protect?: readonly Tile[];
  readonly limits?: Limits;
  readonly tickLimit: number;
  readonly offer: Offer;
  readonly starter: Plan;
  /** A score with no par has no star. */
  readonly par: Partial<Scores>;
  readonly trials: readonly [Trial, Trial, Trial];
}
