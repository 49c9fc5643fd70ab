import type { Test } from '../../../orders/order.ts';
import { type Demo, GUARD, HAULER, MINER, RAIDER } from '../demo.ts';

/** In each, the top card has to wait for its condition. */
export const CONDITION_DEMOS: Readonly<Record<Test, Demo>> = {
  cargo: {
    rows: ['........', '.S.a..P.', '........'],
    designs: [
      {
        body: MINER,
        orders: [
          { action: 'deliver', when: [{ test: 'cargo', is: 'atLeast', value: 50 }] },
          { action: 'harvest' },
        ],
      },
    ],
    ticks: 30,
  },
  health: {
    rows: ['........', '...a...f', '........'],
    designs: [
      {
        body: ['tough', 'tough', 'attack', 'move', 'move', 'move'],
        orders: [
          { action: 'flee', when: [{ test: 'health', is: 'below', value: 70 }] },
          { action: 'attack' },
        ],
      },
    ],
    foe: { body: ['tough', 'tough', 'attack', 'move'], orders: [] },
    ticks: 20,
  },
  foe: {
    rows: ['!.......', 'a......f', '........'],
    designs: [
      {
        body: GUARD,
        orders: [
          { action: 'attack', when: [{ test: 'foe', is: 'below', value: 3 }] },
          { action: 'goto' },
        ],
      },
    ],
    foe: { ...RAIDER, body: ['tough', 'attack', 'move'] },
    ticks: 22,
  },
  stored: {
    rows: ['..O.....', 'Sa.....K', '........'],
    designs: [
      {
        body: MINER,
        orders: [
          { action: 'upgrade', when: [{ test: 'stored', is: 'atLeast', value: 50 }] },
          { action: 'harvest' },
          { action: 'deliver' },
        ],
      },
    ],
    ticks: 36,
  },
  level: {
    rows: ['........', 'K.a....!', '........'],
    designs: [
      {
        body: MINER,
        energy: 50,
        orders: [
          { action: 'goto', when: [{ test: 'level', is: 'atLeast', value: 2 }] },
          { action: 'upgrade' },
        ],
      },
    ],
    legend: { K: [{ type: 'controller', progress: 170 }] },
    controllerLevel: 1,
    ticks: 14,
  },
  tick: {
    rows: ['........', 'a.....!.', '........'],
    designs: [
      {
        body: HAULER,
        orders: [{ action: 'goto', when: [{ test: 'tick', is: 'atLeast', value: 10 }] }],
      },
    ],
    ticks: 20,
  },
};
