import { describe, expect, it } from 'vitest';
import { explainSpawn } from '../../../src/explain/why-spawn.ts';
import { logOf } from '../../../src/history/history.ts';
import { design, play, runOf } from '../../run/sketch.ts';
import { worded } from '../../words/worded.ts';

const ROOM = `
  S.....
  ......
  .H.XXX`;
const worker = design('Worker', 'WCMM', ['harvest', 'deliver'], 1);
const giant = design('Giant', 'WWWWM', ['harvest'], 1);
const scout = design('Scout', 'M', [], 1);

function births(designs, ticks) {
  return play(ROOM, { designs }, ticks).moments.flatMap(({ world }) =>
    world.happenings.flatMap((each) => (each.type === 'born' ? [each.name] : [])),
  );
}

function spawnStatuses(designs, ticks) {
  const run = runOf(ROOM, { designs }, ticks);
  return worded(explainSpawn(run, run.head, 'spawn@1,2'));
}

describe('spawns', () => {
  it('fill designs from top to bottom, and replace the dead', () => {
    const designs = [{ ...scout, count: 2 }, design('Other', 'M', [], 1)];
    expect(births(designs, 1520)).toEqual([
      'Scout 1',
      'Scout 2',
      'Other 1',
      'Scout 3',
      'Scout 4',
      'Other 2',
    ]);
  });

  it('wait for a costly design while a creep can fill them', () => {
    expect(births([worker, giant, scout], 400)).toEqual(['Worker 1', 'Giant 1', 'Scout 1']);
    expect(spawnStatuses([worker, giant, scout], 100)).toMatchObject({
      doing: 'Saving up for Giant',
      designs: [{ state: 'enough' }, { state: 'waiting' }, { state: 'later' }],
    });
  });

  it('skip a costly design while nobody can, and come back to it', () => {
    expect(births([giant, worker], 400)).toEqual(['Worker 1', 'Giant 1']);
  });

  it('do not count on a hauler that has nothing to haul', () => {
    const hauler = design('Hauler', 'CM', ['pickup', 'deliver'], 1);
    expect(births([hauler, giant, scout], 50)).toEqual(['Hauler 1', 'Scout 1']);
  });

  it('do not count on a Deliver card that is never reached', () => {
    const dropper = design('Dropper', 'WCM', ['harvest', 'drop', 'deliver'], 1);
    expect(births([dropper, giant, scout], 50)).toEqual(['Dropper 1', 'Scout 1']);
  });

  it('count on a miner and a hauler together', () => {
    const pair = [
      design('Miner', 'WM', ['harvest'], 1),
      design('Hauler', 'CM', ['pickup', 'deliver'], 1),
    ];
    expect(births([...pair, giant, scout], 400)).toEqual([
      'Miner 1',
      'Hauler 1',
      'Giant 1',
      'Scout 1',
    ]);
  });

  it('skip a design that they can never hold, and say so once', () => {
    const designs = [design('Titan', 'WWWWWM', [], 1), worker];
    const notes = logOf(runOf(ROOM, { designs }, 60)).filter(({ kind }) => kind === 'note');
    expect(notes.map(({ text }) => worded(text))).toEqual([
      'The spawn skips Titan: it costs 550 but the spawn can only reach 450.',
    ]);
  });

  it('stop making a design when its condition ends', () => {
    const starter = { ...scout, when: [{ test: 'tick', is: 'below', value: 100 }] };
    expect(births([starter], 1600)).toEqual(['Scout 1']);
    expect(spawnStatuses([starter], 1600).designs).toEqual([
      { name: 'Scout', state: 'skipped', reason: 'tick 100 has come' },
    ]);
  });

  it('share the work, and make no creep too many', () => {
    const { world } = play(
      'H.H.H',
      { designs: [{ ...scout, count: 2 }], level: { controllerLevel: 8 } },
      1,
    );
    expect(world.creeps.map(({ name }) => name)).toEqual(['Scout 1', 'Scout 2']);
  });

  it('count and number on from the creeps that the level gives', () => {
    const { world } = play('H.s', { designs: [{ ...scout, count: 2 }] }, 20);
    expect(world.creeps.map(({ name }) => name)).toEqual(['Scout 1', 'Scout 2']);
  });
});
