import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stallOf } from '../../src/explain/diagnosis.ts';
import { factsOfLoss } from '../../src/explain/loss.ts';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { explainOrders } from '../../src/explain/why.ts';
import { extendRun, momentAt, startRun } from '../../src/history/run.ts';
import { advance, advanceUnfrozen } from '../../src/run/simulation.ts';
import { hashWorld } from '../../src/world/state/hash.ts';
import { allThings } from '../../src/world/state/lookup.ts';
import type { World } from '../../src/world/state/world.ts';
import { worded } from '../words/worded.ts';
import { isDeeplyFrozen } from '../world/frozen.ts';
import { colonies } from './colonies.ts';
import { momentsOf } from './sketch.ts';

type Colony = typeof colonies extends fc.Arbitrary<infer Value> ? Value : never;

function forAll(numRuns: number, check: (colony: Colony) => void): void {
  fc.assert(fc.property(colonies, check), { seed: 7, numRuns, unbiased: true, endOnFailure: true });
}

function energyIn(world: World): number {
  return allThings(world).reduce((sum, thing) => sum + ('energy' in thing ? thing.energy : 0), 0);
}

describe('any plan in any room', () => {
  it('gives the same hash each time, whatever the order of the fixed objects', () => {
    forAll(12, ({ level, plan }) => {
      const creeps = level.objects.filter(({ type }) => type === 'creep');
      const others = level.objects.filter(({ type }) => type !== 'creep');
      const shuffled = { ...level, objects: [...others.toReversed(), ...creeps] };
      const result = runTrial(level, plan, 0, { ticks: 100 });
      expect(runTrial(level, plan, 0, { ticks: 100 })).toEqual(result);
      expect(runTrial(shuffled, plan, 0, { ticks: 100 })).toEqual(result);
    });
  });

  it('seeks to the moments that running straight through gives', () => {
    forAll(8, ({ level, plan }) => {
      const moments = momentsOf(startRun(level, plan), 100);
      const run = extendRun(startRun(level, plan), 100);
      for (const tick of [99, 0, 64, 31, 33, 100])
        expect(momentAt(run, tick)).toEqual(moments[tick]);
    });
  });

  it('goes the same way with no paths remembered', () => {
    forAll(8, ({ level, plan }) => {
      const moments = momentsOf(startRun(level, plan), 60);
      for (let tick = 0; tick < 60; tick += 3) {
        const cold = advance(startRun(level, plan), moments[tick]);
        expect(hashWorld(cold.world)).toBe(hashWorld(moments[tick + 1].world));
        expect(cold.aiState).toEqual(moments[tick + 1].aiState);
      }
    });
  });

  it('freezes every moment, and goes the same way when it does not', () => {
    forAll(8, ({ level, plan }) => {
      const run = startRun(level, plan);
      let unfrozen = run.first;
      for (const moment of momentsOf(startRun(level, plan), 60)) {
        expect(isDeeplyFrozen(moment)).toBe(true);
        expect(unfrozen).toEqual(moment);
        unfrozen = advanceUnfrozen(run, unfrozen);
      }
    });
  });

  it('accounts for all energy', () => {
    const signs = { gained: 1, lost: -1, spawning: -1, build: -1, repair: -1, upgrade: -1 };
    forAll(12, ({ level, plan }) => {
      const worlds = momentsOf(startRun(level, plan), 120).map(({ world }) => world);
      const change = worlds
        .flatMap(({ happenings }) => happenings)
        .reduce((sum, each) => sum + (each.type in signs ? signs[each.type] * each.energy : 0), 0);
      expect(energyIn(worlds.at(-1))).toBe(energyIn(worlds[0]) + change);
    });
  });

  it('never holds a creep up for good, and can always say why', () => {
    forAll(25, ({ level, plan }) => {
      const run = startRun(level, plan);
      const moments = momentsOf(run, 200);
      const heldUp = new Map<string, number>();
      for (const { aiState } of moments) {
        for (const { id, activity, waited } of aiState.creeps) {
          heldUp.set(id, activity === 'walking' && waited > 0 ? (heldUp.get(id) ?? 0) + 1 : 0);
        }
        expect(Math.max(0, ...heldUp.values())).toBeLessThan(60);
      }
      const last = moments.at(-1);
      const explanations = last.world.creeps.map(({ id }) => explainOrders(run, last, id));
      const words = JSON.stringify(
        worded([explanations, stallOf(run, last), factsOfLoss(run, last)]),
      );
      expect(words).not.toMatch(/undefined|NaN| {2}|do not allow/);
    });
  });
});
