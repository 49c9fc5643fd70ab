import { copyController, copySite, copyStructure, type Writable } from '../../draft/copies.ts';
import { type Draft, levelNow } from '../../draft/draft.ts';
import { replace } from '../../draft/draft-list.ts';
import { wasJustBuilt } from '../../draft/record.ts';
import { groundAt, type Terrain } from '../../state/terrain.ts';
import { type Controller, isStore, type Site, type Structure } from '../../state/things.ts';
import { controllerLevel } from '../../state/world.ts';
import { buildCost, structureCapacity, structureHitsMax } from '../../stats/buildings.ts';
import { downgradeTicks } from '../../stats/controller-levels.ts';

/** A full timer stays full at the new level. */
export function fitController(controller: Controller, level: number): Controller {
  const isFull = controller.downgradesAt === downgradeTicks(controller.level);
  const downgradesAt = isFull ? downgradeTicks(level) : controller.downgradesAt;
  return copyController({ ...controller, level, downgradesAt });
}

export function fitSite(site: Site, terrain: Terrain): Site {
  if (site.structureType !== 'road' || site.progressTotal !== buildCost('road', 'plain'))
    return copySite(site);
  return copySite({ ...site, progressTotal: buildCost('road', groundAt(terrain, site)) });
}

/** A copy with the limits that its ground and the level give. An undamaged road stays undamaged. */
export function fitStructure(structure: Structure, terrain: Terrain, level: number): Structure {
  const fitted: Writable<Structure> = copyStructure(structure);
  const { type } = fitted;
  const isFoes = 'owner' in fitted && fitted.owner === 'foe';
  const ownLevel = isFoes && (type === 'rampart' || type === 'storage') ? 0 : level;
  fitted.hitsMax = structureHitsMax(type, ownLevel, groundAt(terrain, fitted));
  if (type === 'road' && structure.hits === structure.hitsMax) fitted.hits = fitted.hitsMax;
  if ('capacity' in fitted) fitted.capacity = structureCapacity(type, ownLevel);
  if (fitted.type === 'spawn' && fitted.spawning) {
    const { directions } = fitted.spawning;
    fitted.spawning = Object.freeze({
      ...fitted.spawning,
      directions: directions && Object.freeze([...directions]),
    });
  }
  return fitted;
}

/**
 * Capacities and the strength of walls and ramparts follow the controller's level. A new extension
 * gets its capacity here too, one tick after it was built.
 */
export function refitStructures(draft: Draft): void {
  const level = levelNow(draft);
  const isNewLevel = level !== controllerLevel(draft.before);
  const { now } = draft.structures;
  const due = isNewLevel
    ? now
    : draft.layout.spawnStores(now).filter(({ capacity }) => capacity === 0);
  for (const structure of due) {
    if (wasJustBuilt(draft, structure)) continue;
    const fitted = fitStructure(structure, draft.before.terrain, level);
    const isResized =
      isStore(fitted) && isStore(structure) && fitted.capacity !== structure.capacity;
    if (isResized || fitted.hitsMax !== structure.hitsMax)
      replace(draft.structures, structure, fitted);
  }
}
