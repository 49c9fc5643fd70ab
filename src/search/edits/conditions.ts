import { CARDS } from '../../orders/cards.ts';
import type { Condition, Order, Test } from '../../orders/order.ts';
import type { Survey } from '../survey.ts';
import type { DesignEditor, Tried } from './editor.ts';
import type { EditGroup } from './plan-edit.ts';

/** A condition more or fewer, or one with another number, on a card or on the design's spawning. */
export const conditionEdits: DesignEditor = (survey, tried, design, index) => {
  const holders = [
    ...(design.count > 0
      ? [{ card: null, old: design.when, fresh: forSpawning(survey, tried) }]
      : []),
    ...design.orders.map((order, card) => ({
      card,
      old: order.when,
      fresh: forCard(survey, tried, order),
    })),
  ];
  return holders.flatMap(({ card, old = [], fresh }): EditGroup[] => {
    const additions = fresh.filter(
      ({ test }) =>
        survey.offer.conditions.includes(test) && old.every((each) => each.test !== test),
    );
    const lists = [
      ...old.map((_, at) => old.toSpliced(at, 1)),
      ...old.flatMap((condition, at) => retuned(condition).map((next) => old.with(at, next))),
      ...additions.map((condition) => [...old, condition]),
    ];
    return lists.map((when) => [{ type: 'conditions', design: index, card, when }]);
  });
};

function each(test: Test, is: Condition['is'], values: readonly number[]): Condition[] {
  return values.map((value) => ({ test, is, value }));
}

/** Round ticks at those shares of the run. */
function ticksAt({ result }: Tried, shares: readonly number[]): number[] {
  return shares.map((share) => Math.max(10, Math.round((share * result.lastTick) / 10) * 10));
}

function forSpawning(survey: Survey, tried: Tried): Condition[] {
  return [
    ...each('tick', 'below', ticksAt(tried, [0.15, 0.4, 0.7, 0.9])),
    ...each('tick', 'atLeast', ticksAt(tried, [0.1, 0.3])),
    ...(survey.hasFoes ? each('foe', 'below', [50]) : []),
  ];
}

function forCard(survey: Survey, tried: Tried, { action }: Order): Condition[] {
  const { role } = CARDS[action];
  if (role === 'fight')
    return [...each('foe', 'below', [2, 4, 6, 10]), ...each('health', 'atLeast', [50])];
  if (role === 'flee') return [...each('foe', 'below', [3, 7]), ...each('health', 'below', [60])];
  const nextLevel = survey.room.controller ? [survey.level.controllerLevel + 1] : [];
  return [
    ...(role === 'spend' ? each('cargo', 'atLeast', [25, 50, 100]) : each('cargo', 'below', [50])),
    ...each('tick', 'below', ticksAt(tried, [0.02, 0.25, 0.6])),
    ...each('tick', 'atLeast', ticksAt(tried, [0.25])),
    ...(role === 'spend' ? each('level', 'below', nextLevel) : []),
    ...(role === 'spend' ? each('stored', 'atLeast', [survey.spawnEnergy.capacity]) : []),
    ...(survey.hasFoes ? each('foe', 'atLeast', [5]) : []),
  ];
}

function retuned(condition: Condition): Condition[] {
  const { test, value } = condition;
  const isShare = test === 'cargo' || test === 'health';
  const values =
    test === 'foe' || test === 'level'
      ? [value - 2, value - 1, value + 1, value + 2]
      : [0.5, 0.75, 0.9, 1.1, 1.3, 2].map((factor) => Math.round(value * factor));
  const fitting = values.filter((next) => next > 0 && next !== value && (!isShare || next <= 100));
  return each(test, condition.is, [...new Set(fitting)]);
}
