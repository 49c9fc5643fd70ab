import type { Pin } from '../orders/order.ts';
import type { SetupFault } from '../run/setup/fault.ts';
import type { Refusal } from '../world/intents/refusal.ts';
import { MAX_BODY_SIZE } from '../world/stats/body.ts';
import { CARD_WORDS } from './cards/cards.ts';
import { type Message, msg } from './message.ts';
import { nounFor } from './nouns.ts';
import { describeTile } from './things.ts';

/** What a run had to leave out of its plan. */
export function describeFault(fault: SetupFault): Message {
  switch (fault.type) {
    case 'nameTaken':
      return msg('A second design named {design} was left out.', { design: fault.design });
    case 'noDesign':
      return msg('The creep at {tile} was left out: no design is named {design}.', {
        tile: describeTile(fault.at),
        design: fault.design,
      });
    case 'emptyBody':
      return msg('{design} cannot be made: its body has no parts.', { design: fault.design });
    case 'bodyTooLarge':
      return msg('{design} cannot be made: its body has more than {most} parts.', {
        design: fault.design,
        most: MAX_BODY_SIZE,
      });
    case 'misfit':
      return msg('The {noun} at {tile} was left out: {cause}.', {
        noun: nounFor(fault.piece.type),
        tile: describeTile(fault.piece),
        cause: describeMisfit(fault.refusal),
      });
    case 'brokenPin':
      return msg("The pin of {design}'s {card} card is broken: {cause}.", {
        design: fault.design,
        card: CARD_WORDS[fault.action].title,
        cause: describeMissing(fault.pin),
      });
  }
}

function describeMisfit(refusal: Refusal): Message {
  switch (refusal) {
    case 'outsideRoom':
      return msg('it is outside the room');
    case 'onWall':
      return msg('it is on rock');
    case 'onEdge':
      return msg('it is on the edge of the room');
    case 'nearExit':
      return msg('it is too close to an exit');
    default:
      return msg('its tile is taken');
  }
}

function describeMissing(pin: Pin): Message {
  const tile = describeTile(pin);
  return pin.type === 'tile'
    ? msg('there is no open ground at {tile}', { tile })
    : msg('there is no {noun} at {tile}', { noun: nounFor(pin.type), tile });
}
