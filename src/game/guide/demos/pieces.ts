import type { PieceType } from '../../../run/plan.ts';
import { type Demo, FIGHTER, HAULER, MINER, RAIDER } from '../demo.ts';
import { CARD_DEMOS } from './cards.ts';
import { TARGET_DEMOS } from './targets.ts';

export const PIECE_DEMOS: Readonly<Record<PieceType | 'source' | 'controller', Demo>> = {
  source: CARD_DEMOS.harvest,
  controller: CARD_DEMOS.upgrade,
  spawn: {
    rows: ['........', '.P....!.', '........'],
    designs: [{ body: HAULER, count: 3, orders: [{ action: 'goto' }] }],
    legend: { P: [{ type: 'spawn', energy: 300 }] },
    ticks: 28,
  },
  extension: {
    rows: ['E.......', '.P....!.', 'E.......'],
    designs: [
      {
        body: ['work', 'work', 'carry', 'move', 'move', 'move'],
        count: 1,
        orders: [{ action: 'goto' }],
      },
    ],
    legend: { P: [{ type: 'spawn', energy: 300 }], E: [{ type: 'extension', energy: 50 }] },
    ticks: 26,
  },
  container: {
    rows: ['........', 'SC..b..P', '.a......'],
    designs: [
      { body: ['work', 'work', 'work', 'work', 'work', 'move'], orders: [{ action: 'harvest' }] },
      { body: HAULER, orders: [{ action: 'take' }, { action: 'deliver' }] },
    ],
    ticks: 36,
  },
  storage: {
    rows: ['........', 'S.a..O..', '........'],
    designs: [{ body: MINER, orders: [{ action: 'harvest' }, { action: 'deliver' }] }],
    ticks: 32,
  },
  road: {
    rows: ['a======!', '########', 'b.......'],
    designs: [1, 3].map((y) => ({
      body: ['work', 'work', 'move'],
      orders: [{ action: 'goto', pin: { type: 'tile', x: 8, y } }],
    })),
    legend: { '!': [{ type: 'road' }] },
    ticks: 16,
  },
  tower: {
    rows: ['.......f', 'T......f', '.......f'],
    designs: [{ building: 'tower', orders: [{ action: 'attack' }] }],
    foe: {
      ...RAIDER,
      body: ['tough', 'tough', 'tough', 'tough', ...FIGHTER, 'move', 'move', 'move', 'move'],
    },
    legend: { T: [{ type: 'tower', energy: 300 }] },
    ticks: 10,
  },
  link: {
    rows: ['.L....L.', 'Sb......', '.......P'],
    designs: [
      { building: 'link', orders: [{ action: 'send' }] },
      { body: MINER, orders: [{ action: 'harvest' }, { action: 'deliver', kind: 'link' }] },
    ],
    ticks: 32,
  },
  constructedWall: {
    rows: ['..W..W.f', 'P.W..W..', '.....W..'],
    designs: [],
    foe: RAIDER,
    legend: { W: [{ type: 'constructedWall', hits: 240 }] },
    ticks: 26,
  },
  rampart: {
    rows: ['..#.....', 'P.R....f', '..#.....'],
    designs: [{ body: FIGHTER, orders: [{ action: 'attack' }] }],
    foe: RAIDER,
    legend: {
      R: [
        { type: 'rampart', hits: 1000 },
        { type: 'creep', design: 'a', body: FIGHTER },
      ],
    },
    ticks: 16,
  },
  flag: TARGET_DEMOS.flag,
};
