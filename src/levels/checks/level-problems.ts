import { describeCount, describeTile, nounFor } from '../../orders/wording.ts';
import type { Kit, Level } from '../../run/level.ts';
import { countCards } from '../../run/scores/scores.ts';
import { isFoe } from '../../run/setup/room.ts';
import { structureCapacity, structureHitsMax } from '../../world/stats/buildings.ts';
import { quote } from '../format/bad-input.ts';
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

function kitFault({ offer, objects, controllerLevel }: Level, kit: Kit): string | false {
  const { type, count, energy = 0, hits = 0 } = kit;
  const noun = nounFor(type);
  if (offer.kit.find((each) => each.type === type) !== kit)
    return `the kit lists the ${noun} twice`;
  if (type === 'flag') return false;
  const room = kitRoom({ objects, controllerLevel }, type);
  if (count > room) {
    return `the kit has ${describeCount(count, noun)}, but controller level ${controllerLevel} lets ${room} more work`;
  }
  const capacity = structureCapacity(type, controllerLevel);
  if (energy > capacity) return `the kit's ${noun} has ${energy} energy, but holds ${capacity}`;
  const hitsMax = structureHitsMax(type, controllerLevel, 'plain');
  return hits > hitsMax && `the kit's ${noun} has ${hits} hits, but can have at most ${hitsMax}`;
}

/** The starter plan must fit the room, and keep to the level's own rules. */
function starterProblems(level: Level): Problem[] {
  const { starter, offer, limits } = level;
  const cards = countCards(starter);
  const mostCards = limits?.cards ?? cards;
  return [
    ...orphanProblems(level),
    ...pieceProblems(level),
    ...problem(
      'offer.script',
      starter.script &&
        offer.script === false &&
        'scripts are not allowed, but the starter plan is one',
    ),
    ...problem(
      'limits.cards',
      cards > mostCards &&
        `the limit is ${describeCount(mostCards, 'card')}, but the starter plan has ${cards}`,
    ),
  ];
}

function orphanProblems({ objects, starter }: Level): Problem[] {
  return objects.flatMap((object, index) => {
    const isOrphan =
      object.type === 'creep' &&
      !isFoe(object) &&
      starter.designs.every(({ name, building }) => name !== object.design || building);
    return problem(
      `objects[${index}]`,
      isOrphan &&
        `a creep follows the design ${quote(object.design)}, which the starter plan lacks`,
      object,
    );
  });
}

function pieceProblems(level: Level): Problem[] {
  const { pieces } = level.starter;
  if (pieces.length === 0) return [];
  let room = blueprint(level, []);
  return pieces.flatMap((piece, index) => {
    // A refusal is a sentence, and a problem is a clause.
    const refusal = checkPiece(room, piece.type, piece)?.slice(0, -1).toLowerCase();
    room = withPiece(room, piece);
    return problem(
      `starter.pieces[${index}]`,
      refusal &&
        `the starter plan has a ${nounFor(piece.type)} at ${describeTile(piece)}, but ${refusal}`,
      piece,
    );
  });
}
