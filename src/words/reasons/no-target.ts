import type { ResolvedOrder } from '../../orders/blackboard/colony.ts';
import { CARDS } from '../../orders/cards.ts';
import { FLAG_REACH } from '../../orders/choosing/targets.ts';
import type { Pin } from '../../orders/order.ts';
import { describeKind } from '../cards/targets.ts';
import { type Message, msg } from '../message.ts';
import { nounFor } from '../nouns.ts';
import { describeTile } from '../things.ts';

// Why a card has nothing to work on. Each ends a sentence such as "Take was skipped because…".

export function describeBrokenPin(pin: Pin): Message {
  const tile = describeTile(pin);
  return pin.type === 'tile'
    ? msg('its pin at {tile} is on rock', { tile })
    : msg('there is no {noun} at {tile}', { noun: nounFor(pin.type), tile });
}

export function describeNoTarget(order: ResolvedOrder): Message {
  const { action, pin, flag } = order;
  if (pin) return nothingAtPin(order, pin);
  if (action === 'flee') return msg('there is no armed foe');
  const absence = nothingOfKind(order);
  if (flag === null) return absence;
  return msg('{absence} within {reach, plural, one {# tile} other {# tiles}} of flag {flag}', {
    absence,
    reach: FLAG_REACH,
    flag,
  });
}

function nothingAtPin({ action, card }: ResolvedOrder, pin: Pin): Message {
  const noun = nounFor(pin.type);
  const tile = describeTile(pin);
  if (card.breaks) return msg('the {noun} at {tile} is not the foe’s', { noun, tile });
  if (CARDS[action].takesPiles) return msg('no energy lies at {tile}', { tile });
  return action === 'build'
    ? msg('the {noun} is built', { noun })
    : msg('the {noun} is not working', { noun });
}

function nothingOfKind(order: ResolvedOrder): Message {
  const { action, card, kind } = order;
  if (CARDS[action].takesPiles) return msg('no energy lies on the ground');
  if (action === 'send') return msg('there is no other link to send to');
  if (card.breaks && kind !== 'any' && kind !== 'foe')
    return msg('the foe has no {noun}', { noun: nounFor(kind) });
  if (action === 'deliver' && kind === 'creep')
    return msg('there is no creep of another design with a carry part');
  if (action === 'take' && kind === 'any') return msg('there is no container or storage');
  return msg('there is no {noun}', { noun: describeKind(order) });
}
