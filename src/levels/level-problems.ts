import type { Level, LevelObject } from '../run/level.ts';
import {
  isSolid,
  structureCapacity,
  structureHitsMax,
  structureLimit,
} from '../world/buildings.ts';
import { groundAt, isInside, type Terrain, terrainFromRows } from '../world/terrain.ts';
import { STRUCTURE_TYPES, type StructureType } from '../world/things.ts';
import { sameTile } from '../world/tile.ts';
import { quote } from './bad-input.ts';
import { loadProblem } from './load-problems.ts';
import { blueprint, checkPiece, withPiece } from './placement.ts';

type Problem = string | false | null;

/** What is wrong with a level whose every field has the right shape. Each names its place. */
export function levelProblems(level: Level): readonly string[] {
  // Each check relies on those before it having passed.
  for (const check of [
    terrainProblems,
    objectProblems,
    kitProblems,
    goalProblems,
    starterProblems,
  ]) {
    const problems = check(level).filter((problem) => typeof problem === 'string');
    if (problems.length > 0) return problems;
  }
  return [];
}

function terrainProblems({ terrain }: Level): Problem[] {
  const width = terrain[0]?.length;
  return terrain.map(
    (row, y) =>
      row.length !== width &&
      `terrain[${y}] has ${row.length} tiles, but the first row has ${width}`,
  );
}

function objectProblems(level: Level): Problem[] {
  const terrain = terrainFromRows(level.terrain);
  const byTile = new Map<string, LevelObject[]>();
  const names = new Set<string>();
  return level.objects.map((object, index) => {
    const place = `${object.x}, ${object.y}`;
    const others = byTile.get(place) ?? [];
    byTile.set(place, [...others.slice(0, STRUCTURE_TYPES.length), object]);
    const rival = others.find((other) => clashes(other, object));
    const name =
      object.type === 'controller'
        ? object.type
        : 'name' in object && object.name && `${object.type} named ${quote(object.name)}`;
    const isSecond = name && names.has(name);
    if (name) names.add(name);
    const fault =
      groundProblem(terrain, object) ||
      (rival && `cannot share its tile with the ${rival.type} there`) ||
      (isSecond && `is a second ${name}`) ||
      loadProblem(level, terrain, object);
    return fault && `objects[${index}], the ${object.type} at ${place}, ${fault}`;
  });
}

function groundProblem(terrain: Terrain, object: LevelObject): Problem {
  if (!isInside(terrain, object))
    return `is outside the room of ${terrain.width} by ${terrain.height} tiles`;
  const fitsInRock = ['source', 'controller', 'road'].includes(finishedType(object));
  return !fitsInRock && groundAt(terrain, object) === 'wall' && 'is inside rock';
}

function finishedType(object: LevelObject): LevelObject['type'] {
  return object.type === 'constructionSite' ? object.structureType : object.type;
}

function clashes(a: LevelObject, b: LevelObject): boolean {
  const [first, second] = [finishedType(a), finishedType(b)];
  if (a.type === b.type || first === second) return true;
  const isWalkable = (type: string): boolean => type === 'container' || type === 'creep';
  const blocks = (type: string): boolean =>
    type === 'source' ||
    type === 'controller' ||
    STRUCTURE_TYPES.some((each) => each === type && isSolid(each));
  return (
    (blocks(first) && (blocks(second) || isWalkable(second))) ||
    (blocks(second) && isWalkable(first))
  );
}

function standing({ objects }: Level, type: StructureType): number {
  return objects.filter((object) => object.type === type).length;
}

function kitProblems(level: Level): Problem[] {
  const { offer, controllerLevel } = level;
  return offer.kit.map(({ type, count, energy = 0, hits = 0 }, index) => {
    const place = `offer.kit[${index}]`;
    if (offer.kit.findIndex((kit) => kit.type === type) !== index)
      return `${place} offers ${type} a second time`;
    if (type === 'flag') return false;
    const room = Math.max(0, structureLimit(type, controllerLevel) - standing(level, type));
    if (count > room)
      return `${place} has ${count} of ${type}, but controller level ${controllerLevel} lets only ${room} more work`;
    const [capacity, hitsMax] = [
      structureCapacity(type, controllerLevel),
      structureHitsMax(type, controllerLevel, 'plain'),
    ];
    if (energy > capacity)
      return `${place} has ${energy} energy, but one ${type} holds ${capacity}`;
    return hits > hitsMax && `${place} has ${hits} hits, but one ${type} has at most ${hitsMax}`;
  });
}

function goalProblems({ goal, objects, controllerLevel }: Level): Problem[] {
  switch (goal.type) {
    case 'deliver': {
      const there = objects.filter((object) => sameTile(object, goal.to)).map(finishedType);
      const stores = STRUCTURE_TYPES.filter((type) => there.includes(type));
      const capacity = Math.max(
        0,
        ...stores.map((type) => structureCapacity(type, controllerLevel)),
      );
      if (capacity === 0)
        return [`goal.to is ${goal.to.x}, ${goal.to.y}, where no working store stands`];
      return [
        capacity < goal.amount &&
          `goal.amount is ${goal.amount}, but the store there holds ${capacity}`,
      ];
    }
    case 'upgrade':
      return [
        !objects.some((object) => object.type === 'controller') &&
          'the goal is to upgrade, but there is no controller',
        goal.level <= controllerLevel &&
          `goal.level is ${goal.level}, which the controller has from the start`,
      ];
    case 'build':
      return [];
  }
}

function starterProblems(level: Level): Problem[] {
  const { designs, pieces } = level.starter;
  const orphans = level.objects.map(
    (object, index) =>
      object.type === 'creep' &&
      designs.every(({ name }) => name !== object.design) &&
      `objects[${index}] follows the design ${quote(object.design)}, which the starter plan lacks`,
  );
  if (pieces.length === 0) return orphans;
  let room = blueprint(level, []);
  const misfits = pieces.map((piece, index) => {
    const refusal = checkPiece(room, piece.type, piece);
    room = withPiece(room, piece);
    return (
      refusal &&
      `starter.pieces[${index}] cannot go on ${piece.x}, ${piece.y} (${refusal.slice(0, -1).toLowerCase()})`
    );
  });
  return [...orphans, ...misfits];
}
