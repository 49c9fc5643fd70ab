import { type Draft, levelNow } from '../../draft/draft.ts';
import { insert, remove } from '../../draft/draft-list.ts';
import { record, recordGain, tileOf } from '../../draft/record.ts';
import type { Intent } from '../../intents/intents.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { makeSite } from '../../state/create.ts';
import { blocks, isLandmark } from '../../state/footing.ts';
import { findAt, findById } from '../../state/lookup.ts';
import { groundAt, isEdge, isInside, type Terrain } from '../../state/terrain.ts';
import type { Owner, Site, Structure, StructureType } from '../../state/things.ts';
import { DIRECTIONS, neighbour, sameTile, type Tile } from '../../state/tile.ts';
import { controllerLevel, type World } from '../../state/world.ts';
import { buildCost, structureLimit } from '../../stats/buildings.ts';
import { putDown } from '../energy/piles.ts';

export const MAX_SITES = 100;

/** The rules let a site lie on a source or the controller, where `checkGround` does not. */
export function checkSite(
  world: World,
  type: StructureType,
  tile: Tile,
  owner: Owner,
): Refusal | null {
  if (!isTile(world.terrain, tile)) return 'outsideRoom';
  if (owner === 'foe' && world.controller?.level) return 'notYourRoom';
  return (
    checkLimit(world, type, controllerLevel(world)) ??
    checkPlot(world, type, tile) ??
    checkSiteCount(world, owner)
  );
}

/** Whether the terrain, the room's edge and what already stands on the tile leave room to build. */
export function checkGround(world: World, type: StructureType, tile: Tile): Refusal | null {
  if (!isTile(world.terrain, tile)) return 'outsideRoom';
  return isLandmark(world, tile) ? 'tileTaken' : checkPlot(world, type, tile);
}

type Estate = Pick<World, 'terrain' | 'structures' | 'sites'>;

function checkLimit(
  { structures, sites }: Estate,
  type: StructureType,
  level: number,
): Refusal | null {
  const limit = structureLimit(type, level);
  if (limit === 0) return 'levelTooLow';
  let count = 0;
  for (const structure of structures) if (structure.type === type) count++;
  for (const site of sites) if (site.structureType === type) count++;
  return count < limit ? null : 'limitReached';
}

function checkSiteCount({ sites }: Estate, owner: Owner): Refusal | null {
  return sites.filter((site) => site.owner === owner).length < MAX_SITES ? null : 'tooManySites';
}

function checkPlot(
  { terrain, structures, sites }: Estate,
  type: StructureType,
  tile: Tile,
): Refusal | null {
  if (type !== 'road' && groundAt(terrain, tile) === 'wall') return 'onWall';
  if (isEdge(terrain, tile)) return 'onEdge';
  if (type !== 'road' && type !== 'container' && isNearExit(terrain, tile)) return 'nearExit';
  if (findAt(sites, 'constructionSite', tile)) return 'tileTaken';
  for (const each of structures) {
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

function isNearExit(terrain: Terrain, tile: Tile): boolean {
  return DIRECTIONS.some((direction) => {
    const next = neighbour(tile, direction);
    return isEdge(terrain, next) && groundAt(terrain, next) !== 'wall';
  });
}

/** Checks again, because a site placed earlier in the tick may have taken the tile or the last place. */
export function placeSite(draft: Draft, intent: Extract<Intent, { type: 'placeSite' }>): void {
  const { by: owner, structureType, tile } = intent;
  const { terrain } = draft.before;
  const estate = { terrain, structures: draft.structures.now, sites: draft.sites.now };
  if (
    checkLimit(estate, structureType, levelNow(draft)) ||
    checkPlot(estate, structureType, tile) ||
    checkSiteCount(estate, owner)
  )
    return;
  const name = structureType === 'spawn' ? (intent.name ?? freeSpawnName(draft, owner)) : null;
  if (name !== null && isSpawnNameTaken(estate.structures, estate.sites, owner, name)) return;
  const progressTotal = buildCost(structureType, groundAt(terrain, tile));
  const site = makeSite({ x: tile.x, y: tile.y, owner, structureType, name, progressTotal });
  insert(draft.sites, site);
  draft.layoutChanged ||= blocks(site, 'me');
  record(draft, { type: 'sitePlaced', id: site.id, what: structureType, at: tileOf(site) });
}

/** Half of the energy that went into the site falls on its tile. */
export function razeSite(draft: Draft, site: Site): void {
  const energy = Math.floor(site.progress / 2);
  remove(draft.sites, site);
  draft.layoutChanged ||= blocks(site, 'me');
  record(draft, { type: 'siteRemoved', id: site.id, what: site.structureType, at: tileOf(site) });
  recordGain(draft, site, energy);
  putDown(draft, 'spill', site, energy);
}

export function isSpawnNameTaken(
  structures: readonly Structure[],
  sites: readonly Site[],
  owner: Owner,
  name: string,
): boolean {
  return [...structures, ...sites].some(
    (each) => 'name' in each && each.name === name && each.owner === owner,
  );
}

export function freeSpawnName({ structures, sites }: Draft, owner: Owner): string {
  let number = 1;
  while (isSpawnNameTaken(structures.now, sites.now, owner, `Spawn${number}`)) number++;
  return `Spawn${number}`;
}

/** A creep that steps onto the other side's site destroys it, unless the site is new this tick. */
export function trampleSites(draft: Draft): void {
  if (draft.sites.now.length === 0) return;
  for (const mover of draft.movers) {
    if (!mover.heading || mover.gone) continue;
    for (const site of draft.sites.now) {
      if (site.owner === mover.owner || !sameTile(site, mover)) continue;
      if (findById(draft.before.sites, site.id)) razeSite(draft, site);
    }
  }
}
