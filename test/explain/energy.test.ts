import fc from 'fast-check';
import { expect, it } from 'vitest';
import { energyFlow } from '../../src/explain/energy/flow.ts';
import { energyAt } from '../../src/history/history.ts';
import { extendRun, momentAt, startRun } from '../../src/history/run.ts';
import { describeTaken, describeYield } from '../../src/words/energy.ts';
import { inEnglish } from '../../src/words/translator.ts';
import { colonies } from '../run/colonies.ts';
import { design, runOf } from '../run/sketch.ts';

const flowAt = (run, tick) => energyFlow(run, momentAt(run, tick), energyAt(run, tick));
const sumOf = (streams) => streams.reduce((sum, { energy }) => sum + energy, 0);
const byName = (streams) => Object.fromEntries(streams.map(({ name, energy }) => [name, energy]));

function expectBalance(run, tick) {
  const { from, to, total } = flowAt(run, tick);
  expect([sumOf(from), sumOf(to)]).toEqual([total, total]);
  return [...from, ...to].filter(({ energy }) => energy > 0).map(({ name }) => name);
}

it('balances at any tick of a random colony', () => {
  const seen = new Set();
  const property = fc.property(colonies, fc.nat(120), ({ level, plan }, tick) => {
    const run = extendRun(startRun(level, plan), 120);
    const last = run.head.world.tick;
    for (const at of [Math.min(tick, last), last])
      for (const name of expectBalance(run, at)) seen.add(name);
  });
  fc.assert(property, { seed: 14, numRuns: 25 });
  const common = 'source trickle salvage stores loads ground goal creeps controller rot';
  expect([...seen]).toEqual(expect.arrayContaining(common.split(' ')));
});

it('leaves out what the foe holds, until its tower falls', () => {
  const designs = [design('Knight', 'TTTTTTTTTTAAAAAAAAAAAAAAAAAAAAM', ['attack'])];
  const legend = { T: { owner: 'foe', energy: 300, hits: 1000 } };
  const run = runOf('kT..G', { designs, foes: [], legend }, 30);
  expect(flowAt(run, 1).total).toBe(0);
  expect(expectBalance(run, 30)).toEqual(['salvage', 'ground']);
});

it('follows energy from a source to the goal, and to waste', () => {
  const designs = [design('Worker', 'WCM', ['harvest', 'deliver'])];
  const run = runOf('SwG.*', { designs }, 30);
  const { from, to } = flowAt(run, 30);
  expect(byName(from)).toEqual({ source: run.head.tally.harvested, ground: 30 });
  expect(byName(to)).toEqual({ goal: 50, loads: run.head.tally.harvested - 50, rot: 30 });
});

it('says what a source yields, and how much of that is taken', () => {
  const source = { capacity: 3000 };
  expect(inEnglish(describeYield(source))).toBe('It yields 10 a tick: 3,000 every 300 ticks.');
  expect(inEnglish(describeTaken(source, 620, 100))).toMatch('6.2 a tick, or 62% of that');
  expect(inEnglish(describeTaken(source, 2000, 100))).toMatch('20 a tick, which it cannot keep up');
});
