import type { Design, Order, Pin } from '../../orders/order.ts';
import { ofType } from '../../world/state/lookup.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { Part } from '../../world/stats/body.ts';
import { asOffered, type Survey, tilesBy } from '../survey.ts';
import { type BodyShape, growBody } from './bodies.ts';

/** A job in a colony, as any player comes to know it. */
export interface Role {
  readonly name: string;
  readonly shapes: readonly [BodyShape, ...BodyShape[]];
  readonly orders: (survey: Survey) => readonly Order[];
}

const LETTERS: Readonly<Record<string, Part>> = {
  W: 'work',
  C: 'carry',
  M: 'move',
  A: 'attack',
  R: 'ranged_attack',
  H: 'heal',
  T: 'tough',
};

function shape(base: string, pattern: string): BodyShape {
  const parts = (letters: string): Part[] => [...letters].flatMap((each) => LETTERS[each] ?? []);
  return { base: parts(base), pattern: parts(pattern) };
}

export function pinOn(type: Pin['type'], { x, y }: Tile): Pin {
  return { type, x, y };
}

export const FILL_SPAWN: Order = { action: 'deliver', kind: 'spawn' };

/** The cards that put energy towards the goal. */
export function goalWork({ level: { goal }, buildings, room }: Survey): Order[] {
  if (goal.type === 'upgrade') return [{ action: 'upgrade' }];
  if (goal.type === 'build') return [{ action: 'build' }];
  if (goal.type !== 'deliver') return [{ action: 'deliver' }];
  const stores = ofType(buildings, 'storage', 'container', 'spawn', 'extension', 'tower', 'link');
  const store = stores.find((each) => sameTile(each, goal.to));
  if (store) return [{ action: 'deliver', pin: pinOn(store.type, store) }];
  const site = room.sites.find((each) => sameTile(each, goal.to));
  const pin = site && pinOn(site.structureType, site);
  return [
    { action: 'build', ...(pin && { pin }) },
    { action: 'deliver', ...(pin && { pin }) },
  ];
}

/** The cards that get at whatever energy the room starts with. */
export function gathering({ room, buildings, workplace }: Survey): Order[] {
  const isStocked = ofType(buildings, 'storage', 'container').some(
    (store) => store.energy > 0 && !sameTile(store, workplace),
  );
  return [
    ...(room.piles.length > 0 ? [{ action: 'pickup' } as const] : []),
    ...(isStocked ? [{ action: 'take' } as const] : []),
    ...(room.sources.length > 0 ? [{ action: 'harvest' } as const] : []),
  ];
}

export const WORKER: Role = {
  name: 'Worker',
  shapes: [shape('WCM', 'MWCM'), shape('WCM', 'WMCW'), shape('WCM', 'WWMCWM'), shape('WCM', 'CMW')],
  orders: (survey) => [...gathering(survey), FILL_SPAWN, ...goalWork(survey)],
};

export const MINER: Role = {
  name: 'Miner',
  shapes: [shape('WM', 'W'), shape('WM', 'WWM')],
  orders: () => [{ action: 'harvest' }],
};

export const HAULER: Role = {
  name: 'Hauler',
  shapes: [shape('CM', 'CM'), shape('CM', 'CCM')],
  orders: (survey) => [
    { action: survey.offer.cards.includes('pickup') ? 'pickup' : 'take' },
    { action: 'deliver' },
  ],
};

/** It stays by its work, and has energy brought. */
export const LABOURER: Role = {
  name: 'Labourer',
  shapes: [shape('WCM', 'W'), shape('WCM', 'WWWMWC')],
  orders: (survey) => [{ action: 'take' }, ...goalWork(survey)],
};

const MENDER: Role = {
  name: 'Mender',
  shapes: [shape('WCM', 'CMW')],
  orders: (survey) => [...gathering(survey), { action: 'repair', choose: 'weakest' }],
};

const GUARD: Role = {
  name: 'Guard',
  shapes: [shape('AM', 'AM'), shape('AM', 'AAM'), shape('AM', 'TAMTM')],
  orders: () => [{ action: 'attack' }],
};

const ARCHER: Role = {
  name: 'Archer',
  shapes: [shape('RM', 'MR'), shape('RM', 'RRM')],
  orders: () => [{ action: 'flee' }, { action: 'shoot' }],
};

const HEALER: Role = {
  name: 'Healer',
  shapes: [shape('HM', 'HM')],
  orders: () => [{ action: 'heal' }],
};

const SAPPER: Role = {
  name: 'Sapper',
  shapes: [shape('WM', 'WM'), shape('WM', 'TTWM')],
  orders: () => [{ action: 'dismantle' }],
};

/** It draws the foe away. Where to is for the search to find. */
const DECOY: Role = {
  name: 'Decoy',
  shapes: [shape('TM', 'TM')],
  orders: (survey) =>
    tilesBy(survey, survey.home, 1)
      .slice(0, 1)
      .map((tile) => ({ action: 'goto', pin: pinOn('tile', tile) })),
};

export function fighterRoles(survey: Survey): Role[] {
  if (!survey.hasFoes) return [];
  const roles = [GUARD, ARCHER, HEALER];
  if (survey.foeBuildings.length > 0) roles.push(SAPPER);
  if (survey.level.goal.type === 'escort') roles.push(DECOY);
  return roles.filter((role) => canFill(survey, role));
}

export function rolesOnOffer(survey: Survey): Role[] {
  const civil = [WORKER, MINER, HAULER, LABOURER, MENDER].filter((role) => canFill(survey, role));
  return [...civil, ...fighterRoles(survey)];
}

/** Whether the level has the role's parts, and its last card, which is the one that matters. */
export function canFill(survey: Survey, { shapes: [{ base }], orders }: Role): boolean {
  const { offer } = survey;
  const last = orders(survey).at(-1);
  return (
    !!last && offer.cards.includes(last.action) && base.every((part) => offer.parts.includes(part))
  );
}

/** One creep of a role, as large as the energy pays for, from what the level offers. */
export function designFor(
  survey: Survey,
  role: Role,
  { base, pattern }: BodyShape,
  energy: number,
): Design {
  const { level, offer } = survey;
  const offered = { base, pattern: pattern.filter((part) => offer.parts.includes(part)) };
  const fixed = level.starter.designs.find(({ body }) => base.every((part) => body.includes(part)));
  const body = level.offer.parts.length === 0 && fixed ? fixed.body : growBody(offered, energy);
  return { name: role.name, count: 1, body, orders: asOffered(survey, role.orders(survey)) };
}

export const TOWER: Design = {
  name: 'Tower',
  building: 'tower',
  count: 0,
  body: [],
  orders: [{ action: 'attack' }],
};

export const LINK: Design = {
  ...TOWER,
  name: 'Link',
  building: 'link',
  orders: [{ action: 'send' }],
};
