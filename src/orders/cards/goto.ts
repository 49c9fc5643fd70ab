import { isOurs } from '../blackboard/sides.ts';
import type { Card } from '../card.ts';
import { structuresOf } from '../choosing/targets.ts';
import { PIN_TYPES } from '../order.ts';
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
  pool: ({ world, colony }, kind) => {
    if (kind === 'flag') return world.flags;
    if (kind === 'source') return world.sources;
    if (kind === 'controller') return world.controller ? [world.controller] : [];
    return structuresOf(world, kind).filter(
      (each) => each.type !== 'extension' && isOurs(colony, each),
    );
  },
  seatCost: (board, agent, place, tile) => OFF_PLACE * fieldTo(board, agent, place, 0)(tile),
};
