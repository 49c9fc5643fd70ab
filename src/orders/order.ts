import { STRUCTURE_TYPES } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import type { Body } from '../world/stats/body.ts';

export const ACTIONS = [
  'harvest',
  'take',
  'pickup',
  'deliver',
  'drop',
  'build',
  'repair',
  'upgrade',
  'goto',
  'attack',
  'shoot',
  'heal',
  'dismantle',
  'flee',
  'send',
] as const;

export type Action = (typeof ACTIONS)[number];

/**
 * `any` is whatever the action can work on. `spawn` takes in the extensions, which serve it. A
 * `creep` is one of the same side, and a `foe` one of the other.
 */
export const KINDS = [
  'any',
  'source',
  'spawn',
  'extension',
  'container',
  'storage',
  'road',
  'creep',
  'flag',
  'controller',
  'foe',
  'tower',
  'link',
  'constructedWall',
  'rampart',
] as const;

export type Kind = (typeof KINDS)[number];

export const CHOICES = ['nearest', 'emptiest', 'fullest', 'weakest', 'nearFlag'] as const;

export type Choice = (typeof CHOICES)[number];

/** What a pin can name. A pin on a building also holds while that building is still a site. */
export const PIN_TYPES = ['tile', 'source', 'controller', 'flag', ...STRUCTURE_TYPES] as const;

export interface Pin extends Tile {
  readonly type: (typeof PIN_TYPES)[number];
}

export const TESTS = ['cargo', 'health', 'foe', 'stored', 'level', 'tick'] as const;

export type Test = (typeof TESTS)[number];

/**
 * `cargo` and `health` are percentages, `foe` is the range to the nearest foe, `stored` is the energy
 * in all of the colony's stores, and `level` is the controller's.
 */
export interface Condition {
  readonly test: Test;
  readonly is: 'atLeast' | 'below';
  readonly value: number;
}

/** A card as it lies in a plan, with its chips. Where `kind` and `choose` are absent, the action's obvious target applies. */
export interface Order {
  readonly action: Action;
  readonly kind?: Kind;
  readonly choose?: Choice;
  /** The flag's name, when `choose` is `nearFlag`. */
  readonly flag?: string;
  /** One object, in place of `kind` and `choose`. */
  readonly pin?: Pin;
  /** All must hold for the card to start. */
  readonly when?: readonly Condition[];
}

/** The buildings that follow cards. */
export const BUILDINGS = ['tower', 'link'] as const;

export type Building = (typeof BUILDINGS)[number];

export interface Design {
  /** Unique within a plan. */
  readonly name: string;
  /** How many creeps of it the spawns keep alive. */
  readonly count: number;
  readonly body: Body;
  readonly orders: readonly Order[];
  /** All must hold for a spawn to make another. Living creeps carry on. */
  readonly when?: readonly Condition[];
  /** Its orders are for all of the owner's buildings of this type. It has no body and a count of 0. */
  readonly building?: Building;
}
