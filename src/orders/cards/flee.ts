import { MAX_ROOM_SIZE } from '../../world/state/terrain.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import { isSheltered } from '../blackboard/sides.ts';
import type { Card } from '../card.ts';
import { isAlarming, isArmed } from '../fighting/danger.ts';
import { wayOut } from '../fighting/escaping.ts';

export const FLEE: Card = {
  isForCreeps: true,
  needs: ['move'],
  kinds: ['foe'],
  choices: ['nearest'],
  pins: [],
  obvious: { kind: 'foe', choose: 'nearest' },
  role: 'flee',
  range: MAX_ROOM_SIZE,
  isSeated: false,
  pool: ({ foes }) => foes.map(({ creep }) => creep).filter(isArmed),
  check: (board, agent, threat, order) => {
    if (isSheltered(board, agent.creep)) return 'sheltered';
    const foe = board.foes.find(({ creep }) => creep === threat);
    return foe && isAlarming(board, agent, order, foe, agent.tile) ? null : 'safe';
  },
  delay: (_board, { creep }, threat) => rangeBetween(creep, threat),
  way: wayOut,
};
