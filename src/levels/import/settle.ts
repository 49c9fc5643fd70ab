import type { LevelObject } from '../../run/level.ts';
import type { OmissionCause } from '../../words/input/import-notes.ts';
import { outsideRoom, twoControllers } from '../../words/input/room.ts';
import type { Message } from '../../words/message.ts';
import { groundAt, isInside, terrainFromRows, tileIndex } from '../../world/state/terrain.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import { sameTile } from '../../world/state/tile.ts';
import { structureCapacity, structureLimit } from '../../world/stats/buildings.ts';
import { clashes, fitsInRock } from '../checks/room-problems.ts';
import { LIMITS } from '../format/limits.ts';
import { fold } from '../format/tidy.ts';
import { describeOmissions, type Omission, unknownTo } from './omissions.ts';
import { type Find, invalid } from './survey.ts';

/** Where two things clash, the earlier type stays. */
const TYPES = ['source', 'controller', ...STRUCTURE_TYPES] as const;

type Known = Find & { readonly type: (typeof TYPES)[number] };

/** Puts what a file holds into the room, and says what has no place there. */
export function settle(
  finds: readonly Find[],
  rows: readonly string[],
  controllerLevel: number,
): { objects: LevelObject[]; notes: Message[] } {
  const terrain = terrainFromRows(rows);
  const known: Known[] = [];
  const omissions: Omission[] = [];
  for (const find of finds) {
    const type = typeOf(find);
    if (type) known.push({ ...find, type });
    else omissions.push(unknownTo(find));
  }

  const kept: Known[] = [];
  const byTile = new Map<number, Known[]>();
  const counts = new Map<Known['type'], number>();
  const objection = (find: Known): OmissionCause | false => {
    const { type } = find;
    if (groundAt(terrain, find) === 'wall' && !fitsInRock(find)) return { type: 'rock' };
    const rival = byTile.get(tileIndex(terrain, find))?.find((other) => clashes(other, find));
    if (rival) return { type: 'taken', rival: rival.type };
    if (kept.length >= LIMITS.objects) return { type: 'full', most: LIMITS.objects };
    if (type === 'source' || type === 'controller') return false;
    const limit = structureLimit(type, controllerLevel);
    const isOver = (counts.get(type) ?? 0) >= limit;
    return isOver && { type: 'overLimit', level: controllerLevel, most: limit };
  };

  checkOneController(known);
  // The sort is stable, so of too many buildings the first in the file stay.
  for (const find of known.toSorted(byType)) {
    if (!isInside(terrain, find)) throw invalid(outsideRoom(find.type, find, terrain));
    const cause = objection(find);
    if (cause) {
      omissions.push({ ...find, cause });
      continue;
    }
    const index = tileIndex(terrain, find);
    byTile.set(index, [...(byTile.get(index) ?? []), find]);
    counts.set(find.type, (counts.get(find.type) ?? 0) + 1);
    kept.push(find);
  }
  kept.sort((a, b) => byType(a, b) || a.y - b.y || a.x - b.x);
  return { objects: objectsOf(kept, controllerLevel), notes: describeOmissions(omissions) };
}

function typeOf(find: Find): Known['type'] | undefined {
  const given = fold(find.type);
  return given === 'wall' ? 'constructedWall' : TYPES.find((type) => fold(type) === given);
}

function byType(a: Known, b: Known): number {
  return TYPES.indexOf(a.type) - TYPES.indexOf(b.type);
}

function checkOneController(finds: readonly Known[]): void {
  const [first, ...rest] = finds.filter(({ type }) => type === 'controller');
  const second = first && rest.find((each) => !sameTile(each, first));
  if (!second) return;
  throw invalid(twoControllers(first, second));
}

/** Spawns start full. Scripts find them by name, so theirs stay if each has a fit one of its own. */
function objectsOf(finds: readonly Known[], controllerLevel: number): LevelObject[] {
  const spawns = finds.filter(({ type }) => type === 'spawn');
  const names = spawns
    .map(({ name }) => name)
    .filter((name) => name && name.length <= LIMITS.nameLength);
  const areNamed = new Set(names).size === spawns.length;
  return finds.map((find) => {
    const { type, x, y } = find;
    if (type !== 'spawn') return { type, x, y };
    const name = areNamed ? find.name : `Spawn${spawns.indexOf(find) + 1}`;
    return { type, x, y, energy: structureCapacity(type, controllerLevel), name };
  });
}
