import { FLAG_REACH, type Target } from '../../orders/choosing/targets.ts';
import type { Action, Kind } from '../../orders/order.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { TARGET_LABELS } from '../labels.ts';
import { type Message, msg } from '../message.ts';
import { pluralFor } from '../nouns.ts';
import { describeThing } from '../things.ts';

/** Why a card leaves out something by the creep. Each ends a sentence such as "Take was skipped because…". */
export const OVERLOOKED = {
  needsChip: ({ type }: Target, kind: Kind): Message =>
    msg('{nouns} need the {chip} chip', { nouns: pluralFor(type), chip: TARGET_LABELS[kind] }),
  needsCard: ({ type }: Target, action: Action): Message =>
    msg('{nouns} need the {card} card', { nouns: pluralFor(type), card: CARD_WORDS[action].title }),
  notForCard: ({ type }: Target, action: Action): Message =>
    msg('{card} passes over {nouns}', { nouns: pluralFor(type), card: CARD_WORDS[action].title }),
  byChip: (thing: Target, kind: Kind): Message =>
    msg('its {chip} chip rules out {thing}', {
      chip: TARGET_LABELS[kind],
      thing: describeThing(thing),
    }),
  byPin: (thing: Target): Message =>
    msg('its pin is not on {thing} nearby', { thing: describeThing(thing) }),
  byFlag: (thing: Target, flag: string): Message =>
    msg('{thing} nearby is over {reach} tiles from flag {flag}', {
      thing: describeThing(thing),
      reach: FLAG_REACH,
      flag,
    }),
  ours: (thing: Target): Message =>
    msg('{thing} nearby is your own', { thing: describeThing(thing) }),
  dormant: (thing: Target): Message =>
    msg('{thing} nearby does not work at this controller level', { thing: describeThing(thing) }),
};

export function bothReasons(first: Message, second: Message): Message {
  return msg('{first}, and {second}', { first, second });
}
