import { describe, expect, it } from 'vitest';
import { runTrial } from '../../../src/explain/trial-summary.ts';
import {
  forecastPlan,
  lacksForecast,
  passingScores,
  presentForecast,
} from '../../../src/game/playback/forecast.ts';
import { nextTick } from '../../../src/game/playback/playback.ts';
import { createSceneReader } from '../../../src/game/view/scene-of.ts';
import { bearingsAfterJump } from '../../../src/render/motion/bearings.ts';
import { inEnglish } from '../../../src/words/translator.ts';
import { hashWorld } from '../../../src/world/state/hash.ts';
import {
  addDeliver,
  at,
  drag,
  fold,
  hover,
  level,
  lift,
  newGame,
  settled,
  tickOf,
  ticks,
  tile,
} from '../playground.ts';

const ready = fold(newGame(), addDeliver);
const won = fold(ready, 'play', ticks(400));
const seek = (tick) => ({ type: 'seek', tick });
const hashOf = (state) => hashWorld(state.playback.moment.world);

describe('playback', () => {
  it('stops at the win and shows it', () => {
    expect(tickOf(won)).toBe(runTrial(level, ready.plan, 0).tick);
    expect([won.playback.moment.outcome, won.playback.playing, won.showsWin]).toEqual([
      'won',
      false,
      true,
    ]);
  });

  it('gives the same world by playing, stepping, rewinding and jumping ahead', () => {
    const played = hashOf(fold(ready, 'play', ticks(45)));
    expect(hashOf(fold(ready, Array(45).fill('step')))).toBe(played);
    expect(hashOf(fold(won, seek(45)))).toBe(played);
    expect(hashOf(fold(won, seek(40), ticks(5)))).toBe(played);
    expect(hashOf(settled(fold(ready, seek(45))))).toBe(played);
  });

  it('keeps a seek within the run, and plays a finished run from the start', () => {
    expect(tickOf(settled(fold(ready, seek(1e9))))).toBe(tickOf(won));
    expect(tickOf(fold(won, seek(-5)))).toBe(0);
    expect(fold(won, 'play').playback).toMatchObject({
      playing: true,
      moment: { world: { tick: 0 } },
    });
  });

  it('restarts on an edit while playing', () => {
    const edited = fold(newGame(), 'play', ticks(40), addDeliver);
    expect([tickOf(edited), edited.playback.playing]).toEqual([0, true]);
  });

  it('keeps the tick on an edit while paused, and does the catching up in slices', () => {
    const paused = fold(newGame(), 'play', ticks(40), 'pause');
    const edited = fold(paused, addDeliver);
    expect([tickOf(edited), edited.playback.run.head.world.tick]).toEqual([40, 0]);
    expect(hashOf(settled(edited))).toBe(hashOf(fold(ready, ticks(40))));
    expect(hashOf(settled(edited))).not.toBe(hashOf(paused));
  });
});

describe('forecasts', () => {
  const hovering = fold(won, lift('piece:road'), hover(tile(5, 2)));
  const answer = (state, plan = forecastPlan(state)) => ({
    type: 'forecast',
    level: state.level,
    plan,
    result: [0, 1, 2].map((trial) => runTrial(level, plan, trial)),
  });

  it('are wanted only after a run, over a valid target, with the setting on', () => {
    expect(forecastPlan(hovering).pieces).toEqual([{ type: 'road', x: 5, y: 2 }]);
    expect(forecastPlan(fold(ready, lift('piece:road'), hover(tile(5, 2))))).toBeNull();
    expect(forecastPlan(fold(hovering, hover(tile(0, 0))))).toBeNull();
    expect(
      forecastPlan(fold(hovering, { type: 'changeSettings', settings: { forecast: false } })),
    ).toBeNull();
  });

  it('never show a stale answer', () => {
    expect(fold(hovering, answer(hovering)).drag.forecast).toHaveLength(3);
    expect(fold(hovering, answer(hovering), hover(tile(6, 2))).drag.forecast).toBeNull();
    expect(fold(hovering, hover(tile(6, 2)), answer(hovering)).drag.forecast).toBeNull();
  });

  it('stay with a plan that is dropped, earn nothing, and go at the next edit', () => {
    const dropped = fold(hovering, answer(hovering), 'drop');
    expect(presentForecast(dropped)).toEqual(answer(hovering).result);
    expect([dropped.trials, dropped.saved.progress]).toEqual([null, []]);
    expect(lacksForecast(dropped)).toBe(false);
    expect(lacksForecast(fold(dropped, 'undo'))).toBe(true);
  });

  it("do not give away a level's first run", () => {
    expect(lacksForecast(fold(ready, 'play', 'tick'))).toBe(false);
  });

  it('score the worst trial, and only if all are won', () => {
    const { result } = answer(hovering);
    const changed = (changes) => result.with(2, { ...result[2], ...changes });
    const slow = { scores: { ...result[2].scores, ticks: 532 } };
    expect(passingScores(changed(slow)).ticks).toBe(532);
    expect(passingScores(changed({ outcome: 'lost' }))).toBeNull();
    expect(passingScores([])).toBeNull();
  });
});

