import { expect, it } from 'vitest';
import { rerunBests } from '../../src/app/searches/bests.ts';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import { fold, level, newGame, WINNING } from '../game/playground.ts';
import { passingScores } from '../solutions/stored-plans.ts';

it('runs each saved best again once, and keeps those that still pass', async () => {
  const plan = parsePlan(WINNING);
  const bests = {
    ticks: { plan },
    cost: { plan: parsePlan(WINNING) },
    cards: { plan: level.starter },
  };
  const events = [];
  const run = async (job) => runTrial(job.level, job.plan, job.trial);
  const state = newGame();
  await rerunBests({ bests }, state, { run, send: (event) => events.push(event) });
  expect(fold(state, events).passes).toEqual([{ plan, scores: passingScores(level, plan) }]);
  expect(fold(newGame({ level: { ...level } }), events).passes).toEqual([]);
});
