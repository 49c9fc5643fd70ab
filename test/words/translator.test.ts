import { expect, it } from 'vitest';
import { anyOf, msg, sentences, verbatim } from '../../src/words/message.ts';
import { nounFor } from '../../src/words/nouns.ts';
import { describeType } from '../../src/words/things.ts';
import { inEnglish } from '../../src/words/translator.ts';

it('fills slots with numbers, plurals, lists and other messages', () => {
  const cards = (count) => msg('{count, plural, one {# card} other {# cards}}', { count });
  expect(inEnglish(cards(1))).toBe('1 card');
  expect(
    inEnglish(
      msg("{name}'s hand has {things}, for {cost, number}.", {
        name: 'Miner',
        things: [cards(1200), 'a flag', msg('a road')],
        cost: 12500,
      }),
    ),
  ).toBe("Miner's hand has 1,200 cards, a flag and a road, for 12,500.");
});

it.each(['\\u0041 \\x41 \\', '{name} # {', ' <b>$& ', "it''s"])(
  'leaves the text %j as it is',
  (name) => {
    const inner = msg('{count, plural, other {# of {name}}}', { count: 2, name });
    expect(inEnglish(verbatim(name))).toBe(name);
    expect(inEnglish(msg('[{inner}]', { inner }))).toBe(`[2 of ${name}]`);
  },
);

it('gives messages that can cross to a worker', () => {
  const message = msg('{design} is full.', { design: msg('The spawn') });
  expect(inEnglish(structuredClone(message))).toBe('The spawn is full.');
});

it('groups digits only where the text asks for a number', () => {
  expect(inEnglish(msg('{seed} and {seed, number}', { seed: 12500 }))).toBe('12500 and 12,500');
});

it('puts sentences in a row, and offers a choice', () => {
  expect(inEnglish(sentences(null, msg('One.'), undefined, msg('Two.')))).toBe('One. Two.');
  expect(inEnglish(anyOf(msg('a'), msg('b'), msg('c')))).toBe('a or b or c');
});

it('lets a translation agree with the noun in a slot', () => {
  const text = '{thingType, select, tower {feminine} other {masculine}}: {thing}';
  const say = (thing) => inEnglish({ text, slots: { thing } });
  expect(say(nounFor('tower'))).toBe('feminine: tower');
  expect(say(describeType('tower'))).toBe('feminine: the tower');
  expect(say(nounFor('constructedWall'))).toBe('masculine: wall');
});
