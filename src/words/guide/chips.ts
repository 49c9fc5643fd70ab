import { CARDS } from '../../orders/cards.ts';
import { FLAG_REACH } from '../../orders/choosing/targets.ts';
import type { Action, Choice, Kind, Test } from '../../orders/order.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { describeCondition } from '../cards/conditions.ts';
import { type Message, msg } from '../message.ts';
import { pluralFor } from '../nouns.ts';
import type { GuideEntry } from './entry.ts';

type Chip = Kind | Choice | 'pin';

function summaryOf(chip: Chip): Message {
  switch (chip) {
    case 'any':
      return msg('The card works on anything that it can.');
    case 'spawn':
      return msg('The card works only on spawns. All but Go to count the extensions in.');
    case 'creep':
      return msg('The card works only on your own creeps.');
    case 'foe':
      return msg('The card goes for the foe’s creeps, and leaves its buildings alone.');
    case 'nearest':
      return msg('The card chooses the target that it can get to soonest.');
    case 'emptiest':
      return msg('The card chooses the emptiest target, even if another is nearer.');
    case 'fullest':
      return msg('The card chooses the fullest target, even if another is nearer.');
    case 'weakest':
      return msg('The card chooses the target that is most hurt, even if another is nearer.');
    case 'nearFlag':
      return msg('The card chooses by a flag, and looks no further than {reach} tiles from it.', {
        reach: FLAG_REACH,
      });
    case 'pin':
      return msg('The card works on one thing on the map, and on nothing else.');
    default:
      return msg('The card works only on {things}.', { things: pluralFor(chip) });
  }
}

/** Only `cards` are named among those that the chip fits. */
export function targetEntry(chip: Chip, cards: readonly Action[]): GuideEntry {
  const fitting = cards.filter((action) => {
    const { kinds, choices, pins } = CARDS[action];
    return chip === 'pin' ? pins.length > 0 : [...kinds, ...choices].includes(chip);
  });
  return {
    summary: summaryOf(chip),
    facts:
      fitting.length > 0 ? [[msg('Fits'), fitting.map((action) => CARD_WORDS[action].title)]] : [],
    notes: [
      chip === 'pin'
        ? msg(
            'Drag the pin at the end of a card onto the map. It takes the place of the card’s target chips.',
          )
        : msg('Drop it on a card to change its target. It adds nothing to the score for cards.'),
    ],
  };
}

const MEASURES: Readonly<Record<Test, Message>> = {
  cargo: msg(
    'Asks how full the creep is. It replaces the load that the card would otherwise wait for.',
  ),
  health: msg('Asks what share of its hits the creep has left.'),
  foe: msg('Asks how many tiles away the nearest foe is. A diagonal step counts as one.'),
  stored: msg('Asks how much energy is in all of your stores together.'),
  level: msg('Asks what level the controller has reached.'),
  tick: msg('Asks how long the run has gone on.'),
};

/** `value` is the figure to show it with. */
export function conditionEntry(test: Test, value: number): GuideEntry {
  return {
    summary: MEASURES[test],
    facts: [
      [msg('For example'), describeCondition({ test, is: 'below', value })],
      [msg('Switched'), describeCondition({ test, is: 'atLeast', value })],
    ],
    notes: [
      msg('Drop it on a card to say when that may start. It counts as a card in the score.'),
      msg('On the card, press its comparison to switch it, and its number to change that.'),
      ...(test === 'foe'
        ? [msg('Pick the chip up, or select a creep that has it, to see its range on the map.')]
        : []),
    ],
  };
}
