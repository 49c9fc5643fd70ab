import { behaviourOf } from '../../orders/blackboard/behaviours.ts';
import type { Colony } from '../../orders/blackboard/colony.ts';
import { CARDS } from '../../orders/cards.ts';
import { isPinBroken } from '../../orders/choosing/pins.ts';
import type { Design } from '../../orders/order.ts';
import { describeTile, nounFor } from '../../orders/wording.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { MAX_BODY_SIZE } from '../../world/stats/body.ts';
import type { Level } from '../level.ts';
import type { Plan } from '../plan.ts';
import { type Furnished, furnish } from './pieces.ts';
import { bareWorld, foeStructures, standingCreeps } from './room.ts';

export interface RunSetup extends Furnished {
  readonly colony: Colony;
  readonly foe: Colony | null;
}

export function startingWorld(level: Level, plan: Plan, trial: number): World {
  return setUp(level, plan, trial).world;
}

/** Whatever in the plan cannot work is left out, and named among the faults. */
export function setUp(level: Level, plan: Plan, trial: number): RunSetup {
  const faults: string[] = [];
  const designs = plan.designs.filter((design, index) => {
    const isFirst = plan.designs.findIndex(({ name }) => name === design.name) === index;
    if (!isFirst) faults.push(`A second design named ${design.name} was left out.`);
    return isFirst;
  });
  const creeps = standingCreeps(level).filter((creep) => {
    if (creep.owner === 'foe') return true;
    if (designs.some(({ name, building }) => name === creep.design && !building)) return true;
    faults.push(
      `The creep at ${describeTile(creep)} was left out: no design is named ${creep.design}.`,
    );
    return false;
  });
  const bare = bareWorld(level, level.trials[trial] ?? level.trials[0], creeps);
  const furnished = furnish(level, plan, bare);
  faults.push(...furnished.faults);
  for (const design of designs) faults.push(...bodyFaults(design), ...pinFaults(design, furnished));
  const depot = level.goal.type === 'deliver' ? level.goal.to : null;
  const foeBuilt = foeStructures(level).map(({ id }) => id);
  const colony: Colony = { owner: 'me', behaviours: designs.map(behaviourOf), depot, foeBuilt };
  const { foes = [] } = level;
  const hasFoe = foes.length > 0 || creeps.some(({ owner }) => owner === 'foe');
  const foe: Colony = { owner: 'foe', behaviours: foes.map(behaviourOf), depot: null, foeBuilt };
  return { ...furnished, faults, colony, foe: hasFoe ? foe : null };
}

function bodyFaults({ name, body, count }: Design): string[] {
  if (count === 0) return [];
  if (body.length === 0) return [`${name} cannot be made: its body has no parts.`];
  if (body.length <= MAX_BODY_SIZE) return [];
  return [`${name} cannot be made: its body has more than ${MAX_BODY_SIZE} parts.`];
}

function pinFaults({ name, orders }: Design, { world, waiting }: Furnished): string[] {
  return orders.flatMap(({ action, pin }) => {
    if (!pin || !isPinBroken(world, pin)) return [];
    if (waiting.some((piece) => piece.type === pin.type && sameTile(piece, pin))) return [];
    const missing = pin.type === 'tile' ? 'open ground' : nounFor(pin.type);
    const cause = `there is no ${missing} at ${describeTile(pin)}`;
    return [`The pin of ${name}'s ${CARDS[action].title} card is broken: ${cause}.`];
  });
}
