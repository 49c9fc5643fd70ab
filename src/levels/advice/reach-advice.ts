import type { Level, LevelObject } from '../../run/level.ts';
import { isFoe } from '../../run/setup/room.ts';
import type { NeededPlace } from '../../words/input/advice.ts';
import { outOfReach, raidHarmless, spawnWalledIn } from '../../words/input/advice.ts';
import { DEED_RANGE } from '../../world/intents/checks.ts';
import { type Terrain, terrainFromRows } from '../../world/state/terrain.ts';
import type { Tile } from '../../world/state/tile.ts';
import { type Problem, problem } from '../checks/problem.ts';
import { isLandmark, isObstacle, isStructureType } from '../objects.ts';
import type { Means } from './means.ts';
import { regionsOf } from './regions.ts';

/** What the colony cannot get to, and raids that cannot get to the colony. */
export function reachAdvice(level: Level, means: Means): Problem[] {
  const terrain = terrainFromRows(level.terrain);
  return [...colonyAdvice(level, terrain, means), ...raidAdvice(level, terrain)];
}

function colonyAdvice({ objects, goal, offer }: Level, terrain: Terrain, means: Means): Problem[] {
  const canBreak = (['attack', 'shoot', 'dismantle'] as const).some((card) =>
    means.cards.has(card),
  );
  const isBreakable = (object: LevelObject): boolean =>
    canBreak && (object.type === 'constructedWall' || isFoe(object));
  const regions = regionsOf(terrain, objects, (each) => isInTheWay(each) && !isBreakable(each));
  const regionsFrom = (starts: readonly LevelObject[]): Set<number> =>
    new Set(starts.flatMap((each) => regions(each, each.type === 'spawn' ? 1 : 0)));

  const starts = objects.filter((each) => !isFoe(each) && ['spawn', 'creep'].includes(each.type));
  const colony = regionsFrom(starts);
  // A player with a spawn to place can start anywhere.
  const isFree = offer.kit.some(({ type }) => type === 'spawn');
  const cutOff = (
    field: string,
    needed: NeededPlace,
    at: Tile,
    range: number,
    from = colony,
  ): Problem[] => {
    const near = regions(at, range);
    const isFar = !isFree && from.size > 0 && !near.some((region) => from.has(region));
    return problem(field, (isFar || near.length === 0) && outOfReach(needed, at), at);
  };

  const inRoom = objects.flatMap((object, index) => {
    const field = `objects[${index}]`;
    if (object.type === 'source') return cutOff(field, 'source', object, DEED_RANGE.harvest);
    if (object.type === 'controller')
      return cutOff(field, 'controller', object, DEED_RANGE.upgrade);
    if (object.type !== 'spawn' || isFoe(object)) return [];
    const isShut = regions(object, 1).length === 0;
    return problem(field, isShut && spawnWalledIn(object), object);
  });
  switch (goal.type) {
    case 'deliver':
      return [...inRoom, ...cutOff('goal.to', 'store', goal.to, DEED_RANGE.transfer)];
    case 'escort': {
      const ward = starts.filter((each) => each.type === 'creep' && each.design === goal.design);
      const from = regionsFrom(ward.slice(0, 1));
      return [...inRoom, ...cutOff('goal.to', 'destination', goal.to, 1, from)];
    }
    case 'destroy':
      if (!goal.at || means.things.has('tower')) return inRoom;
      return [...inRoom, ...cutOff('goal.at', 'target', goal.at, DEED_RANGE.rangedAttack)];
    default:
      return inRoom;
  }
}

function raidAdvice({ objects, offer, raids = [], foes = [] }: Level, terrain: Terrain): Problem[] {
  if (raids.length === 0 || offer.kit.some(({ type }) => type === 'spawn')) return [];
  // Raiders break through whatever was built.
  const regions = regionsOf(terrain, objects, isLandmark);
  const prey = objects.filter(isPrey);
  if (prey.length === 0) return [];
  const within = (range: number): Set<number> =>
    new Set(prey.flatMap((each) => regions(each, range)));
  const [byHand, byShot] = [within(DEED_RANGE.attack), within(DEED_RANGE.rangedAttack)];
  return raids.flatMap(({ design, from }, index) => {
    const shoots = foes.some(({ name, body }) => name === design && body.includes('ranged_attack'));
    return from.flatMap((entry, side) => {
      const isHarmless = !regions(entry, 0).some((region) =>
        (shoots ? byShot : byHand).has(region),
      );
      return problem(`raids[${index}].from[${side}]`, isHarmless && raidHarmless(entry), entry);
    });
  });
}

/** Raiders go for creeps and buildings, but leave roads alone. */
function isPrey(object: LevelObject): boolean {
  const { type } = object;
  return !isFoe(object) && (type === 'creep' || (isStructureType(type) && type !== 'road'));
}

function isInTheWay(object: LevelObject): boolean {
  return object.type === 'rampart' ? isFoe(object) : isObstacle(object);
}
