import type { Intent } from '../world/intents/intents.ts';
import type { Id, StructureType } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import type { Part } from '../world/stats/body.ts';
import type { BadArgument, CallFailure } from './return-codes.ts';

/** All that a script gave in one tick, as plain data. */
export interface ScriptOutput {
  readonly intents: readonly Intent[];
  /** The orders that failed, and that no other call of the same method made good. */
  readonly refused: readonly Refused[];
  /** What it logged, as text. */
  readonly lines: readonly string[];
  readonly errors: readonly ScriptError[];
  /** The calls that have kept failing so far, oldest first. The same list until one is added. */
  readonly mistakes?: readonly Mistake[];
  /** What it asked for beyond the level's offer. The run adds this, and takes out those intents. */
  readonly excess?: readonly ScriptExcess[];
  readonly says: readonly Say[];
  /** In the order of drawing. They last for this tick. */
  readonly visuals: readonly Visual[];
  /** All the flags that it has made or moved. The same list for as long as none changes. */
  readonly flags: readonly ScriptFlag[];
  /** The text of `Memory`, which need not be JSON, or null if it is as it was a tick ago. */
  readonly memory: string | null;
  /** The script cannot go on, and the last of `errors` says why. Later outputs are empty. */
  readonly halted: boolean;
}

export interface Refused {
  readonly by: Id;
  readonly method: string;
  readonly target: Id | null;
  readonly reason: CallFailure;
}

/** A call that keeps failing for a bad argument. It throws nothing, so it is easy to miss. */
export interface Mistake {
  readonly method: string;
  readonly reason: BadArgument;
  readonly module: string;
  /** From 1. */
  readonly line: number;
}

export interface ScriptError {
  readonly message: string;
  readonly module: string | null;
  /** From 1. */
  readonly line: number | null;
}

export type ScriptExcess =
  | { readonly type: 'site'; readonly structureType: StructureType }
  | { readonly type: 'creeps'; readonly most: number }
  /** The level offers no parts, so only its own bodies can be made. */
  | { readonly type: 'body' }
  | { readonly type: 'part'; readonly part: Part };

export interface Say {
  readonly creep: Id;
  readonly text: string;
}

export interface ScriptFlag extends Tile {
  readonly name: string;
  /** 1 to 10: red, purple, blue, cyan, green, yellow, orange, brown, grey, white. */
  readonly color: number;
  readonly secondaryColor: number;
}

/** Lengths are in tiles. A colour has the form of a CSS colour, but may not be one. */
export interface VisualStyle {
  readonly color?: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly backgroundColor?: string;
  readonly opacity?: number;
  readonly width?: number;
  readonly radius?: number;
  readonly strokeWidth?: number;
  readonly backgroundPadding?: number;
  readonly fontSize?: number;
  readonly lineStyle?: 'dashed' | 'dotted';
  readonly align?: 'left' | 'center' | 'right';
}

/** Whole numbers are the centres of tiles. */
type Point = readonly [x: number, y: number];

export type VisualShape =
  | { readonly type: 'line'; readonly from: Point; readonly to: Point }
  | { readonly type: 'circle'; readonly at: Point }
  | { readonly type: 'rect'; readonly at: Point; readonly width: number; readonly height: number }
  | { readonly type: 'poly'; readonly points: readonly Point[] }
  | { readonly type: 'text'; readonly at: Point; readonly text: string };

export type Visual = VisualShape & { readonly style: VisualStyle };
