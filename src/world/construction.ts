import type { Actor } from './actor.ts';
import { activeParts, BUILD_POWER, hasActivePart } from './body.ts';
import { DECAY, isSolid } from './buildings.ts';
import { fitStructure, makeStructure } from './create.ts';
import { type Draft, levelNow, record, recordFlow, tileOf } from './draft.ts';
import { hasSolid } from './footing.ts';
import { findAt } from './lookup.ts';
import type { Refusal } from './refusal.ts';
import { edit, insert, remove } from './shelf.ts';
import { freeSpawnName } from './sites.ts';
import type { Creep, Site, StructureType, Thing } from './things.ts';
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
  if (!isSolid(target.structureType)) return null;
  // A creep that asks about another tile will have walked off the site by then.
  for (const other of world.creeps) {
    if (sameTile(other, target) && (other !== creep || from === creep)) return 'siteOccupied';
  }
  return hasSolid(world, world.structures, target) ? 'siteOccupied' : null;
}

export function build(draft: Draft, actor: Actor, target: Tile): void {
  const site = findAt(draft.sites.now, 'constructionSite', target);
  if (!site || actor.energy === 0) return;
  const power = activeParts(actor, 'work') * BUILD_POWER;
  const energy = Math.max(0, Math.min(power, actor.energy, site.progressTotal - site.progress));
  actor.energy -= energy;
  recordFlow(draft, 'build', actor, site, energy);
  if (site.progress + energy < site.progressTotal) edit(draft.sites, site).progress += energy;
  else finish(draft, site);
}

/** A new container's first decay comes sooner than the later ones. */
const FIRST_DECAY: Readonly<Partial<Record<StructureType, number>>> = {
  road: DECAY.road.period,
  rampart: DECAY.rampart.period,
  container: 100,
};

function finish(draft: Draft, site: Site): void {
  const { terrain, tick } = draft.before;
  const { structureType: type, x, y, owner } = site;
  const hits = type === 'constructedWall' || type === 'rampart' ? 1 : undefined;
  const name = type === 'spawn' ? (site.name ?? freeSpawnName(draft, owner)) : undefined;
  const decaysAt = tick + (FIRST_DECAY[type] ?? 0);
  const structure = makeStructure({ type, x, y, owner, hits, name, decaysAt });
  remove(draft.sites, site);
  insert(draft.structures, fitStructure(structure, terrain, levelNow(draft)));
  draft.layoutChanged = true;
  record(draft, { type: 'built', id: structure.id, what: type, at: tileOf(site) });
}
