import { behaviourOf } from '../../orders/blackboard/behaviours.ts';
import type { Colony } from '../../orders/blackboard/colony.ts';
import { isPinBroken } from '../../orders/choosing/pins.ts';
import type { Design } from '../../orders/order.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { MAX_BODY_SIZE } from '../../world/stats/body.ts';
import type { Level } from '../level.ts';
import type { Plan } from '../plan.ts';
import type { SetupFault } from './fault.ts';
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
  const faults: SetupFault[] = [];
  const designs = plan.designs.filter((design, index) => {
    const isFirst = plan.designs.findIndex(({ name }) => name === design.name) === index;
    if (!isFirst) faults.push({ type: 'nameTaken', design: design.name });
    return isFirst;
  });
  const creeps = standingCreeps(level).filter((creep) => {
    if (creep.owner === 'foe') return true;
    if (designs.some(({ name, building }) => name === creep.design && !building)) return true;
    faults.push({ type: 'noDesign', design: creep.design, at: creep });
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

function bodyFaults({ name, body, count }: Design): SetupFault[] {
  if (count === 0) return [];
  if (body.length === 0) return [{ type: 'emptyBody', design: name }];
  return body.length > MAX_BODY_SIZE ? [{ type: 'bodyTooLarge', design: name }] : [];
}

function pinFaults({ name, orders }: Design, { world, waiting }: Furnished): SetupFault[] {
  return orders.flatMap(({ action, pin }): SetupFault[] => {
    if (!pin || !isPinBroken(world, pin)) return [];
    if (waiting.some((piece) => piece.type === pin.type && sameTile(piece, pin))) return [];
    return [{ type: 'brokenPin', design: name, action, pin }];
  });
}
