import { resolveOrder } from '../../orders/blackboard/behaviours.ts';
import type { ResolvedOrder } from '../../orders/blackboard/colony.ts';
import type { Order } from '../../orders/order.ts';
import { type Message, msg, naming } from '../message.ts';
import { nounFor, siteNounFor } from '../nouns.ts';
import { describeFlag, describeThingAt, describeTile } from '../things.ts';
import { CARD_WORDS } from './cards.ts';

/** The noun for what a card looks for: "container", "road site". */
export function describeKind({ action, kind }: ResolvedOrder): Message {
  if (kind === 'any') return nounFor(CARD_WORDS[action].anything);
  return action === 'build' ? siteNounFor(kind) : nounFor(kind);
}

/** The words that follow a card's title: "to the nearest spawn", "from the container at 4, 7". */
export function describeTarget(written: Order): Message {
  const order = resolveOrder(written, 0);
  const { action, kind, choose, flag, pin } = order;
  if (pin && order.card.takesPiles) {
    return pin.type === 'tile'
      ? msg('at {tile}', { tile: describeTile(pin) })
      : msg('by {target}', { target: describeThingAt(pin.type, pin) });
  }
  if (!pin && flag === null) {
    if (action === 'drop' && kind === 'any') return msg('on the spot');
    if (action === 'deliver' && kind === 'any' && choose === 'nearest')
      return msg('where it is needed');
    if (action === 'send' && choose === 'nearest') return msg('to the link nearest the spawn');
  }
  const target = nameTarget(order);
  return CARD_WORDS[action].aim?.(target, action) ?? target;
}

function nameTarget(order: ResolvedOrder): Message {
  const { card, flag, pin } = order;
  if (pin?.type === 'tile') return naming('tile', describeTile(pin));
  if (pin) return describeThingAt(pin.type, pin);
  const noun = describeKind(order);
  if (flag === null) return { ...nameChoice(order, noun), names: noun.names };
  const place = flag === '' ? naming('flag', msg('a flag')) : describeFlag(flag);
  if (card.range === 0) return place;
  return { ...msg('the {noun} near {flag}', { noun, flag: place }), names: noun.names };
}

function nameChoice({ kind, choose }: ResolvedOrder, noun: Message): Message {
  if (kind === 'controller' || kind === 'storage') return msg('the {noun}', { noun });
  switch (choose) {
    case 'nearest':
    case 'nearFlag':
      return msg('the nearest {noun}', { noun });
    case 'emptiest':
      return msg('the emptiest {noun}', { noun });
    case 'fullest':
      return msg('the fullest {noun}', { noun });
    case 'weakest':
      return msg('the weakest {noun}', { noun });
  }
}
