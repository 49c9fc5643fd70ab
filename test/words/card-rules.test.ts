import { expect, it } from 'vitest';
import { behaviourOf } from '../../src/orders/blackboard/behaviours.ts';
import { describeInterrupt, describeSpan } from '../../src/words/cards/rules.ts';
import { smallPrintOf } from '../../src/words/cards/small-print.ts';
import { building, design } from '../run/sketch.ts';
import { worded } from './worded.ts';

const chip = (action, test, is, value) => ({ action, when: [{ test, is, value }] });

function topCard(subject) {
  const behaviour = behaviourOf(subject);
  const [order] = behaviour.orders;
  return worded([describeSpan(behaviour, order), describeInterrupt(behaviour, order)])
    .filter(Boolean)
    .join(' / ');
}

it.each([
  [['harvest'], 'When it has room, until full'],
  [['harvest', 'deliver'], 'When empty or unable to spend, until full'],
  [['deliver', 'harvest'], 'When it has energy, until empty'],
  [['repair'], 'When it has energy, until empty. Needs hits below 75%'],
  [
    [chip('harvest', 'cargo', 'below', 50), 'deliver', 'upgrade'],
    'When cargo is below 50%, until full / Interrupts cards below, but not Deliver or Upgrade begun while this condition held',
  ],
  [
    [chip('take', 'cargo', 'below', 100), 'upgrade'],
    'When cargo is below 100%, until full / Interrupts cards below, but not Upgrade',
  ],
  [
    [chip('deliver', 'cargo', 'atLeast', 50), 'harvest'],
    'When cargo is at least 50%, until empty / Interrupts cards below',
  ],
  [
    [chip('build', 'tick', 'below', 50), 'upgrade'],
    'When it has energy, until empty / Interrupts cards below',
  ],
  [
    [chip('attack', 'foe', 'below', 4), 'goto'],
    'When a foe is within 3, until that is gone / Interrupts cards below',
  ],
  [
    ['shoot', 'flee'],
    'When it has a target, until that is gone / Interrupts cards below, but Flee comes first',
  ],
  [['flee'], 'When an armed foe is within 4, until beyond 7'],
  [['goto', 'harvest'], 'Always, until a card above can start'],
  [['goto', 'drop'], 'One errand with the Drop below'],
])('words the top card of %j', (cards, words) => {
  expect(topCard(design('Worker', 'WCM', cards))).toBe(words);
});

it('follows the body, and the building', () => {
  expect(topCard(design('Miner', 'WM', ['harvest']))).toBe(
    'While the source lasts, spilling it all',
  );
  expect(topCard(building('link', ['send', 'send']))).toBe('When it has 50 energy, for one tick');
});

it('drops the small print that a chip or a pin sets aside', () => {
  const printOf = (card) => {
    const behaviour = behaviourOf(design('Worker', 'CM', [{ action: 'deliver', ...card }]));
    return worded(smallPrintOf(behaviour, behaviour.orders[0])).join(' ');
  };
  expect(printOf({})).toMatch(/then towers.*filled itself/);
  expect(printOf({ choose: 'emptiest' })).toMatch(/^A spawn that will have filled itself/);
  expect(printOf({ pin: { type: 'spawn', x: 0, y: 0 } })).toBe(
    'It does not put a load back where it came from.',
  );
});
