import type { Activity } from '../../orders/blackboard/memory.ts';
import type { Piece, PieceType } from '../../run/plan.ts';
import type { Id, Thing } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { Camera } from './camera.ts';

/** What a drag shows on the map. */
export interface MapDrag {
  /** Where the held thing may go. */
  readonly valid: readonly Tile[];
  /** The tiles of a painted stroke, or the one under the pointer, each with whether it is allowed. */
  readonly over: readonly (Tile & { readonly allowed: boolean })[];
  /** What to preview on those tiles. */
  readonly held: PieceType | 'pin' | 'eraser' | null;
  /** The piece that is being moved, which is drawn faint where it stands. */
  readonly lifted: Piece | null;
}

/** A card's pin, as the open design has it. */
export interface PinMark extends Tile {
  /** The card's number in the list. */
  readonly number: number;
  readonly broken: boolean;
}

/** A sign on a tile. */
export interface Mark extends Tile {
  readonly kind: 'raid' | 'protected' | 'problem';
}

/** The tiles within some range of a thing. */
export interface RangeMark {
  readonly around: Thing;
  readonly tiles: number;
  readonly kind: 'shoot' | 'heal' | 'towerClose' | 'towerFar' | 'condition';
}

/** All that the renderer needs to know. A field that did not change keeps its identity. */
export interface Scene {
  readonly world: World;
  /** The world one tick before, to move from; the same as `world` after a jump. */
  readonly previous: World;
  readonly playing: boolean;
  /** Ticks a second, so that effects can thin out when the run is fast. */
  readonly pace: number;
  readonly camera: Camera;
  /** Design names in plan order. A creep's markings follow its design's place here. */
  readonly designs: readonly string[];
  /** How each creep spent the tick that led to `world`. */
  readonly activities: ReadonlyMap<Id, Activity>;
  /** After a jump, when no step shows it: the place that each walking creep is bound for. */
  readonly errands: ReadonlyMap<Id, Tile> | null;
  /** Pieces that will become sites when the controller's level allows. */
  readonly waiting: readonly Piece[];
  /** What the goal is about, and how much of it is done, from 0 to 1. */
  readonly goal: { readonly tiles: readonly Tile[]; readonly progress: number };
  readonly won: boolean;
  readonly pins: readonly PinMark[];
  readonly marks: readonly Mark[];
  readonly selected: Id | null;
  readonly ranges: readonly RangeMark[];
  /** The tiles that the selected creep is about to walk. */
  readonly path: readonly Tile[];
  /** Traffic on each tile, row after row, from 0 to 1; null when the heat map is off. */
  readonly heat: readonly number[] | null;
  readonly drag: MapDrag | null;
  /** The keyboard's tile. */
  readonly cursor: Tile | null;
}
