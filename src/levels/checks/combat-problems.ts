import { CARDS } from '../../orders/cards.ts';
import type { Design } from '../../orders/order.ts';
import { describeTile } from '../../orders/wording.ts';
import type { Level, Raid } from '../../run/level.ts';
import { isFoe } from '../../run/setup/room.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import { quote } from '../format/bad-input.ts';
import { LIMITS } from '../format/limits.ts';
import { finishedType, isStructureType } from '../objects.ts';
import { canFollow } from '../offer/offer.ts';
import { type Problem, problem } from './problem.ts';
import { tileProblems } from './room-problems.ts';

/** What is wrong with a level's foes, its raids and what it protects. */
export function combatProblems(level: Level): Problem[] {
  const { foes = [], raids = [], protect = [] } = level;
  const raiders = raids.reduce((sum, { count }) => sum + count, 0);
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
        !hasBuildingAt(level, tile) &&
          `the level protects ${describeTile(tile)}, where the player has no building`,
        tile,
      ),
    ),
  ];
}

function hasBuildingAt({ objects }: Level, tile: Tile): boolean {
  return objects.some(
    (each) => sameTile(each, tile) && isStructureType(finishedType(each)) && !isFoe(each),
  );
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
      tileProblems(level, tile, `${field}.from[${index}]`, 'a raid comes from'),
    ),
  ];
}
