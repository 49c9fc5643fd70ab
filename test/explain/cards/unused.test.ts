import { expect, it } from 'vitest';
import { findUnusedCards } from '../../../src/explain/cards/unused.ts';
import { building, design, runOf } from '../../run/sketch.ts';
import { worded } from '../../words/worded.ts';

function unused(room, subject, options = {}) {
  const level = { tickLimit: 80, goal: { type: 'sandbox' } };
  const search = findUnusedCards(
    runOf(room, { designs: [subject], level, ...options }),
    subject.name,
  );
  for (let ticks = 0; ; ticks++) {
    const { done, value } = search.next();
    if (done) return { ticks, cards: worded(Object.fromEntries(value)) };
  }
}

const worker = (...cards) => design('Worker', 'WCM', cards);

it('gives the commonest reason that is more than an empty or a full creep', () => {
  const late = { action: 'drop', when: [{ test: 'tick', is: 'atLeast', value: 500 }] };
  expect(unused('SwKG .H..', worker(late, 'harvest', 'build', 'upgrade', 'deliver')).cards).toEqual(
    {
      0: 'tick 500 has not come yet',
      2: 'there is no site',
      4: 'Upgrade comes first',
    },
  );
});

it('sees a card that starts and ends within a tick, and stops once it has seen all', () => {
  expect(unused('Sw', worker('harvest', 'drop'))).toEqual({ cards: {}, ticks: 25 });
});

it('counts a Go to and its Drop as one errand, and a strike in passing as a start', () => {
  expect(unused('Sw.F', worker('harvest', 'goto', 'drop')).cards).toEqual({});
  const foes = [design('Dummy', 'TTTTTTTTTT', [])];
  expect(unused('wd', design('Worker', 'ARM', ['attack', 'shoot']), { foes }).cards).toEqual({});
});

it('covers towers, and designs with no creep', () => {
  const legend = { T: { energy: 1000 }, '=': { hits: 100 } };
  expect(unused('T=', building('tower', ['attack', 'repair']), { legend }).cards).toEqual({
    0: 'there is no foe',
  });
  expect(unused('S.', worker('harvest')).cards).toEqual({
    0: 'nothing in the room follows these orders',
  });
});
