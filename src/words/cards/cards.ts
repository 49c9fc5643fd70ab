import type { Action } from '../../orders/order.ts';
import { DEED_RANGE } from '../../world/intents/checks.ts';
import { LINK_TOLL } from '../../world/stats/buildings.ts';
import { type Message, msg } from '../message.ts';
import type { Noun } from '../nouns.ts';

interface CardWords {
  readonly title: Message;
  /** What comes before the title in English. */
  readonly article: 'a' | 'an';
  readonly help: Message;
  /** What the kind `any` stands for. */
  readonly anything: Noun;
  /** The words after the title, where they are more than the target: "from the container". */
  readonly aim?: (target: Message, card: Action) => Message;
  /** What a creep is doing, on the way and once there. */
  readonly going: (target: Message) => Message;
  readonly doing: (target: Message) => Message;
  /** Why a design's creeps cannot start it. */
  readonly cannot: (name: string, reason: Message) => Message;
}

// Cards that share a preposition in English need not in another language.
const from: CardWords['aim'] = (target, card) =>
  msg('{card, select, other {from {target}}}', { card, target });
const to: CardWords['aim'] = (target, card) =>
  msg('{card, select, other {to {target}}}', { card, target });
const at: CardWords['aim'] = (target, card) =>
  msg('{card, select, other {at {target}}}', { card, target });

export const CARD_WORDS: Readonly<Record<Action, CardWords>> = {
  harvest: {
    title: msg('Harvest'),
    article: 'a',
    help: msg('Mine energy from a source until full.'),
    anything: 'source',
    aim: from,
    going: (target) => msg('Walking to {target}', { target }),
    doing: (target) => msg('Harvesting {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot harvest: {reason}.', { name, reason }),
  },
  take: {
    title: msg('Take'),
    article: 'a',
    help: msg('Fill up from a container or the storage, or loot a tombstone or ruin.'),
    anything: 'store',
    aim: from,
    going: (target) => msg('Walking to {target}', { target }),
    doing: (target) => msg('Taking energy from {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot take: {reason}.', { name, reason }),
  },
  pickup: {
    title: msg('Pick up'),
    article: 'a',
    help: msg('Collect energy that lies on the ground.'),
    anything: 'energy',
    going: (target) => msg('Walking to {target}', { target }),
    doing: (target) => msg('Picking up {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot pick up: {reason}.', { name, reason }),
  },
  deliver: {
    title: msg('Deliver'),
    article: 'a',
    help: msg('Carry energy to the spawn first, then to other stores.'),
    anything: 'store',
    aim: to,
    going: (target) => msg('Carrying energy to {target}', { target }),
    doing: (target) => msg('Delivering to {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot deliver: {reason}.', { name, reason }),
  },
  drop: {
    title: msg('Drop'),
    article: 'a',
    help: msg('Put the load on the ground, here or at a place.'),
    anything: 'place',
    aim: at,
    going: (target) => msg('Carrying energy to {target}', { target }),
    doing: (target) => msg('Dropping energy at {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot drop: {reason}.', { name, reason }),
  },
  build: {
    title: msg('Build'),
    article: 'a',
    help: msg('Spend energy on a construction site.'),
    anything: 'constructionSite',
    going: (target) => msg('Carrying energy to {target}', { target }),
    doing: (target) => msg('Building {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot build: {reason}.', { name, reason }),
  },
  repair: {
    title: msg('Repair'),
    article: 'a',
    help: msg('Mend a building that has lost a quarter of its hits, then raise walls.'),
    anything: 'building',
    going: (target) => msg('Carrying energy to {target}', { target }),
    doing: (target) => msg('Repairing {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot repair: {reason}.', { name, reason }),
  },
  upgrade: {
    title: msg('Upgrade'),
    article: 'an',
    help: msg('Spend energy on the controller, to raise its level.'),
    anything: 'controller',
    going: (target) => msg('Carrying energy to {target}', { target }),
    doing: (target) => msg('Upgrading {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot upgrade: {reason}.', { name, reason }),
  },
  goto: {
    title: msg('Go to'),
    article: 'a',
    help: msg('Walk to a place and wait until a higher card can start.'),
    anything: 'place',
    going: (target) => msg('Walking to {target}', { target }),
    doing: (target) => msg('Waiting at {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot go to its place: {reason}.', { name, reason }),
  },
  attack: {
    title: msg('Attack'),
    article: 'an',
    help: msg('Chase a foe and hit it. One with attack parts hits back.'),
    anything: 'foe',
    going: (target) => msg('Going for {target}', { target }),
    doing: (target) => msg('Attacking {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot attack: {reason}.', { name, reason }),
  },
  shoot: {
    title: msg('Shoot'),
    article: 'a',
    help: msg('Fire at a foe from up to {range} tiles away. Nothing hits back.', {
      range: DEED_RANGE.rangedAttack,
    }),
    anything: 'foe',
    aim: at,
    going: (target) => msg('Closing on {target}', { target }),
    doing: (target) => msg('Shooting at {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot shoot: {reason}.', { name, reason }),
  },
  heal: {
    title: msg('Heal'),
    article: 'a',
    help: msg('Mend a creep that is hurt, itself too.'),
    anything: 'creep',
    going: (target) => msg('Hurrying to {target}', { target }),
    doing: (target) => msg('Healing {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot heal: {reason}.', { name, reason }),
  },
  dismantle: {
    title: msg('Dismantle'),
    article: 'a',
    help: msg('Take a building of the foe apart, faster than any attack.'),
    anything: 'foeBuilding',
    going: (target) => msg('Walking to {target}', { target }),
    doing: (target) => msg('Dismantling {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot dismantle: {reason}.', { name, reason }),
  },
  flee: {
    title: msg('Flee'),
    article: 'a',
    help: msg('Run from an armed foe until well clear. An archer shoots as it runs.'),
    anything: 'foe',
    aim: from,
    going: (target) => msg('Fleeing from {target}', { target }),
    doing: (target) => msg('Keeping clear of {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot flee: {reason}.', { name, reason }),
  },
  send: {
    title: msg('Send'),
    article: 'a',
    help: msg('Beam a link’s energy to another link, for a toll of {toll}%.', {
      toll: 100 * LINK_TOLL,
    }),
    anything: 'link',
    aim: to,
    going: (target) => msg('Sending to {target}', { target }),
    doing: (target) => msg('Sending to {target}', { target }),
    cannot: (name, reason) => msg('{name} cannot send: {reason}.', { name, reason }),
  },
};

/** "Harvest: Mine energy from a source until full." */
export function describeCard(action: Action): Message {
  const { title, help } = CARD_WORDS[action];
  return msg('{title}: {help}', { title, help });
}
