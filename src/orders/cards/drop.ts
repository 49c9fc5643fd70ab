import { rangeBetween } from '../../world/state/tile.ts';
import type { Card } from '../card.ts';
import { PILE_REACH } from '../choosing/targets.ts';

export const DROP: Card = {
  isForCreeps: true,
  needs: ['carry'],
  kinds: ['any', 'flag'],
  choices: ['nearest', 'nearFlag'],
  pins: ['tile', 'flag', 'container', 'road', 'source', 'controller', 'spawn', 'storage'],
  obvious: { kind: 'any', choose: 'nearest' },
  role: 'spend',
  range: 0,
  isSeated: false,
  pool: (board) => board.world.flags,
  check: (_board, { origin }, place) => {
    if (origin?.type !== 'energy' && origin?.type !== 'container') return null;
    return rangeBetween(origin, place) <= PILE_REACH ? 'tookFrom' : null;
  },
  act: (board, agent) => {
    board.intents.push({ type: 'drop', by: agent.creep.id });
    agent.gain -= agent.creep.energy;
    return true;
  },
};
