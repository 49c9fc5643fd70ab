import { freeze } from 'immer';
import { describe, expect, it } from 'vitest';
import { runTrial, summariseTrial } from '../../src/explain/trial-summary.ts';
import { curve, heatOf, logOf, milestonesOf } from '../../src/history/history.ts';
import { extendRun, momentAt, startRun } from '../../src/history/run.ts';
import { activitiesOf, creepsOnCards, timeUse } from '../../src/run/moment.ts';
import { scoresOf, worstScores } from '../../src/run/scores/scores.ts';
import { advance } from '../../src/run/simulation.ts';
import type { Intent } from '../../src/world/intents/intents.ts';
import { design, runOf, sketch } from '../run/sketch.ts';
import { worded } from '../words/worded.ts';

const ROOM = 'S.~..H ......  .....G';
const options = {
  designs: [design('Worker', 'WCM', ['harvest', { action: 'deliver', kind: 'storage' }], 1)],
  level: { goal: { type: 'deliver', amount: 100, to: { x: 5, y: 2 } } },
} as const;

function unfrozenIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return [...(Object.isFrozen(value) ? [] : [value]), ...Object.values(value).flatMap(unfrozenIn)];
}

describe('a run', () => {
  it('stops at its outcome', () => {
    const run = runOf(ROOM, options, 1000);
    expect(run.head.outcome).toBe('won');
    expect(run.head.world.tick).toBeLessThan(100);
    expect(extendRun(run, 10)).toBe(run);
    expect(advance(run, run.head)).toBe(run.head);
  });

  it('is lost at the tick limit', () => {
    const { head } = runOf(ROOM, { ...options, level: { ...options.level, tickLimit: 50 } }, 1000);
    expect([head.outcome, head.world.tick]).toEqual(['lost', 50]);
  });

  it('is the same however it is cut into steps, and leaves the shorter run as it was', () => {
    const short = runOf(ROOM, options, 31);
    const before = [worded(logOf(short)), heatOf(short), curve(short, 100)];
    let run = short;
    for (const ticks of [1, 1, 30, 5]) run = extendRun(run, ticks);
    const whole = runOf(ROOM, options, 68);
    expect(run.head).toEqual(whole.head);
    expect(run.history).toEqual(whole.history);
    expect([worded(logOf(short)), heatOf(short), curve(short, 100)]).toEqual(before);
  });

  it('gives any stretch of its log, and the milestones in it', () => {
    const run = runOf(ROOM, options, 1000);
    const log = worded(logOf(run));
    for (const [from, { tick }] of log.entries()) {
      expect(worded(logOf(run, from))).toEqual(log.slice(from));
      expect(worded(logOf(run, 0, tick))).toEqual(log.filter((line) => line.tick <= tick));
    }
    expect(milestonesOf(run, Infinity).map(({ kind }) => kind)).toEqual(['born', 'won']);
    expect(milestonesOf(run, run.head.world.tick - 1)).toHaveLength(1);
  });

  it('has frozen moments, and goes on after Immer has frozen it', () => {
    const run = freeze({ run: runOf(ROOM, options, 45) }, true).run;
    for (const tick of [0, 5, 20, 45]) expect(unfrozenIn(momentAt(run, tick))).toEqual([]);
    expect(extendRun(run, 1000).head.outcome).toBe('won');
  });

  it('tells how creeps spend their time', () => {
    const { head } = runOf(ROOM, options, 30);
    expect([...activitiesOf(head)]).toEqual([['me:Worker 1', 'working']]);
    expect(timeUse(head, 'Worker')).toEqual({ working: 18, walking: 3, tired: 0, idle: 0 });
    expect(timeUse(head, 'Nobody')).toEqual({ working: 0, walking: 0, tired: 0, idle: 0 });
    expect(creepsOnCards(head, 'Worker')).toEqual([1]);
  });
});

