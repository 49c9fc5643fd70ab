import { describe, expect, it } from 'vitest';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { startLoop } from '../../src/loop/loop.ts';
import { hashWorld } from '../../src/world/state/hash.ts';
import { newGame, level as playground, tickOf } from '../game/playground.ts';

const level = { ...playground, tickLimit: 100_000 };

/** A loop on a make-believe display, where each look at the clock costs `workMs`. */
function onDisplay(hertz, workMs = 0.001) {
  const draws = [];
  let [now, clock, pending] = [1000, 0, null];
  const display = {
    requestFrame(onFrame) {
      pending = onFrame;
      return () => {
        pending = null;
      };
    },
    clock() {
      clock += workMs;
      return clock;
    },
  };
  const draw = (state, between) => draws.push(tickOf(state) + between) < 0;
  const loop = startLoop(newGame({ level }), { react() {}, draw }, display);
  const frame = (ms = 1000 / hertz) => {
    now += ms;
    const onFrame = pending;
    pending = null;
    onFrame?.(now);
  };
  const seconds = (count) => {
    for (let each = 0; each < count * hertz; each++) frame();
  };
  const send = (type, fields = {}) => loop.send({ type, ...fields });
  return {
    loop,
    draws,
    frame,
    seconds,
    send,
    tick: () => tickOf(loop.state()),
    isAsleep: () => pending === null,
  };
}

describe.each([30, 60, 120, 144])('on a display of %i Hz', (hertz) => {
  it.each([0.5, 1, 4, 16])(
    'plays %f× at that many times 8 ticks a second, into the same world',
    (speed) => {
      const game = onDisplay(hertz);
      game.send('setSpeed', { speed });
      game.send('play');
      game.frame();
      game.seconds(5);
      // The first tick comes with the press of Play.
      expect(game.draws.at(-1) - 1).toBeCloseTo(5 * 8 * speed, 5);
      expect(hashWorld(game.loop.state().playback.moment.world)).toBe(
        runTrial(level, level.starter, 0, { ticks: game.tick() }).hash,
      );
    },
  );
});

it('moves the picture on by even steps between ticks', () => {
  const game = onDisplay(144);
  game.send('play');
  game.seconds(1);
  for (const [index, place] of game.draws.slice(1).entries())
    expect(place - game.draws[index]).toBeCloseTo(8 / 144, 6);
});

it('gives 60 frames under a cap of 60 on 144 Hz, follows a new cap at once, and keeps its speed', () => {
  const game = onDisplay(144);
  game.send('play');
  for (const [frameCap, expected] of [
    [60, 60],
    [15, 15],
    [2, 2],
    [null, 144],
  ]) {
    game.send('changeSettings', { settings: { frameCap } });
    game.seconds(1);
    const [frames, ticks] = [game.draws.length, game.tick()];
    game.seconds(10);
    expect(Math.abs(game.draws.length - frames - expected * 10)).toBeLessThanOrEqual(1);
    expect(Math.abs(game.tick() - ticks - 80)).toBeLessThanOrEqual(1);
  }
});

it('does not sprint after ten minutes away', () => {
  const game = onDisplay(60);
  game.send('play');
  game.seconds(1);
  const before = game.tick();
  game.frame(600_000);
  game.seconds(1);
  expect(game.tick() - before).toBeLessThanOrEqual(8 + 2);
});

it('fills each frame at full speed, but no more than its budget', () => {
  const game = onDisplay(60, 0.5);
  game.send('setSpeed', { speed: Number.POSITIVE_INFINITY });
  game.send('play');
  game.frame();
  expect(game.tick()).toBe(21);
});

it('glides through a single step and then sleeps', () => {
  const game = onDisplay(60);
  game.send('step');
  game.seconds(1);
  expect([game.tick(), game.draws.length, game.draws.at(-1), game.isAsleep()]).toEqual([
    1,
    9,
    2,
    true,
  ]);
});

it('holds time still off screen, and goes on from there', () => {
  const game = onDisplay(60);
  game.send('play');
  game.seconds(1);
  game.loop.hold(true);
  const held = game.tick();
  game.seconds(5);
  expect([game.tick(), game.isAsleep()]).toEqual([held, true]);
  game.loop.hold(false);
  game.seconds(1);
  expect(game.tick()).toBe(held + 8);
});

it('stops cleanly, and stays stopped', () => {
  const game = onDisplay(60);
  game.send('play');
  game.seconds(1);
  game.loop.stop();
  const drawn = game.draws.length;
  game.send('step');
  game.loop.wake();
  game.seconds(1);
  expect([game.draws.length, game.isAsleep()]).toEqual([drawn, true]);
});
