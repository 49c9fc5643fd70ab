import type { Target } from '../../orders/choosing/targets.ts';
import type { Action } from '../../orders/order.ts';
import type { Part } from '../../world/stats/body.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { anyOf, type Message, msg } from '../message.ts';
import { partNounFor } from '../nouns.ts';
import { describeThing } from '../things.ts';

/** What is wrong with a plan, for a player who is new to the game. Each `name` is a design's. */
export const COMPLAINTS = {
  noCards: (name: string): Message => msg('{name} has no cards.', { name }),
  cannot: (name: string, card: Action, reason: Message): Message =>
    CARD_WORDS[card].cannot(name, reason),
  heldByGoTo: (name: string, at: Target): Message =>
    msg('{name} waits at {target}, and Go to keeps it from the cards below.', {
      name,
      target: describeThing(at),
    }),
  fullWithNoUse: (name: string): Message =>
    msg('{name} is full and has no card that spends energy.', { name }),
  loadedWithNoUse: (name: string): Message =>
    msg('{name} has energy and has no card that spends energy.', { name }),
  emptyWithNoSupply: (name: string): Message =>
    msg('{name} is empty and has no card that gets energy.', { name }),
  spills: (name: string | undefined): Message =>
    msg('{name} has no carry part, and nobody collects what it spills.', {
      name: name ?? msg('A miner'),
    }),
  stoodIdle: (name: string): Message => msg('{name} stood idle nearly all the time.', { name }),
  missingPart: (name: string, part: Part, card: Action): Message =>
    msg('{name} has no {part}, which {card} needs.', {
      name,
      part: partNounFor(part),
      card: CARD_WORDS[card].title,
    }),
  missingCard: (first: Action, others: readonly Action[]): Message => {
    const { title, article } = CARD_WORDS[first];
    const cards = anyOf(title, ...others.map((card) => CARD_WORDS[card].title));
    return article === 'an'
      ? msg('No design has an {cards} card.', { cards })
      : msg('No design has a {cards} card.', { cards });
  },
  noCreeps: msg('There were no creeps.'),
  sitesWait: msg('The plan has sites that wait for a higher controller level.'),
  noSites: msg('The plan has no site left for the goal.'),
  towerUnarmed: msg('The tower has no Attack card.'),
  towerSpent: msg('The tower had run out of energy.'),
};
