// What is wrong with a level's foes, its raids and what it protects, as clauses.

import type { Action, Building, Design } from '../../orders/order.ts';
import type { Tile } from '../../world/state/tile.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { nounFor, pluralFor } from '../nouns.ts';
import { describeTile } from '../things.ts';
import { quoteText } from './names.ts';

export function tooManyRaiders(count: number, most: number): Message {
  return msg('the raids bring {count} creeps, over the limit of {most}', { count, most });
}

export function nothingToProtectAt(tile: Tile): Message {
  return msg('the level protects {tile}, where the player has no building', {
    tile: describeTile(tile),
  });
}

export function secondFoeDesign(building: Building): Message {
  return msg('the foe has a second design for {nouns}', { nouns: pluralFor(building) });
}

export function foeCannotFollow({ name, building }: Design, action: Action): Message {
  return msg('the foe’s {name} is a {noun}, which cannot follow {card}', {
    name: quoteText(name),
    noun: nounFor(building ?? 'creep'),
    card: CARD_WORDS[action].title,
  });
}

export function creepDesignUnknown(name: string): Message {
  return msg('a creep follows the design {name}, which is no creep among the foes', {
    name: quoteText(name),
  });
}

export function raidDesignUnknown(name: string): Message {
  return msg('a raid follows the design {name}, which is no creep among the foes', {
    name: quoteText(name),
  });
}

export function raidDesignBodiless(name: string): Message {
  return msg('a raid follows the design {name}, which has no body', { name: quoteText(name) });
}

export function raidTooLate(tick: number, last: number): Message {
  return msg('a raid may come at tick {tick}, but the level ends at tick {last}', { tick, last });
}

export function entryClosed(place: Tile, fault: 'rock' | 'outside'): Message {
  const tile = describeTile(place);
  return fault === 'rock'
    ? msg('a raid comes from {tile}, which is rock', { tile })
    : msg('a raid comes from {tile}, which is outside the room', { tile });
}
