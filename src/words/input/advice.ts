// Why a valid level probably cannot be played, as clauses.

import type { Action } from '../../orders/order.ts';
import type { StructureType } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { Part } from '../../world/stats/body.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { PART_LABELS } from '../labels.ts';
import type { Message } from '../message.ts';
import { anyOf, msg } from '../message.ts';
import { nounFor } from '../nouns.ts';
import { describeTile } from '../things.ts';

export const NO_COLONY = msg('there is no spawn and no creep');
export const NO_ENERGY = msg('there is no source and no energy to gather');
export const NO_CARDS = msg('there are no cards on offer or in the starter plan');
export const NO_RAID = msg('the goal is to survive, but no raid comes');

/** Any one of the cards would do. */
export function cardMissing(first: Action, others: readonly Action[]): Message {
  const cards = anyOf(CARD_WORDS[first].title, ...others.map((each) => CARD_WORDS[each].title));
  return msg('the goal needs a card that is not on offer: {cards}', { cards });
}

export function partsMissing(action: Action, parts: readonly Part[]): Message {
  return msg('the {card} card needs parts that are not on offer: {parts}', {
    card: CARD_WORDS[action].title,
    parts: parts.map((part) => PART_LABELS[part]),
  });
}

export function sitesMissing(type: StructureType): Message {
  return msg('the goal needs more {noun} sites than the room has, and none are on offer', {
    noun: nounFor(type),
  });
}

/** What the colony has to get to. */
export type NeededPlace = 'source' | 'controller' | 'store' | 'destination' | 'target';

export function outOfReach(needed: NeededPlace, place: Tile): Message {
  const tile = describeTile(place);
  switch (needed) {
    case 'source':
      return msg('the source at {tile} cannot be reached', { tile });
    case 'controller':
      return msg('the controller at {tile} cannot be reached', { tile });
    case 'store':
      return msg("the goal's store at {tile} cannot be reached", { tile });
    case 'destination':
      return msg("the escort's destination at {tile} cannot be reached", { tile });
    case 'target':
      return msg("the goal's target at {tile} cannot be reached", { tile });
  }
}

export function spawnWalledIn(tile: Tile): Message {
  return msg('the spawn at {tile} is walled in', { tile: describeTile(tile) });
}

export function raidHarmless(tile: Tile): Message {
  return msg("the raid from {tile} can reach nothing of the colony's", {
    tile: describeTile(tile),
  });
}
