import type { Order } from '../../../orders/order.ts';
import type { Part } from '../../../world/stats/body.ts';
import { type Demo, FIGHTER, MINER, RAIDER } from '../demo.ts';
import { CARD_DEMOS } from './cards.ts';

const MINING: readonly Order[] = [{ action: 'harvest' }, { action: 'deliver' }];
const HAULING: readonly Order[] = [{ action: 'take' }, { action: 'deliver' }];

/** Where two creeps work side by side, the first has more of the part. */
export const PART_DEMOS: Readonly<Record<Part, Demo>> = {
  work: {
    rows: ['Sa......', '......O.', 'Sb......'],
    designs: [
      { body: MINER, orders: MINING },
      { body: ['work', 'carry', 'move'], orders: MINING },
    ],
    ticks: 40,
  },
  carry: {
    rows: ['.a......', 'F......O', '.b......'],
    designs: [
      { body: ['carry', 'carry', 'carry', 'move', 'move', 'move'], orders: HAULING },
      { body: ['carry', 'move'], orders: HAULING },
    ],
    ticks: 20,
  },
  move: {
    rows: ['a.......', '.......!', 'b.......'],
    designs: [
      { body: ['work', 'work', 'move', 'move'], orders: [{ action: 'goto' }] },
      { body: ['work', 'work', 'move'], orders: [{ action: 'goto' }] },
    ],
    ticks: 16,
  },
  attack: CARD_DEMOS.attack,
  ranged_attack: CARD_DEMOS.shoot,
  heal: CARD_DEMOS.heal,
  tough: {
    rows: ['a......f', '########', 'b......f'],
    designs: [
      { body: ['tough', 'tough', 'tough', 'tough', ...FIGHTER], orders: [{ action: 'attack' }] },
      { body: FIGHTER, orders: [{ action: 'attack' }] },
    ],
    foe: { ...RAIDER, body: ['tough', ...FIGHTER] },
    ticks: 20,
  },
};
