import { expect, it } from 'vitest';
import { cuesFor } from '../../src/audio/cues.ts';
import { addDeliver, at, drag, fold, hover, lift, newGame, ticks } from '../game/playground.ts';

const heard = (before, ...events) => [...cuesFor(fold(before, ...events), before)];
const ready = fold(newGame(), addDeliver);

it('sounds a pick-up, a drop and a refusal, but not a hover', () => {
  const holding = fold(newGame(), lift('order:deliver'));
  expect(heard(newGame(), lift('order:deliver'))).toEqual(['lift']);
  expect(heard(holding, hover(at('orders', 0)))).toEqual([]);
  expect(heard(holding, hover(at('orders', 0)), 'drop')).toEqual(['drop']);
  expect(heard(ready, drag('part:work', at('orders', 0)))).toEqual(['refusal']);
});

it('sounds work and the win as they are played, and nothing on a seek', () => {
  expect(heard(fold(ready, ticks(5)), 'tick')).toEqual(['work']);
  expect(heard(ready, ticks(400))).toEqual(['win']);
  expect(heard(fold(ready, ticks(400)), { type: 'seek', tick: 6 })).toEqual([]);
});
