import { hasActivePart } from './body.ts';
import { isSolid } from './buildings.ts';
import type { Refusal } from './refusal.ts';
import type { Creep, Site, Thing } from './things.ts';
import { sameTile, type Tile } from './tile.ts';
import type { World } from './world.ts';

export function checkBuild(
  world: World,
  creep: Creep,
  target: Thing,
  inRange: boolean,
  from: Tile,
): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (creep.energy === 0) return 'noEnergy';
  if (target.type !== 'constructionSite') return 'wrongTarget';
  if (!inRange) return 'outOfRange';
  return isOccupied(world.creeps, target, from === creep ? null : creep) ? 'siteOccupied' : null;
}

/** Nothing solid is built around a creep, apart from one that is about to walk away. */
function isOccupied(creeps: readonly Creep[], site: Site, leaving: Creep | null): boolean {
  if (!isSolid(site.structureType)) return false;
  for (const creep of creeps) if (creep !== leaving && sameTile(creep, site)) return true;
  return false;
}
