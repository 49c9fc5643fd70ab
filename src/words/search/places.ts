// Where a nudge says to look, as noun phrases. An `index` counts from 0.

import type { Action } from '../../orders/order.ts';
import type { Tile } from '../../world/state/tile.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { type Message, msg } from '../message.ts';
import { describeTile } from '../things.ts';

export const THE_DESIGNS = msg('your list of designs');

export const PARTS_OF_DESIGN = {
  count: (name: string): Message => msg('how many of {name} you keep', { name }),
  body: (name: string): Message => msg('the body of {name}', { name }),
  orders: (name: string): Message => msg('the orders of {name}', { name }),
  spawning: (name: string): Message => msg('when {name} is spawned', { name }),
};

export function cardOf(name: string, index: number, action: Action): Message {
  const card = CARD_WORDS[action].title;
  return msg('card {position} of {name} ({card})', { position: index + 1, name, card });
}

export function mapNear(tile: Tile): Message {
  return msg('the map near {tile}', { tile: describeTile(tile) });
}
