import type { Actor } from '../../draft/actor.ts';
import { type Draft, levelNow, renewLayout } from '../../draft/draft.ts';
import { edit, insert, remove } from '../../draft/draft-list.ts';
import { record, recordFlow, tileOf } from '../../draft/record.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { makeStructure } from '../../state/create.ts';
import { isLandmark } from '../../state/footing.ts';
import { findAt } from '../../state/lookup.ts';
import {
  type Creep,
  isBarrier,
  type Site,
  type StructureType,
  type Thing,
} from '../../state/things.ts';
import type { Tile } from '../../state/tile.ts';
import type { World } from '../../state/world.ts';
import { BUILD_POWER, hasActivePart } from '../../stats/body.ts';
import { DECAY, isSolid } from '../../stats/buildings.ts';
import { fitStructure } from './refitting.ts';
import { freeSpawnName } from './sites.ts';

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
  const standing = findAt(world.creeps, 'creep', target);
  if (standing && (standing !== creep || from === creep)) return 'siteOccupied';
  return isLandmark(world, target) ? 'siteOccupied' : null;
}

export function build(draft: Draft, actor: Actor, target: Tile): void {
  const site = findAt(draft.sites.now, 'constructionSite', target);
  if (!site || actor.energy === 0) return;
  const power = actor.parts.work * BUILD_POWER;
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
  const hits = isBarrier({ type }) ? 1 : undefined;
  const name = type === 'spawn' ? (site.name ?? freeSpawnName(draft, owner)) : undefined;
  const decaysAt = tick + (FIRST_DECAY[type] ?? 0);
  const made = makeStructure({ type, x, y, owner, hits, name, decaysAt });
  const structure = fitStructure(made, terrain, levelNow(draft));
  remove(draft.sites, site);
  insert(
    draft.structures,
    structure.type === 'extension' ? { ...structure, capacity: 0 } : structure,
  );
  renewLayout(draft);
  record(draft, { type: 'built', id: structure.id, what: type, at: tileOf(site) });
}
