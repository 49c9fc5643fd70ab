import type { Choice, Kind, Order } from '../../../orders/order.ts';
import { type Demo, GUARD, HAULER, MINER, RAIDER } from '../demo.ts';

function oneCard(order: Order, rows: Demo['rows'], legend?: Demo['legend']): Demo {
  const body = order.action === 'repair' ? MINER : HAULER;
  return { rows, legend, designs: [{ body, energy: 50, orders: [order] }], ticks: 14 };
}

function hauling(
  take: Omit<Order, 'action'>,
  deliver: Omit<Order, 'action'>,
  rows: Demo['rows'],
): Demo {
  const orders: Order[] = [
    { action: 'take', ...take },
    { action: 'deliver', ...deliver },
  ];
  return { rows, designs: [{ body: HAULER, orders }], legend: PART_FULL, ticks: 28 };
}

function mining(aim: Omit<Order, 'action'>, rows: Demo['rows']): Demo {
  return {
    rows,
    designs: [{ body: MINER, orders: [{ action: 'harvest', ...aim }, { action: 'deliver' }] }],
    ticks: 28,
  };
}

const PART_FULL: Demo['legend'] = {
  H: [{ type: 'container', energy: 500 }],
  M: [{ type: 'link', energy: 800 }],
};

const WORN: Demo['legend'] = {
  E: [{ type: 'extension', hits: 600 }],
  T: [{ type: 'tower', hits: 300 }],
  '=': [{ type: 'road', hits: 2000 }],
  W: [{ type: 'constructedWall', hits: 3000 }],
  R: [{ type: 'rampart', hits: 3000 }],
};

/** In each, the creep passes by something that it could have chosen. */
export const TARGET_DEMOS: Readonly<Record<Kind | Choice | 'pin', Demo>> = {
  any: hauling({}, { kind: 'any' }, ['.....E..', 'F.a....O', '....E...']),
  source: oneCard({ action: 'goto', kind: 'source' }, ['..!.....', 'a......S', '........']),
  spawn: oneCard({ action: 'goto', kind: 'spawn' }, ['..!.....', 'a......P', '........']),
  extension: hauling({}, { kind: 'extension' }, ['...P...E', 'F.a.....', '.......E']),
  container: hauling({ kind: 'link' }, { kind: 'container' }, ['...P....', 'M.a....C', '........']),
  storage: hauling({}, { kind: 'storage' }, ['...P....', 'F.a....O', '........']),
  road: oneCard({ action: 'repair', kind: 'road' }, ['..E.....', 'a.....==', '........'], WORN),
  creep: {
    rows: ['...P....', 'F.a..b.K', '........'],
    designs: [
      { body: HAULER, orders: [{ action: 'take' }, { action: 'deliver', kind: 'creep' }] },
      { body: MINER, orders: [{ action: 'upgrade' }] },
    ],
    ticks: 30,
  },
  flag: oneCard({ action: 'drop', kind: 'flag' }, ['........', 'a.....!.', '........']),
  controller: oneCard({ action: 'goto', kind: 'controller' }, ['..!.....', 'a......K', '........']),
  foe: {
    rows: ['..T.....', 'a......f', '........'],
    designs: [{ body: GUARD, orders: [{ action: 'attack', kind: 'foe' }] }],
    foe: RAIDER,
    legend: { T: [{ type: 'tower', owner: 'foe' }] },
    ticks: 18,
  },
  tower: hauling({}, { kind: 'tower' }, ['...P....', 'F.a....T', '........']),
  link: hauling({ kind: 'link' }, {}, ['.....F..', 'M...a..P', '........']),
  constructedWall: oneCard(
    { action: 'repair', kind: 'constructedWall' },
    ['..E....#', 'a......W', '.......#'],
    WORN,
  ),
  rampart: oneCard(
    { action: 'repair', kind: 'rampart' },
    ['..E....#', 'a......R', '.......#'],
    WORN,
  ),
  nearest: hauling({ choose: 'nearest' }, {}, ['...H....', 'F...a..P', '........']),
  emptiest: {
    ...hauling({ kind: 'link' }, { choose: 'emptiest' }, ['...H....', 'M.a....C', '........']),
    ticks: 24,
  },
  fullest: hauling({ choose: 'fullest' }, {}, ['....H...', 'F...a..P', '........']),
  weakest: oneCard(
    { action: 'repair', choose: 'weakest' },
    ['..E.....', 'a......T', '........'],
    WORN,
  ),
  nearFlag: mining({ choose: 'nearFlag', flag: 'A' }, ['S......!', '..a....S', '..P.....']),
  pin: mining({ pin: { type: 'source', x: 8, y: 2 } }, ['S.......', '..a....S', '..P.....']),
};
