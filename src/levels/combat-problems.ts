import { CARDS } from '../orders/cards.ts';
import type { Design } from '../orders/order.ts';
import type { Goal, Level, Raid } from '../run/level.ts';
import { isFoe } from '../run/room.ts';
import { countCards } from '../run/scores.ts';
import { groundAt, isInside, terrainFromRows } from '../world/terrain.ts';
import { STRUCTURE_TYPES } from '../world/things.ts';
import { rangeBetween, sameTile, type Tile } from '../world/tile.ts';
import { quote } from './bad-input.ts';
import { counted } from './labels.ts';
import { LIMITS } from './limits.ts';
import { canFollow } from './plan-problems.ts';
import { type Problem, problem } from './problem.ts';

/** What is wrong with a level's foes, its raids, what it protects and its limits. */
export function combatProblems(level: Level): Problem[] {
  const { foes = [], raids = [], protect = [], limits, starter } = level;
  const raiders = raids.reduce((sum, { count }) => sum + count, 0);
  const cards = countCards(starter);
  return [
    ...foes.flatMap((design, index) => foeProblems(design, foes, `foes[${index}]`)),
    ...level.objects.flatMap((object, index) =>
      problem(
        `objects[${index}]`,
        object.type === 'creep' && isFoe(object) && unknownFoe(level, 'a creep', object.design),
        object,
      ),
    ),
    ...raids.flatMap((raid, index) => raidProblems(level, raid, `raids[${index}]`)),
    ...problem(
      'raids',
      raiders > LIMITS.creeps &&
        `the raids bring ${raiders} creeps, over the limit of ${LIMITS.creeps}`,
    ),
    ...protect.flatMap((tile, index) =>
      problem(
        `protect[${index}]`,
        !level.objects.some((each) => sameTile(each, tile) && isBuilding(each) && !isFoe(each)) &&
          `the level protects ${tile.x}, ${tile.y}, where the player has no building`,
        tile,
      ),
    ),
    ...problem(
      'limits.cards',
      cards > (limits?.cards ?? cards) &&
        `the limit is ${counted(limits?.cards ?? 0, 'card')}, but the starter plan has ${cards}`,
    ),
  ];
}

function isBuilding({ type }: Level['objects'][number]): boolean {
  return type === 'constructionSite' || STRUCTURE_TYPES.some((each) => each === type);
}

function foeProblems(design: Design, foes: readonly Design[], field: string): Problem[] {
  const { name, building, orders } = design;
  const isSecond = !!building && foes.find((each) => each.building === building) !== design;
  return [
    ...problem(field, isSecond && `the foe has a second design for ${building}s`),
    ...orders.flatMap(({ action }, index) =>
      problem(
        `${field}.orders[${index}]`,
        !canFollow(design, action) &&
          `the foe’s ${quote(name)} is a ${building ?? 'creep'}, which cannot follow ${CARDS[action].title}`,
      ),
    ),
  ];
}

function unknownFoe({ foes = [] }: Level, who: string, name: string): string | false {
  return (
    !foes.some((design) => design.name === name && !design.building) &&
    `${who} follows the design ${quote(name)}, which is no creep among the foes`
  );
}

function raidProblems(
  level: Level,
  { tick, design, from, spread = 0 }: Raid,
  field: string,
): Problem[] {
  const isBodiless = level.foes?.find(({ name }) => name === design)?.body.length === 0;
  return [
    ...problem(
      `${field}.design`,
      unknownFoe(level, 'a raid', design) ||
        (isBodiless && `a raid follows the design ${quote(design)}, which has no body`),
      from[0],
    ),
    ...problem(
      `${field}.tick`,
      tick + spread >= level.tickLimit &&
        `a raid may come at tick ${tick + spread}, but the level ends at tick ${level.tickLimit}`,
      from[0],
    ),
    ...from.flatMap((tile, index) =>
      groundProblems(level, tile, `${field}.from[${index}]`, 'a raid comes from'),
    ),
  ];
}

function groundProblems(level: Level, tile: Tile, field: string, what: string): Problem[] {
  const terrain = terrainFromRows(level.terrain);
  const fault = isInside(terrain, tile)
    ? groundAt(terrain, tile) === 'wall' && 'rock'
    : 'outside the room';
  return problem(field, fault && `${what} ${tile.x}, ${tile.y}, which is ${fault}`, tile);
}

export function escortProblems(level: Level, { design, to }: Goal & { type: 'escort' }): Problem[] {
  const creep = level.objects.find(
    (each) => each.type === 'creep' && !isFoe(each) && each.design === design,
  );
  if (!creep) {
    return problem(
      'goal.design',
      `the goal is to escort ${quote(design)}, but no such creep stands in the room`,
    );
  }
  return [
    ...groundProblems(level, to, 'goal.to', 'the goal is to get to'),
    ...problem(
      'goal.to',
      rangeBetween(creep, to) <= 1 && `${quote(design)} starts at its goal`,
      to,
    ),
  ];
}

export function destroyProblems(
  { objects, raids = [] }: Level,
  { at }: Goal & { type: 'destroy' },
): Problem[] {
  const theirs = objects.filter(isFoe);
  if (at) {
    const isThere = theirs.some((each) => each.type !== 'creep' && sameTile(each, at));
    return problem(
      'goal.at',
      !isThere &&
        `the goal is to destroy what is at ${at.x}, ${at.y}, where the foe has no building`,
      at,
    );
  }
  const hasFoe =
    raids.length > 0 || theirs.some(({ type }) => type === 'creep' || type === 'spawn');
  return problem('goal', !hasFoe && 'the goal is to destroy every foe, but there is none');
}
