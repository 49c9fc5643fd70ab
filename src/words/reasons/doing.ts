import type { Target } from '../../orders/choosing/targets.ts';
import type { Action } from '../../orders/order.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { type Message, msg } from '../message.ts';
import { describeThing } from '../things.ts';

/** What a creep, a tower or a link is doing. */
export const DOING = {
  growing: msg('Growing in the spawn'),
  noCards: msg('Idle: it has no cards'),
  idle: msg('Idle: no card can start'),
  dropping: msg('Dropping its energy'),
  goingToWait: (by: Target): Message =>
    msg('Going to wait by {target}', { target: describeThing(by) }),
  waitingBy: (by: Target): Message => msg('Waiting by {target}', { target: describeThing(by) }),
  waitingFor: (foe: Target): Message => msg('Waiting for {target}', { target: describeThing(foe) }),
  working: (card: Action, target: Target): Message => CARD_WORDS[card].doing(describeThing(target)),
  going: (card: Action, target: Target): Message => CARD_WORDS[card].going(describeThing(target)),
  tired: (going: Message): Message => msg('{going}, tired', { going }),
  heldUp: (going: Message): Message => msg('{going}, held up', { going }),
};

/** Why a card that could start does not. */
export function describeWaitingFor(current: Action): Message {
  return msg('it waits until {card} is finished', { card: CARD_WORDS[current].title });
}