describe('history', () => {
  const run = runOf(ROOM, options, 1000);

  it('samples stored energy and progress from the start to the head', () => {
    const samples = curve(run, 5);
    expect(samples).toHaveLength(5);
    expect(samples[0]).toEqual({ tick: 0, stored: 300, progress: 0 });
    expect(samples[4]).toMatchObject({ tick: run.head.world.tick, progress: 1 });
    expect(curve(runOf(ROOM, options, 2), 50).map(({ stored }) => stored)).toEqual([300, 101, 102]);
  });

  it('logs what a player would notice', () => {
    expect(worded(logOf(run)).map(({ kind, text }) => `${kind}: ${text}`)).toEqual([
      'spawning: The spawn began on Worker 1, for 200 energy.',
      'born: Worker 1 was born.',
      'delivery: Worker 1 delivered 50 energy to the storage.',
      'delivery: Worker 1 delivered 50 energy to the storage.',
      'won: Deliver 100 energy to the storage: done.',
    ]);
  });

  it('is hot where creeps walk', () => {
    const heat = heatOf(run);
    expect(Math.max(...heat)).toBe(1);
    expect([heat[2], heat[12]]).toEqual([0, 0]);
  });
});

describe('scores and trials', () => {
  it('count ticks, the energy and kit spent, and cards with their conditions', () => {
    const when = [{ test: 'tick', is: 'below', value: 100 }] as const;
    const { level, plan } = sketch('###### #w.H.# #....# ######', {
      designs: [{ ...design('Worker', 'WCM', [{ action: 'build', when }], 2), when }],
      pieces: [
        { type: 'road', x: 1, y: 2 },
        { type: 'road', x: 2, y: 2 },
      ],
      legend: { w: { energy: 50 } },
    });
    const withKit = {
      ...level,
      offer: { ...level.offer, kit: [{ type: 'road', count: 1, price: 7 } as const] },
    };
    const { head } = extendRun(startRun(withKit, plan), 20);
    expect(scoresOf(plan, head)).toEqual({
      ticks: 20,
      damage: 0,
      cost: 200 + 50 + 7,
      cards: 3,
    });
  });

  /** The scores after one tick in which a script asks for that. */
  function scoresAfter(intent: Intent, { level, plan }: ReturnType<typeof sketch>) {
    const run = startRun(level, { ...plan, script: { modules: [] } });
    const quiet = { refused: [], lines: [], errors: [], says: [], visuals: [], flags: [] };
    const after = advance(run, run.first, {
      ...quiet,
      intents: [intent],
      memory: null,
      halted: false,
    });
    return { happenings: after.world.happenings.map(({ type }) => type), ...scoresOf(plan, after) };
  }

  it('count a renewal as energy spent on creeps', () => {
    const room = sketch('Hw', {
      designs: [design('Worker', 'WCM', [])],
      legend: { w: { ticksToLive: 100 } },
    });
    const { cost } = scoresAfter({ type: 'renew', by: 'spawn@0,0', target: 'me:Worker 1' }, room);
    expect(cost).toBe(27);
  });

  it('do not count as damage what the colony takes apart itself', () => {
    const room = sketch('Ww...d', {
      designs: [design('Worker', 'WCM', [])],
      foes: [design('Dog', 'AM', [])],
    });
    const intent = { type: 'dismantle', by: 'me:Worker 1', target: 'constructedWall@0,0' } as const;
    const { happenings, damage } = scoresAfter(intent, room);
    expect(happenings).toContain('hit');
    expect(damage).toBe(0);
  });

  it('take the worst of each', () => {
    const scores = [
      { ticks: 1, damage: 7, cost: 9, cards: 2 },
      { ticks: 5, damage: 4, cost: 3, cards: 2 },
    ];
    expect(worstScores(scores)).toEqual({ ticks: 5, damage: 7, cost: 9, cards: 2 });
  });

  it('give the same result with history and without', () => {
    const { level, plan } = sketch(ROOM, options);
    const slow = {
      ...level,
      trials: [{ seed: 1 }, { seed: 2, spawnEnergy: 0 }, { seed: 3 }],
    } as const;
    const ticks: number[] = [];
    const result = runTrial(slow, plan, 1, { onProgress: (tick) => ticks.push(tick) });
    expect(result).toEqual(summariseTrial(extendRun(startRun(slow, plan, 1), 1000)));
    expect(result.tick).toBe(runTrial(slow, plan, 0).tick + 200);
    expect(ticks).toEqual([100, 200]);
    expect(runTrial(level, plan, 0, { ticks: 5 })).toMatchObject({
      outcome: 'unfinished',
      tick: 5,
    });
  });
});
