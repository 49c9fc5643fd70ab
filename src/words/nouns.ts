import type { Target } from '../orders/choosing/targets.ts';
import type { Part } from '../world/stats/body.ts';
import { type Message, msg, naming } from './message.ts';

/** A type of thing, or a word that takes in several. */
export type Noun = Target['type'] | 'foe' | 'store' | 'building' | 'foeBuilding' | 'place';

const SINGULAR: Readonly<Record<Noun, Message>> = {
  creep: msg('creep'),
  foe: msg('foe'),
  source: msg('source'),
  controller: msg('controller'),
  flag: msg('flag'),
  tile: msg('tile'),
  spawn: msg('spawn'),
  extension: msg('extension'),
  container: msg('container'),
  storage: msg('storage'),
  road: msg('road'),
  tower: msg('tower'),
  link: msg('link'),
  constructedWall: msg('wall'),
  rampart: msg('rampart'),
  constructionSite: msg('site'),
  energy: msg('pile'),
  tombstone: msg('tombstone'),
  ruin: msg('ruin'),
  store: msg('store'),
  building: msg('building'),
  foeBuilding: msg('foe building'),
  place: msg('place'),
};

const PLURAL: Readonly<Record<Target['type'], Message>> = {
  creep: msg('creeps'),
  source: msg('sources'),
  controller: msg('controllers'),
  flag: msg('flags'),
  tile: msg('tiles'),
  spawn: msg('spawns'),
  extension: msg('extensions'),
  container: msg('containers'),
  storage: msg('storages'),
  road: msg('roads'),
  tower: msg('towers'),
  link: msg('links'),
  constructedWall: msg('walls'),
  rampart: msg('ramparts'),
  constructionSite: msg('sites'),
  energy: msg('piles'),
  tombstone: msg('tombstones'),
  ruin: msg('ruins'),
};

const PARTS: Readonly<Record<Part, Message>> = {
  work: msg('work part'),
  carry: msg('carry part'),
  move: msg('move part'),
  attack: msg('attack part'),
  ranged_attack: msg('ranged attack part'),
  heal: msg('heal part'),
  tough: msg('tough part'),
};

/** What a player calls a type of thing: "wall". */
export function nounFor(type: Noun): Message {
  return naming(type, SINGULAR[type]);
}

/** "walls" */
export function pluralFor(type: Target['type']): Message {
  return naming(type, PLURAL[type]);
}

/** "an extension" */
export function indefiniteFor(type: Noun): Message {
  return naming(
    type,
    msg('{type, select, extension {an {noun}} other {a {noun}}}', { type, noun: nounFor(type) }),
  );
}

/** "1 road", "3 roads" */
export function countedFor(type: Target['type'], count: number): Message {
  const [noun, nouns] = [nounFor(type), pluralFor(type)];
  return naming(
    type,
    msg('{count, plural, one {# {noun}} other {# {nouns}}}', { count, noun, nouns }),
  );
}

/** "road site" */
export function siteNounFor(type: Noun): Message {
  return naming('constructionSite', msg('{noun} site', { noun: nounFor(type) }));
}

/** "carry part" */
export function partNounFor(part: Part): Message {
  return PARTS[part];
}
