import { MAX_ROOM_SIZE } from '../../world/state/terrain.ts';
import type { Card } from '../card.ts';
import { endOf, isHub, sendsTo } from '../energy/links.ts';
import { storesOf } from '../energy/stores.ts';

/** The toll is rounded up, so a smaller sending loses much more than its share. */
export const WORTH_SENDING = 50;

export const SEND: Card = {
  isForCreeps: false,
  buildings: ['link'],
  needs: [],
  kinds: ['link'],
  choices: ['nearest', 'emptiest', 'nearFlag'],
  pins: ['link'],
  obvious: { kind: 'link', choose: 'nearest' },
  role: 'spend',
  range: MAX_ROOM_SIZE,
  isSeated: false,
  pool: (board) => storesOf(board, 'link'),
  forBuildings: {
    deed: 'transfer',
    check: (board, link, target, order) => {
      if (target.type !== 'link' || !sendsTo(board, order, link, target)) {
        return isHub(board, link) || endOf(board, link) === 'receives' ? 'receives' : 'noTarget';
      }
      if (order.rules.start !== 'chosenLoad' && link.energy < WORTH_SENDING) return 'tooLittle';
      return target.capacity - target.energy < WORTH_SENDING ? 'targetFull' : null;
    },
  },
};
