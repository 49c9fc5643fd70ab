import type { Body } from '../stats/body.ts';
import type { Direction, Tile } from './tile.ts';

/**
 * Ids follow from what a thing is, never from a counter, so they cannot depend on the order in
 * which things appear: `me:Hauler 2` for a creep, `container@12,7` for what stays on its tile.
 */
export type Id = string;

export type Owner = 'me' | 'foe';

export const STRUCTURE_TYPES = [
  'spawn',
  'extension',
  'container',
  'storage',
  'road',
  'tower',
  'link',
  'constructedWall',
  'rampart',
] as const;

export type StructureType = (typeof STRUCTURE_TYPES)[number];

// Fields that end in `At` are ticks, not countdowns, so a thing that only waits stays the same
// object from one world to the next.

interface Placed<Type extends string> extends Tile {
  readonly type: Type;
  readonly id: Id;
}

export interface Creep extends Placed<'creep'> {
  readonly owner: Owner;
  readonly name: string;
  /** The design that it was made from. The rules ignore it. */
  readonly design: string | null;
  readonly body: Body;
  readonly hits: number;
  readonly energy: number;
  /** What its working carry parts hold. */
  readonly capacity: number;
  readonly fatigue: number;
  /** Null while it is still inside its spawn. */
  readonly diesAt: number | null;
}

interface Built<Type extends StructureType> extends Placed<Type> {
  readonly hits: number;
  readonly hitsMax: number;
}

interface Holding {
  readonly energy: number;
  readonly capacity: number;
}

interface Owned {
  readonly owner: Owner;
}

interface Decaying {
  readonly decaysAt: number;
}

export interface Spawning {
  readonly creep: Id;
  readonly needTime: number;
  readonly doneAt: number;
  readonly directions: readonly Direction[] | null;
}

export interface Spawn extends Built<'spawn'>, Holding, Owned {
  readonly name: string;
  readonly spawning: Spawning | null;
}
export interface Extension extends Built<'extension'>, Holding, Owned {}
export interface Storage extends Built<'storage'>, Holding, Owned {}
export interface Tower extends Built<'tower'>, Holding, Owned {}
export interface Link extends Built<'link'>, Holding, Owned {
  readonly readyAt: number;
}
export interface Container extends Built<'container'>, Holding, Decaying {}
export interface Road extends Built<'road'>, Decaying {}
export interface Wall extends Built<'constructedWall'> {}
export interface Rampart extends Built<'rampart'>, Owned, Decaying {
  readonly isPublic: boolean;
}

/** A structure that holds energy. */
export type Store = Spawn | Extension | Storage | Tower | Link | Container;

export type Structure = Store | Road | Wall | Rampart;

export interface Controller extends Placed<'controller'> {
  readonly level: number;
  readonly progress: number;
  readonly downgradesAt: number;
}

export interface Source extends Placed<'source'>, Holding {
  /** Null until the first harvest starts the countdown. */
  readonly refillsAt: number | null;
}

export interface Site extends Placed<'constructionSite'>, Owned {
  readonly structureType: StructureType;
  /** The name of the spawn that it will become; null for other structures. */
  readonly name: string | null;
  readonly progress: number;
  readonly progressTotal: number;
}

/** Energy that lies on the ground. */
export interface Pile extends Placed<'energy'> {
  readonly energy: number;
}

/** What is left of a creep or a structure. */
export interface Remains extends Placed<'tombstone' | 'ruin'>, Decaying {
  readonly energy: number;
}

export interface Flag extends Placed<'flag'> {
  readonly name: string;
}

export type Thing = Creep | Structure | Controller | Source | Site | Pile | Remains | Flag;

export function creepId(owner: Owner, name: string): Id {
  return `${owner}:${name}`;
}

export function placedId(type: Thing['type'], { x, y }: Tile): Id {
  return `${type}@${x},${y}`;
}

// These ask for the type, since `in` is slow where it meets things of many shapes.

export function isStore(thing: { readonly type: string }): thing is Store {
  const { type } = thing;
  return (
    type === 'extension' ||
    type === 'container' ||
    type === 'spawn' ||
    type === 'storage' ||
    type === 'tower' ||
    type === 'link'
  );
}

export function isStructure(thing: { readonly type: string }): thing is Structure {
  return thing.type === 'road' || isStore(thing) || isBarrier(thing);
}

export function isBarrier({ type }: { readonly type: string }): boolean {
  return type === 'constructedWall' || type === 'rampart';
}

export function isRemains(thing: Thing): thing is Remains {
  return thing.type === 'tombstone' || thing.type === 'ruin';
}
