import { describe, expect, it } from 'vitest';
import { cuesFor } from '../../../src/audio/cues.ts';
import { chartOf } from '../../../src/game/results/chart.ts';
import { completesStars, standingsOf } from '../../../src/game/results/standings.ts';
import { parsePlan } from '../../../src/levels/format/plan-format.ts';
import { verbatim } from '../../../src/words/message.ts';
import { addDeliver, edit, fold, newGame, WINNING } from '../playground.ts';

// The pars are 70 ticks, a cost of 0 and 2 cards.
const scoresOf = (ticks, cost, cards) => ({ ticks, damage: 0, cost, cards });
const FRONT = [scoresOf(60, 50, 3), scoresOf(80, 0, 2), scoresOf(65, 60, 2)];

function passWith(state, scores) {
  const started = fold(state, 'startTrials');
  const report = { status: 'done', result: { outcome: 'won', scores } };
  return fold(
    started,
    started.trials.attempts.map(({ job }) => ({ type: 'trialReport', job, report })),
  );
}

const own = fold(newGame(), addDeliver);
const another = (state) => fold(state, edit('changeCount', { by: 1 }));
const standings = (state, front = FRONT) => standingsOf(state, state.trials.passed, front);
const all = (field, state, front = FRONT) => standings(state, front).map((each) => each[field]);

describe('a record', () => {
  const quick = scoresOf(59, 0, 3);

  it('is set by a better score and matched by an equal one', () => {
    const state = passWith(own, quick);
    expect(all('record', state)).toEqual([60, 0, 2]);
    expect(all('feat', state)).toEqual(['set', 'matched', null]);
    expect(all('feat', state, [])).toEqual([null, null, null]);
  });

  it('is set again only by a plan that betters the player’s own', () => {
    const holder = another(passWith(own, quick));
    expect(all('feat', passWith(holder, quick))[0]).toBe('beaten');
    expect(all('feat', passWith(holder, scoresOf(58, 0, 3)))[0]).toBe('set');
  });

  it('falls to no plan from a link, even one that was edited and put back', () => {
    const linked = newGame({ shared: parsePlan(WINNING) });
    expect(all('feat', passWith(linked, quick))).toEqual([null, null, null]);
    expect(passWith(linked, quick).passes).toEqual([]);
    expect(all('feat', passWith(fold(another(linked), 'undo'), quick))[0]).toBeNull();
    expect(all('feat', passWith(another(linked), quick))[0]).toBe('set');
  });

  it('sounds once', () => {
    const note = { type: 'noteRecord', says: verbatim('A record') };
    const before = passWith(own, quick);
    const noted = fold(before, note);
    expect([...cuesFor(noted, before)]).toEqual(['record']);
    expect(fold(noted, note)).toBe(noted);
  });
});

it('shows the stars of earlier plans, and marks the pass that brings the last one', () => {
  const first = passWith(own, scoresOf(80, 0, 2));
  const second = passWith(another(first), scoresOf(65, 50, 2));
  const third = passWith(another(second), scoresOf(65, 50, 2));
  const perfect = passWith(another(first), scoresOf(65, 0, 2));
  expect(all('star', first)).toEqual(['missed', 'earned', 'earned']);
  expect(all('star', second)).toEqual(['earned', 'earlier', 'earned']);
  expect(all('best', second)).toEqual([null, 0, null]);
  expect(
    [first, second, third, perfect].map((state) => completesStars(state, standings(state))),
  ).toEqual([false, true, false, false]);
});

it('charts this plan, the visit’s other passes and the front, within round axes', () => {
  const state = passWith(another(passWith(own, scoresOf(140, 0, 2))), scoresOf(90, 10, 2));
  const chart = chartOf(state, state.trials.passed, FRONT, ['ticks', 'cost']);
  expect(chart.own).toEqual([scoresOf(140, 0, 2)]);
  expect(chart.known).toEqual(FRONT);
  expect(chart.edge).toEqual(FRONT.slice(0, 2));
  expect([chart.across.marks, chart.up.marks]).toEqual([
    [50, 100, 150],
    [0, 20, 40, 60],
  ]);
});

it('gives an axis some length where every plan has the same score', () => {
  const scores = scoresOf(70, 0, 2);
  const { across, up } = chartOf(own, scores, [], ['cost', 'cards']);
  expect([across.marks, up.marks]).toEqual([
    [0, 1],
    [1, 2, 3],
  ]);
});
