import { describe, expect, it } from 'vitest';
import { wholeRoom } from '../../src/game/view/camera.ts';
import { nextFrame } from '../../src/render/motion/frame.ts';
import { happeningEffects } from '../../src/render/motion/reactions.ts';
import { makeCreep, makeSource, makeStructure } from '../../src/world/state/create.ts';
import { createWorld } from '../../src/world/state/create-world.ts';
import { terrainFromRows } from '../../src/world/state/terrain.ts';
import { step } from '../../src/world/step.ts';

const terrain = terrainFromRows(['......', '.~....', '......']);
const designs = [];
const ID = 'me:Ada';
const RIGHT = { type: 'move', by: ID, direction: 3 };
const HARVEST = { type: 'harvest', by: ID, target: 'source@0,0' };

const worldWith = (...things) =>
  createWorld({
    terrain,
    controllerLevel: 2,
    things: [
      makeCreep({ x: 0, y: 1, name: 'Ada', body: ['work', 'move'] }),
      makeSource({ x: 0, y: 0 }),
      ...things,
    ],
  });

/** Plays scenes through the animation, as a view does. */
function film({ isStill = false } = {}) {
  const world = worldWith();
  let scene = {
    world,
    previous: world,
    playing: true,
    pace: 8,
    camera: wholeRoom(terrain),
    designs,
    activities: new Map(),
    waiting: [],
    goal: { tiles: [], progress: 0 },
    won: false,
    drag: null,
  };
  let frame = null;
  let now = 0;
  const show = (changes = {}, between = 1) => {
    scene = { ...scene, ...changes };
    now += 25;
    frame = nextFrame(frame, { scene, between, now, isStill, box: { width: 600, height: 300 } });
    return frame;
  };
  show();
  return {
    show,
    /** The five frames of one tick. */
    tick(intents = [], changes = {}) {
      const next = { previous: scene.world, world: step(scene.world, intents), ...changes };
      return [0.2, 0.4, 0.6, 0.8, 1].map((between) => show(next, between));
    },
    pause() {
      for (let count = 0; count < 200; count++) if (!show({ playing: false }).isMoving) break;
      return frame;
    },
  };
}

const pose = (frame) => frame.poses.get(ID);

describe('a creep', () => {
  it('keeps crawling while it rests in mud', () => {
    const { tick } = film();
    const xs = [tick([RIGHT]), tick(), tick(), tick(), tick()].flat().map((frame) => pose(frame).x);
    for (const [index, x] of xs.entries()) expect(x).toBeGreaterThan(xs[index - 1] ?? 0);
    expect(xs.at(-1)).toBe(1);
  });

  it('is clearly on its own tile when the game is paused', () => {
    const { tick, pause } = film();
    tick([RIGHT]);
    expect(pose(pause()).x).toBeGreaterThan(0.85);
  });

  it('faces where it goes, and then its work', () => {
    const walker = film();
    expect(pose(walker.tick([RIGHT]).at(-1)).heading).toBeCloseTo(Math.PI / 2);
    const worker = film();
    worker.tick([HARVEST]);
    expect(pose(worker.pause()).heading).toBe(0);
  });

  it('faces the way that it walked while the timeline is scrubbed', () => {
    const world = step(worldWith(), [RIGHT]);
    expect(pose(film().show({ world, previous: world })).heading).toBeCloseTo(Math.PI / 2);
  });

  it('dozes off after a while, and not for one idle tick', () => {
    const { tick } = film();
    const idle = { activities: new Map([[ID, 'idle']]) };
    expect(tick([], idle).map((frame) => pose(frame).boredom)).toEqual([0, 0, 0, 0, 0]);
    expect(pose([1, 2, 3].flatMap(() => tick([], idle)).at(-1)).boredom).toBe(1);
  });
});

describe('effects', () => {
  it('run out after a pause, and then nothing changes', () => {
    const { tick, pause, show } = film();
    expect(tick([HARVEST]).at(-1).effects).not.toEqual([]);
    const settled = pause();
    expect(settled).toMatchObject({ effects: [], isMoving: false });
    expect(show()).toMatchObject({ clock: settled.clock, poses: settled.poses });
  });

  it('do not fire on a jump', () => {
    const world = step(worldWith(makeStructure({ type: 'road', x: 4, y: 1 })), [HARVEST]);
    expect(film().show({ world, previous: world, won: true }).effects).toEqual([]);
  });

  it('greet a piece that an edit puts down', () => {
    const world = worldWith(makeStructure({ type: 'road', x: 4, y: 1 }));
    const { effects } = film().show({ world, previous: world });
    expect(effects).toContainEqual(
      expect.objectContaining({ type: 'bounce', at: expect.objectContaining({ x: 4, y: 1 }) }),
    );
  });

  it('thin out when the run is fast', () => {
    const started = (pace) => {
      const { tick } = film();
      return new Set(Array.from({ length: 60 }, () => tick([HARVEST], { pace })[0].effects).flat())
        .size;
    };
    expect(started(64)).toBeLessThan(started(8) / 3);
  });

  it('are left out under reduced motion, though creeps still move', () => {
    const frames = film({ isStill: true }).tick([HARVEST, RIGHT], { won: true });
    expect(frames.at(-1)).toMatchObject({ effects: [], clock: 0, isMoving: false });
    expect(pose(frames[0]).x).toBeLessThan(pose(frames.at(-1)).x);
  });
});

it('lands a blow where its target now stands', () => {
  const previous = worldWith();
  const world = step(previous, [RIGHT]);
  const blow = { type: 'hit', target: ID, from: { x: 5, y: 1 }, at: { x: 0, y: 1 } };
  const [beam] = happeningEffects(blow, { world, previous }, 0);
  const stamps = [];
  beam.draw((_picture, x, y, { scale, squash }) => stamps.push([x, y, scale * (1 + squash)]), 0.5);
  expect(stamps).toEqual([[3, 1, expect.closeTo(4)]]);
});
