import { describe, expect, it } from 'vitest';
import { stallOf } from '../../src/explain/diagnosis.ts';
import { factsOfLoss } from '../../src/explain/loss.ts';
import { summariseTrial } from '../../src/explain/trial-summary.ts';
import { logOf } from '../../src/history/history.ts';
import { extendRun, momentAt, startRun } from '../../src/history/run.ts';
import type { Level } from '../../src/run/level.ts';
import { wavesOf } from '../../src/run/raids.ts';
import { scoreNames } from '../../src/run/scores/scores.ts';
import { advance } from '../../src/run/simulation.ts';
import { describeGoal } from '../../src/words/goals/goals.ts';
import { worded } from '../words/worded.ts';
import { building, design, momentsOf, runOf, sketch } from './sketch.ts';

const foes = [design('Raider', 'AAMM', ['attack'])];
const guard = design('Guard', 'TTTTAAAAMMMMMMMM', ['attack']);
const raid = (tick: number, count = 1) => ({
  tick,
  design: 'Raider',
  count,
  from: [{ x: 7, y: 0 }],
});
const finish = (picture: string, options: Parameters<typeof sketch>[1]) =>
  worded(summariseTrial(runOf(picture, options, 2000)));

describe('a raid', () => {
  it('takes its side and its tick from the trial', () => {
    const from = [1, 2, 3].map((x) => ({ x, y: 0 }));
    const { level } = sketch('H.......', {
      foes,
      level: { raids: [{ ...raid(100), from, spread: 20 }] },
    });
    const waves = [0, 1, 2].flatMap((trial) => wavesOf(level, trial));
    expect(new Set(waves.map(({ at }) => at.x)).size).toBe(3);
    expect(new Set(waves.map(({ tick }) => tick)).size).toBeGreaterThan(1);
    for (const { tick } of waves) expect(Math.abs(tick - 100)).toBeLessThanOrEqual(20);
  });

  it('arrives on the nearest free tiles, even where its way in is built over, and is logged', () => {
    const run = runOf('H......W', { foes, level: { raids: [raid(5, 2), raid(5)] } }, 5);
    expect(run.head.world.creeps.map(({ name, x }) => `${name} at ${x}`)).toEqual([
      'Raider 1 at 6',
      'Raider 2 at 5',
      'Raider 3 at 4',
    ]);
    expect(worded(logOf(run))[0]).toMatchObject({
      tick: 5,
      kind: 'raid',
      text: 'A raid came in at 7, 0: 2 × Raider.',
    });
  });

  it('is the same after a seek, and with no paths remembered', () => {
    const archer = design('Archer', 'RM', ['flee', 'shoot']);
    const options = {
      foes,
      designs: [archer, guard],
      level: { raids: [raid(10, 3), raid(40, 2)] },
    };
    const { level, plan } = sketch('H.W..... .gR.a... ..W.....', options);
    const moments = momentsOf(startRun(level, plan), 80);
    const run = extendRun(startRun(level, plan), 80);
    for (let tick = 0; tick < 80; tick += 3) {
      expect(momentAt(run, tick)).toEqual(moments[tick]);
      expect(advance(startRun(level, plan), moments[tick])).toEqual(moments[tick + 1]);
    }
  });

  it('is no stall to wait for, with a card that fights', () => {
    const level = { goal: { type: 'destroy' }, raids: [raid(600)] } as const;
    const ready = runOf('Hg......', { foes, designs: [guard], level }, 1000);
    expect(worded(logOf(ready)).map(({ kind }) => kind)).toEqual(['raid', 'died', 'won']);
    expect(worded(logOf(ready))[1].text).toBe('Raider 1 was killed by Guard 1.');
    const unready = runOf('Hg......', { foes, designs: [{ ...guard, orders: [] }], level }, 50);
    expect(worded(stallOf(unready, unready.head))).toBe('Guard has no cards.');
  });
});

