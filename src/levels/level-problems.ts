import { nounFor } from '../orders/wording.ts';
import type { Kit, Level } from '../run/level.ts';
import { isFoe } from '../run/room.ts';
import { structureCapacity, structureHitsMax } from '../world/buildings.ts';
import { STRUCTURE_TYPES } from '../world/things.ts';
import { sameTile } from '../world/tile.ts';
import { quote } from './bad-input.ts';
import { combatProblems, destroyProblems, escortProblems } from './combat-problems.ts';
import { kitRoom } from './kit.ts';
import { counted } from './labels.ts';
import { blueprint, checkPiece, withPiece } from './placement.ts';
import { finishedType, type Problem, problem } from './problem.ts';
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
    return `the kit has ${counted(count, noun)}, but controller level ${controllerLevel} lets ${room} more work`;
  }
  const capacity = structureCapacity(type, controllerLevel);
  if (energy > capacity) return `the kit's ${noun} has ${energy} energy, but holds ${capacity}`;
  const hitsMax = structureHitsMax(type, controllerLevel, 'plain');
  return hits > hitsMax && `the kit's ${noun} has ${hits} hits, but can have at most ${hitsMax}`;
}

function goalProblems(level: Level): Problem[] {
  const { goal, objects, controllerLevel } = level;
  switch (goal.type) {
    case 'deliver': {
      const { to, amount } = goal;
      const there = objects
        .filter((object) => sameTile(object, to) && !isFoe(object))
        .map(finishedType);
      const stores = STRUCTURE_TYPES.filter((type) => there.includes(type));
      const capacity = Math.max(
        0,
        ...stores.map((type) => structureCapacity(type, controllerLevel)),
      );
      if (capacity === 0)
        return problem(
          'goal.to',
          `the goal is to deliver to ${to.x}, ${to.y}, where no working store stands`,
          to,
        );
      return problem(
        'goal.amount',
        capacity < amount && `the goal is ${amount} energy, but its store holds ${capacity}`,
        to,
      );
    }
    case 'upgrade': {
      const hasController = objects.some((object) => object.type === 'controller');
      return [
        ...problem('goal', !hasController && 'the goal is to upgrade, but there is no controller'),
        ...problem(
          'goal.level',
          goal.level <= controllerLevel &&
            `the goal is level ${goal.level}, which the controller has from the start`,
        ),
      ];
    }
    case 'escort':
      return escortProblems(level, goal);
    case 'destroy':
      return destroyProblems(level, goal);
    case 'build':
    case 'survive':
    case 'sandbox':
      return [];
  }
}

function starterProblems(level: Level): Problem[] {
  const { designs, pieces } = level.starter;
  const orphans = level.objects.flatMap((object, index) => {
    const isOrphan =
      object.type === 'creep' &&
      !isFoe(object) &&
      designs.every(({ name, building }) => name !== object.design || building);
    return problem(
      `objects[${index}]`,
      isOrphan &&
        `a creep follows the design ${quote(object.design)}, which the starter plan lacks`,
      object,
    );
  });
  if (pieces.length === 0) return orphans;
  let room = blueprint(level, []);
  const misfits = pieces.flatMap((piece, index) => {
    const refusal = checkPiece(room, piece.type, piece)?.slice(0, -1).toLowerCase();
    room = withPiece(room, piece);
    return problem(
      `starter.pieces[${index}]`,
      refusal &&
        `the starter plan has a ${nounFor(piece.type)} at ${piece.x}, ${piece.y}, but ${refusal}`,
      piece,
    );
  });
  return [...orphans, ...misfits];
}
