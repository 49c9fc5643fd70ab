import { describe, expect, it } from 'vitest';
import { goalProgress, goalTiles } from '../../../src/run/goals.ts';
import { describeGoal } from '../../../src/words/goals/goals.ts';
import { worded } from '../../words/worded.ts';
import { design, runOf } from '../sketch.ts';

const deliver = (x: number) =>
  ({ goal: { type: 'deliver', amount: 600, to: { x, y: 0 } } }) as const;

describe('a delivery goal', () => {
  it("does not count a spawn's own refill", () => {
    const { level, head } = runOf('H.', { level: deliver(0), legend: { H: { energy: 0 } } }, 50);
    expect(goalProgress(level, head)).toEqual({ done: 0, total: 600, share: 0 });
  });

  it('does not count carrying in circles', () => {
    const designs = [
      design('Ann', 'CM', [{ action: 'take', kind: 'storage' }, 'drop']),
      design('Bob', 'CM', ['pickup', 'deliver']),
    ];
    const { level, head } = runOf(
      'Ga .b',
      { designs, level: deliver(0), legend: { G: { energy: 500 } } },
      200,
    );
    expect(head.tally.stirredAt).toBeGreaterThan(50);
    expect(goalProgress(level, head).done).toBe(0);
  });

  it('counts what a miner spills into the store, and not what it spills beside it', () => {
    const designs = [design('Miner', 'WM', ['harvest'])];
    const extra = [{ type: 'container', x: 1, y: 0, energy: 1990 } as const];
    const { level, head } = runOf('Sm', { designs, extra, level: deliver(1) }, 20);
    expect(goalProgress(level, head).done).toBe(10);
  });

  it('names its store', () => {
    expect(worded(describeGoal(runOf('G.', { level: deliver(0) }).level))).toBe(
      'Deliver 600 energy to the storage',
    );
    expect(worded(describeGoal(runOf('BB', { level: deliver(0) }).level))).toBe(
      'Deliver 600 energy to the marked container',
    );
  });
});

describe('an upgrade goal', () => {
  it('counts energy from where the level starts the controller', () => {
    const options = {
      designs: [design('Worker', 'WCM', ['upgrade'])],
      legend: { w: { energy: 50 }, K: { progress: 170 } },
      level: { controllerLevel: 1, goal: { type: 'upgrade', level: 2 } },
    } as const;
    const { level, head } = runOf('w.K', options, 10);
    expect(goalProgress(level, head)).toEqual({ done: 10, total: 30, share: 1 / 3 });
    expect(goalTiles(level, head.world)).toEqual([{ x: 2, y: 0 }]);
    expect(runOf('w.K', options, 30).head.outcome).toBe('won');
  });
});

describe('a building goal', () => {
  it('counts only new buildings of its type', () => {
    const options = {
      designs: [design('Worker', 'WCM', ['build'])],
      legend: {
        w: { energy: 50 },
        '?': { type: 'constructionSite', structureType: 'road', progress: 290 },
      },
      level: { goal: { type: 'build', structureType: 'road', count: 2 } },
    } as const;
    const { level, head } = runOf('=w??', options, 2);
    expect(worded(describeGoal(level))).toBe('Build 2 roads');
    expect(goalProgress(level, head)).toEqual({ done: 1, total: 2, share: 0.5 });
    const later = runOf('=w??', options, 3).head;
    expect(goalProgress(level, later).share).toBeCloseTo(2 / 3);
    expect(goalTiles(level, head.world)).toEqual([{ x: 3, y: 0 }]);
    expect(runOf('=w??', options, 10).head.outcome).toBe('won');
  });
});
