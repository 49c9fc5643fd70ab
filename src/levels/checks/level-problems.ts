import type { Kit, Level } from '../../run/level.ts';
import { countCards } from '../../run/scores/scores.ts';
import { isFoe } from '../../run/setup/room.ts';
import {
  kitListsTwice,
  kitTooFull,
  kitTooLarge,
  kitTooStrong,
  STARTER_IS_SCRIPT,
  starterLacksDesign,
  starterOverLimit,
} from '../../words/input/level.ts';
import { starterPieceMisfits } from '../../words/input/placement.ts';
import type { Message } from '../../words/message.ts';
import { structureCapacity, structureHitsMax } from '../../world/stats/buildings.ts';
import { kitRoom } from '../offer/kit.ts';
import { blueprint, checkPiece, withPiece } from '../offer/placement.ts';
import { combatProblems } from './combat-problems.ts';
import { goalProblems } from './goal-problems.ts';
import { type Problem, problem } from './problem.ts';
import { roomProblems } from './room-problems.ts';

/** What is wrong with a level whose every field has the right shape. */
export function levelProblems(level: Level): readonly Problem[] {
  const inRoom = roomProblems(level);
  // The other checks need a room that can be made.
  if (inRoom.length > 0) return inRoom;
  return [
    ...level.offer.kit.flatMap((kit, index) =>
      problem(`offer.kit[${index}]`, kitFault(level, kit)),
    ),
    ...goalProblems(level),
    ...starterProblems(level),
    ...combatProblems(level),
  ];
}

function kitFault({ offer, objects, controllerLevel }: Level, kit: Kit): Message | false {
  const { type, count, energy = 0, hits = 0 } = kit;
  if (offer.kit.find((each) => each.type === type) !== kit) return kitListsTwice(type);
  if (type === 'flag') return false;
  const room = kitRoom({ objects, controllerLevel }, type);
  if (count > room) return kitTooLarge(kit, controllerLevel, room);
  const capacity = structureCapacity(type, controllerLevel);
  if (energy > capacity) return kitTooFull(type, energy, capacity);
  const hitsMax = structureHitsMax(type, controllerLevel, 'plain');
  return hits > hitsMax && kitTooStrong(type, hits, hitsMax);
}

/** The starter plan must fit the room, and keep to the level's own rules. */
function starterProblems(level: Level): Problem[] {
  const { starter, offer, limits } = level;
  const cards = countCards(starter);
  const mostCards = limits?.cards ?? cards;
  return [
    ...orphanProblems(level),
    ...pieceProblems(level),
    ...problem('offer.script', starter.script && offer.script === false && STARTER_IS_SCRIPT),
    ...problem('limits.cards', cards > mostCards && starterOverLimit(cards, mostCards)),
  ];
}

function orphanProblems({ objects, starter }: Level): Problem[] {
  return objects.flatMap((object, index) => {
    const isOrphan =
      object.type === 'creep' &&
      !isFoe(object) &&
      starter.designs.every(({ name, building }) => name !== object.design || building);
    return problem(`objects[${index}]`, isOrphan && starterLacksDesign(object.design), object);
  });
}

function pieceProblems(level: Level): Problem[] {
  const { pieces } = level.starter;
  if (pieces.length === 0) return [];
  let room = blueprint(level, []);
  return pieces.flatMap((piece, index) => {
    const misfit = checkPiece(room, piece.type, piece);
    room = withPiece(room, piece);
    return problem(`starter.pieces[${index}]`, misfit && starterPieceMisfits(piece, misfit), piece);
  });
}