describe('trials', () => {
  const report = (state, trial, changes = {}) => ({
    type: 'trialReport',
    job: state.trials.attempts[trial].job,
    report: { status: 'done', result: { ...runTrial(level, state.plan, trial), ...changes } },
  });
  const finish = (state) =>
    fold(
      state,
      [0, 1, 2].map((trial) => report(state, trial)),
    );
  const statuses = (state) => state.trials.attempts.map(({ report }) => report.status);

  it('start at the win, and pass only when all three are won, with the worst scores', () => {
    expect(fold(won, report(won, 0), report(won, 1)).saved.progress).toEqual([]);
    expect(
      fold(won, report(won, 0), report(won, 1), report(won, 2, { outcome: 'lost' })).trials.passed,
    ).toBeNull();
    const passed = fold(
      won,
      report(won, 0),
      report(won, 1, { scores: { ticks: 399, damage: 0, cost: 0, cards: 2 } }),
      report(won, 2),
    );
    expect(passed.trials.passed).toEqual({ ticks: 399, damage: 0, cost: 0, cards: 2 });
    expect(passed.saved.progress[0]).toMatchObject({
      stars: ['cost', 'cards'],
      bests: { ticks: { score: 399, plan: won.plan } },
    });
  });

  it('cancel one by one, and ignore the late answer of a cancelled attempt', () => {
    const cancelled = fold(won, { type: 'cancelTrial', trial: 1 }, report(won, 1));
    expect(statuses(cancelled)).toEqual(['running', 'cancelled', 'running']);
    expect(statuses(fold(cancelled, { type: 'retryTrial', trial: 1 }, report(won, 1)))[1]).toBe(
      'running',
    );
  });

  it('do not start for a win that an edit merely passes through', () => {
    const edited = settled(fold(won, drag('piece:road', tile(5, 2))));
    expect([edited.playback.moment.outcome, edited.trials]).toEqual(['won', null]);
    expect(statuses(fold(edited, { type: 'showWin', shown: true }))).toHaveLength(3);
  });

  it('are dropped by an edit', () => {
    expect(fold(won, drag('piece:road', tile(5, 2)), report(won, 0)).trials).toBeNull();
  });

  it('keep each best with its own plan, and add up stars across plans', () => {
    const paved = [4, 5, 6, 7].flatMap((x) => drag('piece:road', tile(x, 2)));
    const second = finish(fold(finish(won), paved, 'startTrials'));
    const [{ bests, stars }] = second.saved.progress;
    expect([bests.ticks.plan, bests.cost.plan]).toEqual([second.plan, won.plan]);
    expect(stars).toEqual(['ticks', 'cost', 'cards']);
  });

  it('earn nothing for a shared plan, and never pass a plan beyond the offer', () => {
    const shared = finish(fold(newGame({ shared: ready.plan }), 'startTrials'));
    expect([shared.trials.passed.cards, shared.saved.progress]).toEqual([2, []]);
    const greedy = { ...ready.plan, designs: [{ ...ready.plan.designs[0], count: 9 }] };
    const judged = finish(
      fold(newGame({ shared: greedy }), drag('part:move', at('body', 0)), 'startTrials'),
    );
    expect(judged.trials.passed).toBeNull();
    expect(inEnglish(judged.trials.problem)).toBe('This level allows 3 creeps in all.');
  });
});

it('plays from the start when Play comes before the run has caught up with an edit', () => {
  const lost = fold(newGame(), 'play', ticks(400));
  const { playback } = settled(fold(lost, addDeliver, 'play'));
  expect([playback.playing, playback.moment.world.tick]).toEqual([true, 0]);
});

it('turns a creep towards its errand after a jump', () => {
  const walking = settled(fold(won, seek(29)));
  const scene = createSceneReader()(walking);
  const [{ facing, creep }] = bearingsAfterJump(scene, new Map(), 0).values();
  expect(creep.energy).toBe(50);
  expect(Math.sin(facing)).toBeGreaterThan(0.9);
});

describe('a tick that was worked out beforehand', () => {
  const playing = fold(newGame(), addDeliver, 'play', ticks(5));
  const known = nextTick(playing.playback);

  it('is shown without being worked out again, and is the tick that would have come', () => {
    expect(nextTick(playing.playback, known)).toBe(known);
    const { moment } = fold(playing, { type: 'tick', known }).playback;
    expect(moment).toBe(known.next);
    expect(moment).toEqual(fold(playing, 'tick').playback.moment);
  });

  it.each([
    ['a seek', { type: 'seek', tick: 2 }],
    ['an edit', 'undo'],
  ])('is thrown away after %s', (_, event) => {
    const changed = fold(playing, event);
    expect(fold(changed, { type: 'tick', known }).playback.moment).toEqual(
      fold(changed, 'tick').playback.moment,
    );
  });
});
