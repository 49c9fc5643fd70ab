import { describe, expect, it } from 'vitest';
import { logOf } from '../../../src/history/history.ts';
import { extendRun, startRun } from '../../../src/history/run.ts';
import type { Piece } from '../../../src/run/plan.ts';
import { startingWorld } from '../../../src/run/setup/setup.ts';
import { worded } from '../../words/worded.ts';
import { design, runOf, sketch } from '../sketch.ts';

const ROOM = `
  #########
  #w.....K#
  #.......#
  #########`;
const row = (type: Piece['type'], count: number) =>
  Array.from({ length: count }, (_, index) => ({ type, x: index + 1, y: 2 }));

describe('pieces', () => {
  it('come from the kit first, and then start as sites', () => {
    const pieces = [...row('container', 3), { type: 'flag', x: 4, y: 2, name: 'A' } as const];
    const { level, plan } = sketch(ROOM, { pieces });
    const kit = [{ type: 'container', count: 2, price: 10, energy: 75 } as const];
    const withKit = { ...level, offer: { ...level.offer, kit } };
    expect(startingWorld(withKit, plan, 0)).toMatchObject({
      structures: [{ energy: 75 }, { energy: 75 }],
      sites: [{ x: 3 }],
      flags: [{ name: 'A' }],
    });
  });

  it('wait for the level that allows them, as many as it allows', () => {
    const pieces = row('extension', 6);
    const pin = { type: 'extension', x: 1, y: 2 } as const;
    const start = runOf(ROOM, {
      pieces,
      designs: [design('Worker', 'WCM', [{ action: 'build', pin }, 'upgrade'])],
      legend: { w: { energy: 50 }, K: { progress: 195 } },
      level: { controllerLevel: 1 },
    });
    expect(start.head.waiting).toEqual(pieces);
    expect(worded(logOf(start))).toEqual([]);
    const run = extendRun(start, 20);
    expect(run.head.world.sites).toHaveLength(5);
    expect(run.head.waiting).toEqual([pieces[5]]);
  });
});

describe('an imperfect plan', () => {
  it('runs without the parts that cannot work, and names each', () => {
    const worker = design('Worker', 'WCM', [
      { action: 'take', pin: { type: 'container', x: 2, y: 1 } },
    ]);
    const { level } = sketch(ROOM, { designs: [worker] });
    const run = startRun(level, {
      version: 1,
      designs: [{ ...worker, name: 'Other' }, design('Ghost', '', [], 1), design('Ghost', 'M', [])],
      pieces: [
        { type: 'container', x: 0, y: 0 },
        { type: 'road', x: 7, y: 1 },
        { type: 'flag', x: 70, y: 1, name: 'A' },
      ],
    });
    expect(worded(logOf(extendRun(run, 5))).map(({ kind, text }) => `${kind}: ${text}`)).toEqual([
      'error: A second design named Ghost was left out.',
      'error: The creep at 1, 1 was left out: no design is named Worker.',
      'error: The flag at 70, 1 was left out: it is outside the room.',
      'error: The container at 0, 0 was left out: it is on rock.',
      'error: The road at 7, 1 was left out: its tile is taken.',
      "error: The pin of Other's Take card is broken: there is no container at 2, 1.",
      'error: Ghost cannot be made: its body has no parts.',
    ]);
  });
});

describe('a trial', () => {
  it('sets the energy of spawns and sources, up to what they hold', () => {
    const trials = [
      { seed: 1 },
      { seed: 2, spawnEnergy: 900, sourceEnergy: 900 },
      { seed: 3 },
    ] as const;
    const { level, plan } = sketch('S.H', {
      legend: { S: { capacity: 500, energy: 1 } },
      level: { trials },
    });
    expect(startingWorld(level, plan, 1)).toMatchObject({
      sources: [{ energy: 500 }],
      structures: [{ energy: 300 }],
    });
  });
});
