import type { Action } from '../../orders/order.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { type Message, msg } from '../message.ts';

/** What a card in the plan says of a run. `name` is the selected creep's, or the building's. */
export const CARD_STATUS = {
  current: (name: Message): Message => msg('{name} is on this card', { name }),
  skipped: (reason: Message): Message => msg('Skipped: {reason}', { reason }),
  later: msg('Not reached'),
  neverStarted: (reason: Message): Message => msg('Never started: {reason}', { reason }),
  nobody: msg('nothing in the room follows these orders'),
  cameFirst: (action: Action): Message =>
    msg('{card} comes first', { card: CARD_WORDS[action].title }),
};
