import type { Choice, Kind, Test } from '../orders/order.ts';
import type { PieceType } from '../run/plan.ts';
import type { Part } from '../world/stats/body.ts';

export const PART_LABELS: Readonly<Record<Part, string>> = {
  work: 'Work',
  carry: 'Carry',
  move: 'Move',
  attack: 'Attack',
  ranged_attack: 'Ranged',
  heal: 'Heal',
  tough: 'Tough',
};

export const PIECE_LABELS: Readonly<Record<PieceType, string>> = {
  spawn: 'Spawn',
  extension: 'Extension',
  container: 'Container',
  storage: 'Storage',
  road: 'Road',
  tower: 'Tower',
  link: 'Link',
  constructedWall: 'Wall',
  rampart: 'Rampart',
  flag: 'Flag',
};

export const TARGET_LABELS: Readonly<Record<Kind | Choice, string>> = {
  any: 'Anything',
  source: 'Source',
  spawn: 'Spawn',
  extension: 'Extension',
  container: 'Container',
  storage: 'Storage',
  road: 'Road',
  creep: 'Creep',
  flag: 'Flag',
  controller: 'Controller',
  foe: 'Foe',
  tower: 'Tower',
  link: 'Link',
  constructedWall: 'Wall',
  rampart: 'Rampart',
  nearest: 'Nearest',
  emptiest: 'Emptiest',
  fullest: 'Fullest',
  weakest: 'Weakest',
  nearFlag: 'Near a flag',
};

export const TEST_LABELS: Readonly<Record<Test, string>> = {
  cargo: 'Cargo',
  health: 'Health',
  foe: 'Foe range',
  stored: 'Stored',
  level: 'Level',
  tick: 'Tick',
};
