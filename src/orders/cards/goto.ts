import type { Structure } from '../../world/state/things.ts';
import type { Blackboard } from '../blackboard/blackboard.ts';
import { select } from '../blackboard/side-layout.ts';
import { isOurs } from '../blackboard/sides.ts';
import type { Card } from '../card.ts';
import { structuresOf } from '../choosing/targets.ts';
import { type Kind, PIN_TYPES } from '../order.ts';
import { fieldTo } from '../traffic/travel.ts';

/** In steps, for each tick that a seat is from the place. Being near matters more than the walk. */
const OFF_PLACE = 20;

export const GO_TO: Card = {
  isForCreeps: true,
  needs: ['move'],
  kinds: ['flag', 'source', 'spawn', 'container', 'storage', 'controller', 'tower', 'rampart'],
  choices: ['nearest', 'nearFlag'],
  pins: PIN_TYPES,
  obvious: { kind: 'flag', choose: 'nearest' },
  role: 'wait',
  range: 0,
  isSeated: true,
  pool: (board, kind) => {
    const { world } = board;
    if (kind === 'flag') return world.flags;
    if (kind === 'source') return world.sources;
    if (kind === 'controller') return world.controller ? [world.controller] : [];
    return select(board, kind, findPlaces);
  },
  seatCost: (board, agent, place, tile) => OFF_PLACE * fieldTo(board, agent, place, 0)(tile),
};

function findPlaces({ world, colony }: Blackboard, kind: Kind): Structure[] {
  return structuresOf(world, kind).filter(
    (each) => each.type !== 'extension' && isOurs(colony, each),
  );
}
