import { structureLimit } from './buildings.ts';
import type { Refusal } from './refusal.ts';
import { groundAt, isInside, type Terrain } from './terrain.ts';
import type { Owner, StructureType } from './things.ts';
import { DIRECTIONS, neighbour, sameTile, type Tile } from './tile.ts';
import { controllerLevel, type World } from './world.ts';

const MAX_SITES = 100;

export function checkSite(
  world: World,
  type: StructureType,
  tile: Tile,
  owner: Owner,
): Refusal | null {
  if (!isTile(world.terrain, tile)) return 'outsideRoom';
  if (owner === 'foe' && world.controller?.level) return 'notYourRoom';
  const limit = structureLimit(type, controllerLevel(world));
  if (limit === 0) return 'levelTooLow';
  let count = 0;
  let ownSites = 0;
  for (const structure of world.structures) if (structure.type === type) count++;
  for (const site of world.sites) {
    if (site.structureType === type) count++;
    if (site.owner === owner) ownSites++;
  }
  if (count >= limit) return 'limitReached';
  return checkGround(world, type, tile) ?? (ownSites >= MAX_SITES ? 'tooManySites' : null);
}

/** Whether the terrain, the room's edge and what already stands on the tile leave room to build. */
export function checkGround(world: World, type: StructureType, tile: Tile): Refusal | null {
  const { terrain, controller } = world;
  if (!isTile(terrain, tile)) return 'outsideRoom';
  if (type !== 'road' && groundAt(terrain, tile) === 'wall') return 'onWall';
  if (isEdge(terrain, tile)) return 'onEdge';
  if (type !== 'road' && type !== 'container' && isNearExit(terrain, tile)) return 'nearExit';
  if (controller && sameTile(controller, tile)) return 'tileTaken';
  for (const source of world.sources) if (sameTile(source, tile)) return 'tileTaken';
  for (const site of world.sites) if (sameTile(site, tile)) return 'tileTaken';
  for (const each of world.structures) {
    if (sameTile(each, tile) && !canShareTile(each.type, type)) return 'tileTaken';
  }
  return null;
}

function canShareTile(a: StructureType, b: StructureType): boolean {
  return a !== b && (a === 'road' || a === 'rampart' || b === 'road' || b === 'rampart');
}

function isTile(terrain: Terrain, tile: Tile): boolean {
  return Number.isInteger(tile.x) && Number.isInteger(tile.y) && isInside(terrain, tile);
}

function isEdge({ width, height }: Terrain, { x, y }: Tile): boolean {
  return x === 0 || y === 0 || x === width - 1 || y === height - 1;
}

function isNearExit(terrain: Terrain, tile: Tile): boolean {
  return DIRECTIONS.some((direction) => {
    const next = neighbour(tile, direction);
    return isEdge(terrain, next) && groundAt(terrain, next) !== 'wall';
  });
}
