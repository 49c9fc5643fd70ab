import type { Choice, Kind, Order, Test } from '../orders/order.ts';
import type { PieceType } from '../run/plan.ts';
import type { Thing } from '../world/state/things.ts';
import type { Part } from '../world/stats/body.ts';
import type { Message } from './message.ts';
import { msg, verbatim } from './message.ts';

export const PART_LABELS: Readonly<Record<Part, Message>> = {
  work: msg('Work'),
  carry: msg('Carry'),
  move: msg('Move'),
  attack: msg('Attack'),
  ranged_attack: msg('Ranged'),
  heal: msg('Heal'),
  tough: msg('Tough'),
};

export const PIECE_LABELS: Readonly<Record<PieceType, Message>> = {
  spawn: msg('Spawn'),
  extension: msg('Extension'),
  container: msg('Container'),
  storage: msg('Storage'),
  road: msg('Road'),
  tower: msg('Tower'),
  link: msg('Link'),
  constructedWall: msg('Wall'),
  rampart: msg('Rampart'),
  flag: msg('Flag'),
};

export const TARGET_LABELS: Readonly<Record<Kind | Choice, Message>> = {
  any: msg('Anything'),
  source: msg('Source'),
  spawn: msg('Spawn'),
  extension: msg('Extension'),
  container: msg('Container'),
  storage: msg('Storage'),
  road: msg('Road'),
  creep: msg('Creep'),
  flag: msg('Flag'),
  controller: msg('Controller'),
  foe: msg('Foe'),
  tower: msg('Tower'),
  link: msg('Link'),
  constructedWall: msg('Wall'),
  rampart: msg('Rampart'),
  nearest: msg('Nearest'),
  emptiest: msg('Emptiest'),
  fullest: msg('Fullest'),
  weakest: msg('Weakest'),
  nearFlag: msg('Near a flag'),
};

export const TEST_LABELS: Readonly<Record<Test, Message>> = {
  cargo: msg('Cargo'),
  health: msg('Health'),
  foe: msg('Foe range'),
  stored: msg('Stored'),
  level: msg('Level'),
  tick: msg('Tick'),
};

/** The editor's tools. Those for buildings go by their pieces' labels. */
export const TOOL_LABELS = {
  ...PIECE_LABELS,
  plain: msg('Ground'),
  swamp: msg('Swamp'),
  rock: msg('Rock'),
  remover: msg('Eraser'),
  source: msg('Source'),
  controller: msg('Controller'),
  energy: msg('Pile'),
  creep: msg('Creep'),
  foe: msg('Foe'),
  raid: msg('Raid'),
  goal: msg('Goal'),
} as const;

export const PIN_LABEL = msg('Pin');

/** The label of a target chip, or of the chips that a card has: "Fullest Container". */
export function aimLabel({ kind, choose, flag = '', pin }: Omit<Order, 'action'>): Message {
  if (pin) return PIN_LABEL;
  if (choose === 'nearFlag') return msg('Near {flag}', { flag });
  if (choose && kind)
    return msg('{choice} {kind}', { choice: TARGET_LABELS[choose], kind: TARGET_LABELS[kind] });
  const only = choose ?? kind;
  return only ? TARGET_LABELS[only] : msg('Target');
}

/** What the player calls a thing, as a heading. */
export function nameOf(thing: Thing): Message {
  switch (thing.type) {
    case 'creep':
      return verbatim(thing.name);
    case 'flag':
      return msg('Flag {name}', { name: thing.name });
    case 'constructionSite':
      return msg('{building} site', { building: PIECE_LABELS[thing.structureType] });
    case 'energy':
      return msg('Pile of energy');
    case 'tombstone':
      return msg('Tombstone');
    case 'ruin':
      return msg('Ruin');
    default:
      return TOOL_LABELS[thing.type];
  }
}
