import { type Actor, isAfoot } from './actor.ts';
import { CREEP_LIFE } from './body.ts';
import { isSolid } from './buildings.ts';
import { die } from './death.ts';
import { type Draft, record, tileOf } from './draft.ts';
import { hasSolid } from './footing.ts';
import { findAt } from './lookup.ts';
import { setSpawning } from './spawning.ts';
import { groundAt } from './terrain.ts';
import type { Spawn } from './things.ts';
import { DIRECTIONS, type Direction, neighbour, sameTile, type Tile } from './tile.ts';

/** A finished creep takes the first free exit. With none, it waits in the spawn. */
export function giveBirths(draft: Draft): void {
  for (const unborn of draft.actors) {
    if (unborn.diesAt !== null || unborn.gone) continue;
    const spawn = findAt(draft.structures.now, 'spawn', unborn);
    if (!spawn?.spawning || spawn.spawning.doneAt > draft.tick) continue;
    const exit = findExit(draft, spawn, spawn.spawning.directions ?? DIRECTIONS);
    setSpawning(draft, spawn, exit ? null : { ...spawn.spawning, doneAt: draft.tick });
    if (!exit) continue;
    const crushed = standingOn(draft, exit);
    if (crushed) die(draft, crushed, 'damage');
    unborn.x = exit.x;
    unborn.y = exit.y;
    unborn.diesAt = draft.before.tick + CREEP_LIFE;
    record(draft, { type: 'born', creep: unborn.id, name: unborn.name, at: tileOf(exit) });
  }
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
  const { terrain } = draft.before;
  const site = findAt(draft.sites.now, 'constructionSite', tile);
  if ((site && isSolid(site.structureType)) || hasSolid(draft.before, draft.structures.now, tile))
    return false;
  return (
    groundAt(terrain, tile) !== 'wall' || findAt(draft.structures.now, 'road', tile) !== undefined
  );
}

function standingOn(draft: Draft, tile: Tile): Actor | undefined {
  return draft.actors.find((actor) => isAfoot(actor) && sameTile(actor, tile));
}
