import type { Design } from '../../orders/order.ts';
import type { Level, Raid } from '../../run/level.ts';
import { isFoe } from '../../run/setup/room.ts';
import {
  creepDesignUnknown,
  entryClosed,
  foeCannotFollow,
  nothingToProtectAt,
  raidDesignBodiless,
  raidDesignUnknown,
  raidTooLate,
  secondFoeDesign,
  tooManyRaiders,
} from '../../words/input/foes.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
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
        object.type === 'creep' &&
          isFoe(object) &&
          !hasFoeCreep(level, object.design) &&
          creepDesignUnknown(object.design),
        object,
      ),
    ),
    ...raids.flatMap((raid, index) => raidProblems(level, raid, `raids[${index}]`)),
    ...problem('raids', raiders > LIMITS.creeps && tooManyRaiders(raiders, LIMITS.creeps)),
    ...protect.flatMap((tile, index) =>
      problem(`protect[${index}]`, !hasBuildingAt(level, tile) && nothingToProtectAt(tile), tile),
    ),
  ];
}

function hasBuildingAt({ objects }: Level, tile: Tile): boolean {
  return objects.some(
    (each) => sameTile(each, tile) && isStructureType(finishedType(each)) && !isFoe(each),
  );
}

function foeProblems(design: Design, foes: readonly Design[], field: string): Problem[] {
  const { building, orders } = design;
  const isSecond = !!building && foes.find((each) => each.building === building) !== design;
  return [
    ...problem(field, isSecond && secondFoeDesign(building)),
    ...orders.flatMap(({ action }, index) =>
      problem(
        `${field}.orders[${index}]`,
        !canFollow(design, action) && foeCannotFollow(design, action),
      ),
    ),
  ];
}

function hasFoeCreep({ foes = [] }: Level, name: string): boolean {
  return foes.some((design) => design.name === name && !design.building);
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
      hasFoeCreep(level, design)
        ? isBodiless && raidDesignBodiless(design)
        : raidDesignUnknown(design),
      from[0],
    ),
    ...problem(
      `${field}.tick`,
      tick + spread >= level.tickLimit && raidTooLate(tick + spread, level.tickLimit),
      from[0],
    ),
    ...from.flatMap((tile, index) =>
      tileProblems(level, tile, `${field}.from[${index}]`, entryClosed),
    ),
  ];
}
