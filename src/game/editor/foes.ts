import type { Design } from '../../orders/order.ts';
import type { Level } from '../../run/level.ts';

export const BRUTE: Design = {
  name: 'Brute',
  count: 0,
  body: ['tough', 'attack', 'move', 'move'],
  orders: [{ action: 'attack' }],
};

export const FOE_TOWER: Design = {
  name: 'Tower',
  building: 'tower',
  count: 0,
  body: [],
  orders: [{ action: 'attack' }],
};

/** The raiders that an author can pick from. Their bodies can then be changed. */
export const STOCK_FOES: readonly Design[] = [
  BRUTE,
  { name: 'Archer', count: 0, body: ['ranged_attack', 'move'], orders: [{ action: 'shoot' }] },
  { name: 'Medic', count: 0, body: ['heal', 'move'], orders: [{ action: 'heal' }] },
  {
    name: 'Wrecker',
    count: 0,
    body: ['work', 'work', 'move', 'move'],
    orders: [{ action: 'dismantle' }],
  },
];

/** The level's foes, with this design among them unless one of that name is there. */
export function foesWith({ foes = [] }: Level, design: Design): readonly Design[] {
  return foes.some(({ name }) => name === design.name) ? foes : [...foes, design];
}
