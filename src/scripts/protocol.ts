// What the host and the guest, which is the code in `guest/`, say to each other.
import type { Creep, Owner, Structure, Thing } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import type { CallFailure } from './return-codes.ts';

export const ROOM_NAME = 'W1N1';
/** To a script every room is this wide and high. What lies outside a smaller room is wall. */
export const SIZE = 50;
export const IMPASSABLE = 255;
/** A ground's place here is its mask in a room's terrain. */
export const GROUNDS = ['plain', 'wall', 'swamp'] as const;
export const FIRST_MEMORY = '{"creeps":{}}';

/** Where a tile is in a cost matrix. */
export function cellOf(x: number, y: number): number {
  return x * SIZE + y;
}

export function tileOfCell(cell: number): Tile {
  return { x: Math.floor(cell / SIZE), y: cell % SIZE };
}

/** The id that a script sees: 24 hex digits, which no later thing in the same place will have. */
export type Ref = string;

export interface GuestSetup {
  readonly seed: number;
  readonly owner: Owner;
  readonly modules: readonly string[];
}

export interface Arrival {
  readonly ref: Ref;
  readonly thing: Thing;
  /** What a tombstone or a ruin is the remains of. */
  readonly was?: { readonly ref: Ref; readonly thing: Creep | Structure };
}

/** How the world differs from that of the last tick. */
export interface News {
  readonly tick: number;
  readonly tickLimit: number;
  readonly bucket: number;
  readonly energy: number;
  readonly energyCapacity: number;
  readonly gone?: readonly Ref[];
  readonly changed: readonly (readonly [Ref, object])[];
  readonly arrived?: readonly Arrival[];
}

/** Bits of the `mode` of a search. */
export const MODE = {
  flee: 1,
  /** Start from the room's own costs, and not from bare terrain. */
  room: 2,
  ignoreCreeps: 4,
  ignoreRoads: 8,
  ignoreStructures: 16,
  matrix: 32,
} as const;

/** All that the guest can ask for. A number that comes back from an order is a return code. */
export interface HostCalls {
  /** An intent with no more than a target and an amount, or a direction in place of the amount. */
  act(type: string, by: Ref, target: Ref, amount: number, isDry: boolean): number;
  /** Any other intent, as JSON with refs for ids. */
  order(json: string, isDry: boolean): number;
  /** The return code for a body alone, given as a JSON list of parts. */
  checkBody(spawn: Ref, json: string): number;
  /** For an order that fails before the rules are asked. */
  turnDown(method: string, by: Ref, reason: CallFailure): number;
  /** Whether the rules let a creep do anything at all. */
  readiness(creep: Ref): number;
  cancel(method: string, by: Ref): number;
  isActive(structure: Ref): number;
  /** One byte for each tile, row after row. */
  terrain(): ArrayBuffer;
  costs(mode: number): ArrayBuffer;
  /** Goals are `x,y,range,x,y,range…`. Gives `cost,ops,incomplete,last cell,directions`. */
  search(
    start: number,
    goals: string,
    mode: number,
    plainCost: number,
    swampCost: number,
    maxOps: number,
    maxCost: number,
    matrix?: ArrayBufferLike,
  ): string;
  /** The last tick's events, as JSON. */
  events(): string;
  cpu(): number;
  compile(module: number): (require: unknown) => (module: unknown, exports: unknown) => void;
  log(line: string): void;
  fail(message: string, stack: string): void;
  /** `main` ran for the first time, and exported no `loop`. */
  noLoop(): void;
  say(creep: Ref, text: string): void;
  /** Shapes as JSON, one on each line. */
  draw(json: string): void;
  drawPath(path: string, style: string): void;
  drawing(): string;
  drawingSize(): number;
  erase(): void;
  /** A call of `require('hiveloop')`. Gives 1 if the card takes the turn, or a fault as text. */
  card(action: string, holder: Ref, options: string): number | string;
  spawn(designs: string): string | undefined;
  saveFlags(json: string): void;
  saveMemory(text: string): void;
}

/** The place of lodash among the modules. */
export const LODASH_MODULE = -1;

/** What the host asks of the guest, each with one argument. */
export type GuestCommand = 'bind' | 'setUp' | 'run' | 'report' | 'finish';
