import { findDormant, type Holdings } from './active.ts';
import { ofType } from './lookup.ts';
import { type Terrain, tileIndex } from './terrain.ts';
import type {
  Container,
  Extension,
  Id,
  Rampart,
  Road,
  Site,
  Spawn,
  Structure,
  StructureType,
} from './things.ts';
import type { Tile } from './tile.ts';
import { controllerLevel, type World } from './world.ts';

/** Picks the same structures, as they now stand, out of any list that has the same layout. */
export type Selector<T> = (structures: readonly Structure[]) => T[];

/**
 * An index of a list of structures. They gain and lose energy and hits in every tick, but keep their
 * places in the list until one is built or falls, so one layout serves many ticks.
 */
export interface RoomLayout {
  readonly terrain: Terrain;
  readonly placeById: ReadonlyMap<Id, number>;
  readonly placesByTile: ReadonlyMap<number, readonly number[]>;
  readonly spawns: Selector<Spawn>;
  readonly spawnStores: Selector<Spawn | Extension>;
  readonly decaying: Selector<Road | Container | Rampart>;
  /** The spawns and extensions that are inactive. */
  readonly dormant: readonly Id[];
}

export function layoutOf(world: Holdings & Pick<World, 'dormant'>): RoomLayout {
  const { terrain, structures } = world;
  const placeById = new Map<Id, number>();
  const placesByTile = new Map<number, number[]>();
  for (const [place, structure] of [...structures].entries()) {
    const tile = tileIndex(terrain, structure);
    placeById.set(structure.id, place);
    placesByTile.set(tile, [...(placesByTile.get(tile) ?? []), place]);
  }
  return {
    terrain,
    placeById,
    placesByTile,
    spawns: selectorOf(placeById, ofType(structures, 'spawn')),
    spawnStores: selectorOf(placeById, ofType(structures, 'spawn', 'extension')),
    decaying: selectorOf(placeById, ofType(structures, 'road', 'container', 'rampart')),
    dormant: findDormant(world),
  };
}

export function selectorOf<T extends Structure>(
  placeById: RoomLayout['placeById'],
  chosen: readonly T[],
): Selector<T>;
export function selectorOf(
  placeById: RoomLayout['placeById'],
  chosen: readonly Structure[],
): Selector<Structure> {
  const places = chosen.map(({ id }) => placeById.get(id) ?? -1);
  return (structures) => {
    const selected = [...chosen];
    for (let index = 0; index < places.length; index++) {
      const structure = structures[places[index] ?? -1];
      if (structure) selected[index] = structure;
    }
    return selected;
  };
}

export function structureWithId(
  { placeById }: RoomLayout,
  structures: readonly Structure[],
  id: Id,
): Structure | undefined {
  const place = placeById.get(id);
  return place === undefined ? undefined : structures[place];
}

/** The tile is one inside the room. */
export function structureAt<Type extends StructureType>(
  layout: RoomLayout,
  structures: readonly Structure[],
  type: Type,
  tile: Tile,
): (Structure & { readonly type: Type }) | undefined;
export function structureAt(
  { terrain, placesByTile }: RoomLayout,
  structures: readonly Structure[],
  type: StructureType,
  { x, y }: Tile,
): Structure | undefined {
  const places = placesByTile.get(y * terrain.width + x);
  if (!places) return undefined;
  for (const place of places) if (structures[place]?.type === type) return structures[place];
  return undefined;
}

/** Whether two worlds of one run have the same structures and sites, working for the same sides. */
export function haveSameLayout(a: World, b: World): boolean {
  return (
    controllerLevel(a) === controllerLevel(b) &&
    a.dormant === b.dormant &&
    a.footing === b.footing &&
    standAlike(a.structures, b.structures) &&
    standAlike(a.sites, b.sites)
  );
}

type Fixture = Structure | Site;

function standAlike(these: readonly Fixture[], those: readonly Fixture[]): boolean {
  if (these === those) return true;
  if (these.length !== those.length) return false;
  const others = [...those];
  let place = 0;
  for (const fixture of [...these]) {
    const other = others[place++];
    if (fixture !== other && !(other && isSameFixture(fixture, other))) return false;
  }
  return true;
}

/** An id tells a type and a tile, but not whose it is, nor whom it lets through. */
function isSameFixture(a: Fixture, b: Fixture): boolean {
  if (a.id !== b.id) return false;
  if (a.type === 'road' || a.type === 'container' || a.type === 'constructedWall') return true;
  if (a.type === 'rampart' && b.type === 'rampart' && a.isPublic !== b.isPublic) return false;
  return 'owner' in b && a.owner === b.owner;
}
