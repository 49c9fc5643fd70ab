import type { Action } from '../../../orders/order.ts';
import { type Demo, GUARD, HAULER, MINER, RAIDER } from '../demo.ts';

/** The first design has the card, with no chip on it. */
export const CARD_DEMOS: Readonly<Record<Action, Demo>> = {
  harvest: {
    rows: ['........', '.S..a.P.', '........'],
    designs: [{ body: MINER, orders: [{ action: 'harvest' }, { action: 'deliver' }] }],
    ticks: 28,
  },
  take: {
    rows: ['........', 'F..a...P', '........'],
    designs: [{ body: HAULER, orders: [{ action: 'take' }, { action: 'deliver' }] }],
    ticks: 30,
  },
  pickup: {
    rows: ['.*......', '....a..O', '..*.....'],
    designs: [{ body: HAULER, orders: [{ action: 'pickup' }, { action: 'deliver' }] }],
    ticks: 36,
  },
  deliver: {
    rows: ['....O...', 'F.a.....', '.......P'],
    designs: [{ body: HAULER, orders: [{ action: 'take' }, { action: 'deliver' }] }],
    legend: { P: [{ type: 'spawn', energy: 200 }] },
    ticks: 36,
  },
  drop: {
    rows: ['........', 'F.a...!.', '........'],
    designs: [
      { body: HAULER, orders: [{ action: 'take' }, { action: 'drop' }, { action: 'goto' }] },
    ],
    ticks: 32,
  },
  build: {
    rows: ['........', 'F.a....?', '........'],
    designs: [{ body: MINER, orders: [{ action: 'take' }, { action: 'build' }] }],
    legend: { '?': [{ type: 'constructionSite', structureType: 'extension', progress: 2900 }] },
    ticks: 19,
  },
  repair: {
    rows: ['........', 'a......E', '........'],
    designs: [
      { body: ['work', 'carry', 'move', 'move'], energy: 50, orders: [{ action: 'repair' }] },
    ],
    legend: { E: [{ type: 'extension', hits: 100 }] },
    ticks: 16,
  },
  upgrade: {
    rows: ['........', 'a.....K.', '........'],
    designs: [{ body: MINER, energy: 50, orders: [{ action: 'upgrade' }] }],
    legend: { K: [{ type: 'controller', progress: 160 }] },
    controllerLevel: 1,
    ticks: 17,
  },
  goto: {
    rows: ['...#..!.', 'a..#....', '........'],
    designs: [{ body: HAULER, orders: [{ action: 'goto' }] }],
    ticks: 12,
  },
  attack: {
    rows: ['........', 'a......f', '........'],
    designs: [{ body: GUARD, orders: [{ action: 'attack' }] }],
    foe: RAIDER,
    ticks: 14,
  },
  shoot: {
    rows: ['....~~~~', 'a...~~~f', '....~~~~'],
    designs: [
      {
        body: ['ranged_attack', 'ranged_attack', 'ranged_attack', 'move'],
        orders: [{ action: 'shoot' }],
      },
    ],
    foe: { ...RAIDER, body: ['attack', 'move'] },
    ticks: 20,
  },
  heal: {
    rows: ['........', 'a...b..f', '........'],
    designs: [
      { body: ['heal', 'move'], orders: [{ action: 'heal' }] },
      { body: GUARD, orders: [{ action: 'attack' }] },
    ],
    foe: RAIDER,
    ticks: 22,
  },
  dismantle: {
    rows: ['........', 'a.....T.', '........'],
    designs: [{ body: MINER, orders: [{ action: 'dismantle' }] }],
    legend: { T: [{ type: 'tower', owner: 'foe', hits: 3000 }] },
    ticks: 20,
  },
  flee: {
    rows: ['........', '...a...f', '........'],
    designs: [{ body: HAULER, orders: [{ action: 'flee' }] }],
    foe: {
      body: ['tough', 'attack', 'move'],
      orders: [{ action: 'goto', pin: { type: 'tile', x: 5, y: 2 } }],
    },
    ticks: 12,
  },
  send: {
    rows: ['S.......', '.M....L.', '.......P'],
    designs: [{ building: 'link', orders: [{ action: 'send' }] }],
    legend: { M: [{ type: 'link', energy: 800 }] },
    ticks: 8,
  },
};