describe('survive', () => {
  const level = {
    goal: { type: 'survive' },
    tickLimit: 200,
    raids: [raid(10)],
    protect: [{ x: 0, y: 0 }],
  } as const;

  it('is won at the tick limit, and scores damage in place of ticks', () => {
    const run = runOf('Hg......', { foes, designs: [guard], level }, 1000);
    expect(worded(summariseTrial(run))).toMatchObject({ outcome: 'won', tick: 200 });
    expect(worded(summariseTrial(run)).scores.damage).toBe(1600 - run.head.world.creeps[0].hits);
    expect(worded(summariseTrial(run)).scores.damage).toBeGreaterThan(0);
    expect(scoreNames(run.level)).toEqual(['damage', 'cost', 'cards']);
  });

  it('is lost with what it protects, and says who did it and what was lacking', () => {
    const { outcome, cause, scores } = finish('HT...... ........', {
      foes,
      designs: [building('tower', ['attack'])],
      legend: { H: { hits: 100 } },
      level,
    });
    expect([outcome, scores.damage]).toEqual(['lost', 3100]);
    expect(cause).toBe('The spawn at 0, 0 was destroyed by Raider 1.');
    const fed = finish('T.H..... ........', {
      foes,
      designs: [building('tower', ['attack'])],
      level: { ...level, protect: [{ x: 2, y: 0 }] },
    });
    expect(fed.cause).toBe(
      'The spawn at 2, 0 was destroyed by Raider 1. The tower had run out of energy.',
    );
  });

  it('is not lost with the rampart over what it protects', () => {
    const extra = [{ type: 'rampart', x: 0, y: 0, hits: 100 } as const];
    expect(finish('H.......', { foes, extra, level }).cause).toMatch(/^The spawn/);
  });

  it('is lost with the last of the colony, where nothing is protected', () => {
    const { cause } = finish('.b......', {
      foes,
      designs: [design('Bait', 'T', [])],
      level: { ...level, protect: [] },
    });
    expect(cause).toBe('Bait 1, the last of the colony, was killed by Raider 1.');
  });
});

describe('escort', () => {
  const level = {
    goal: { type: 'escort', design: 'Queen', to: { x: 9, y: 0 } },
    tickLimit: 100,
  } as const;
  const designs = [design('Queen', 'TM', ['goto'])];

  it('is won on arrival, and lost by a death or by a plan without the design', () => {
    expect(finish('q........F', { designs, level })).toMatchObject({ outcome: 'won', tick: 8 });
    expect(finish('q....r...F', { designs, foes, level }).cause).toBe(
      'Queen 1 was killed by Raider 1.',
    );
    const { level: whole, plan } = sketch('q........F', { designs, level });
    const run = startRun(whole, { ...plan, designs: [] });
    expect(worded(factsOfLoss(run, run.head))).toBe('The plan has no design named Queen.');
  });
});

describe('destroy', () => {
  it('takes the foe’s building on a tile, and the rampart over it', () => {
    const options = {
      designs: [guard],
      legend: { H: { owner: 'foe' } },
      extra: [{ type: 'rampart', x: 3, y: 0, hits: 1000, owner: 'foe' } as const],
      level: { goal: { type: 'destroy', at: { x: 3, y: 0 } } } as const,
    };
    const run = runOf('g..H', options, 200);
    expect([run.head.outcome, run.goal.total, worded(describeGoal(run.level))]).toEqual([
      'won',
      6000,
      'Destroy the foe’s spawn',
    ]);
  });

  it('with no tile waits for the last raid, and counts what a spawn of theirs makes', () => {
    const brood = [{ ...foes[0], count: 1 }];
    const level = { goal: { type: 'destroy' }, raids: [raid(300)] } as const;
    const { head } = runOf(
      'g...H... ........',
      { designs: [guard], foes: brood, legend: { H: { owner: 'foe' } }, level },
      1000,
    );
    expect([head.outcome, head.world.creeps.length, head.world.structures.length]).toEqual([
      'won',
      1,
      0,
    ]);
    expect(head.world.tick).toBeGreaterThan(300);
  });
});

describe('a sandbox', () => {
  it('just ends, with no stall and no scores', () => {
    const run = runOf('H..', { level: { goal: { type: 'sandbox' }, tickLimit: 500 } }, 1000);
    expect(run.head.isOver).toBe(true);
    expect(worded(summariseTrial(run))).toMatchObject({
      outcome: 'unfinished',
      tick: 500,
      cause: null,
    });
    expect([...logOf(run), ...scoreNames(run.level)]).toEqual([]);
  });
});

describe('limits', () => {
  const designs = [design('Worker', 'M', ['goto', 'goto'], 3)];

  it.each<[Level['limits'], string]>([
    [{ cost: 149 }, 'The cost came to 150 energy, over the limit of 149.'],
    [{ cards: 1 }, 'The plan has 2 cards, conditions included, over the limit of 1.'],
    [{ creeps: 2 }, 'The spawn began on creep number 3, over the limit of 2.'],
  ])('%j loses the run', (limits, cause) => {
    const run = runOf('H....', { designs, level: { limits } }, 100);
    expect(worded(summariseTrial(run))).toMatchObject({ outcome: 'lost', cause });
    expect(worded(logOf(run)).at(-1)).toMatchObject({ kind: 'lost', text: cause });
  });

  it('may be met exactly, and read as a phrase', () => {
    const run = runOf(
      'H....',
      { designs, level: { limits: { cost: 150, cards: 2, creeps: 3 } } },
      100,
    );
    expect(run.head.isOver).toBe(false);
  });
});
