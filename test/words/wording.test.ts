import { describe, expect, it } from 'vitest';
import { resolveOrder } from '../../src/orders/blackboard/behaviours.ts';
import { CARDS } from '../../src/orders/cards.ts';
import { isPinBroken } from '../../src/orders/choosing/pins.ts';
import type { Condition, Order } from '../../src/orders/order.ts';
import { describeCondition } from '../../src/words/cards/conditions.ts';
import { describeTarget } from '../../src/words/cards/targets.ts';
import { describeReason } from '../../src/words/reasons/skipped-card.ts';
import { runOf } from '../run/sketch.ts';
import { worded } from './worded.ts';

describe('the words on a card', () => {
  it.each<[Order, string]>([
    [{ action: 'harvest' }, 'from the nearest source'],
    [{ action: 'deliver' }, 'where it is needed'],
    [{ action: 'deliver', kind: 'spawn' }, 'to the nearest spawn'],
    [{ action: 'take', pin: { type: 'container', x: 4, y: 7 } }, 'from the container at 4, 7'],
    [
      { action: 'take', kind: 'container', choose: 'nearFlag', flag: 'A' },
      'from the container near flag A',
    ],
    [{ action: 'pickup', choose: 'fullest' }, 'the fullest pile'],
    [{ action: 'drop' }, 'on the spot'],
    [{ action: 'drop', pin: { type: 'tile', x: 4, y: 7 } }, 'at 4, 7'],
    [{ action: 'build', kind: 'road' }, 'the nearest road site'],
    [{ action: 'upgrade', kind: 'road' }, 'the controller'],
    [{ action: 'goto', choose: 'nearFlag', flag: 'B' }, 'flag B'],
  ])('%j reads "%s"', (order, words) => {
    expect(worded(describeTarget(order))).toBe(words);
  });

  it.each<[Condition, string]>([
    [{ test: 'cargo', is: 'below', value: 50 }, 'cargo below 50%'],
    [{ test: 'stored', is: 'atLeast', value: 12_500 }, 'stored energy at least 12,500'],
    [{ test: 'foe', is: 'below', value: 4 }, 'a foe within 3'],
    [{ test: 'tick', is: 'below', value: 300 }, 'before tick 300'],
  ])('%j reads "%s"', (condition, words) => {
    expect(worded(describeCondition(condition))).toBe(words);
  });

  it('has an obvious target that the card itself allows', () => {
    for (const { kinds, choices, obvious } of Object.values(CARDS)) {
      expect(kinds).toContain(obvious.kind);
      expect(choices).toContain(obvious.choose);
    }
  });
});

describe('a pin', () => {
  const legend = { '?': { type: 'constructionSite', structureType: 'container' } };
  const { world } = runOf('B?.#', { legend }).head;

  it('holds on a building, on its site and on open ground', () => {
    expect(isPinBroken(world, { type: 'container', x: 0, y: 0 })).toBe(false);
    expect(isPinBroken(world, { type: 'container', x: 1, y: 0 })).toBe(false);
    expect(isPinBroken(world, { type: 'tile', x: 2, y: 0 })).toBe(false);
  });

  it('is broken by another building, by rock and by the edge of the room', () => {
    expect(isPinBroken(world, { type: 'storage', x: 0, y: 0 })).toBe(true);
    expect(isPinBroken(world, { type: 'tile', x: 3, y: 0 })).toBe(true);
    expect(isPinBroken(world, { type: 'tile', x: 9, y: 9 })).toBe(true);
  });
});

it.each([
  [2, 'no foe is within 1 tile'],
  [4, 'no foe is within 3 tiles'],
])('says why a card waits for a foe nearer than %i', (value, words) => {
  const condition = { test: 'foe', is: 'below', value } as const;
  expect(
    worded(describeReason({ type: 'condition', condition }, resolveOrder({ action: 'attack' }, 0))),
  ).toBe(words);
});
