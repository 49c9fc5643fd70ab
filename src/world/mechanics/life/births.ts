import { type Actor, isAfoot } from '../../draft/actor.ts';
import { type Draft, structureNow } from '../../draft/draft.ts';
import { record, tileOf } from '../../draft/record.ts';
import { isLandmark } from '../../state/footing.ts';
import { findAt } from '../../state/lookup.ts';
import { groundAt } from '../../state/terrain.ts';
import type { Spawn } from '../../state/things.ts';
import { DIRECTIONS, type Direction, neighbour, sameTile, type Tile } from '../../state/tile.ts';
import { CREEP_LIFE } from '../../stats/body.ts';
import { isSolid } from '../../stats/buildings.ts';
import { die } from './death.ts';
import { setSpawning } from './spawning.ts';

/** Where two spawns want one exit, the upper spawn has it, and then the left one. */
export function giveBirths(draft: Draft): void {
  const unborn = draft.actors.filter((actor) => actor.diesAt === null && !actor.gone);
  if (unborn.length > 1) unborn.sort((a, b) => a.y - b.y || a.x - b.x);
  for (const actor of unborn) giveBirth(draft, actor);
}

/** A finished creep takes the first free exit. With none, it waits in the spawn. */
function giveBirth(draft: Draft, actor: Actor): void {
  const spawn = structureNow(draft, 'spawn', actor);
  if (!spawn?.spawning || spawn.spawning.doneAt > draft.tick) return;
  const exit = findExit(draft, spawn, spawn.spawning.directions ?? DIRECTIONS);
  setSpawning(draft, spawn, exit ? null : { ...spawn.spawning, doneAt: draft.tick });
  if (!exit) return;
  const crushed = standingOn(draft, exit);
  if (crushed) die(draft, crushed, 'damage');
  actor.x = exit.x;
  actor.y = exit.y;
  actor.diesAt = draft.before.tick + CREEP_LIFE;
  record(draft, { type: 'born', creep: actor.id, name: actor.name, at: tileOf(exit) });
}

/** A spawn that is shut in on every side makes room on top of a foe. */
function findExit(draft: Draft, spawn: Spawn, directions: readonly Direction[]): Tile | undefined {
  const isFree = (tile: Tile): boolean => isOpen(draft, tile) && !standingOn(draft, tile);
  const exits = directions.map((direction) => neighbour(spawn, direction));
  const free = exits.find(isFree);
  if (free || DIRECTIONS.some((direction) => isFree(neighbour(spawn, direction)))) return free;
  return exits.find((tile) => {
    const blocker = standingOn(draft, tile);
    return blocker !== undefined && blocker.owner !== spawn.owner;
  });
}

function isOpen(draft: Draft, tile: Tile): boolean {
  const site = findAt(draft.sites.now, 'constructionSite', tile);
  const types = draft.structures.now.filter((each) => sameTile(each, tile)).map(({ type }) => type);
  if (
    (site && isSolid(site.structureType)) ||
    types.some(isSolid) ||
    isLandmark(draft.before, tile)
  )
    return false;
  return groundAt(draft.before.terrain, tile) !== 'wall' || types.includes('road');
}

function standingOn(draft: Draft, tile: Tile): Actor | undefined {
  return draft.actors.find((actor) => isAfoot(actor) && sameTile(actor, tile));
}
