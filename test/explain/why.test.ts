import { describe, expect, it } from 'vitest';
import { stallOf } from '../../src/explain/diagnosis.ts';
import { explainOrders } from '../../src/explain/why.ts';
import { explainSpawn } from '../../src/explain/why-spawn.ts';
import { logOf } from '../../src/history/history.ts';
import { design, play, runOf } from '../run/sketch.ts';
import { worded } from '../words/worded.ts';

const worker = design('Worker', 'WCMM', ['harvest', 'deliver', 'upgrade']);
const full = { w: { energy: 50 } };

describe('why', () => {
  it('gives the card, the path and a reason for each higher card', () => {
    expect(
      play('SHw....K ........', { designs: [worker], legend: full }, 0).why('Worker 1'),
    ).toEqual({
      design: 'Worker',
      current: 2,
      doing: 'Carrying energy to the controller',
      cards: [
        { title: 'Harvest', state: 'skipped', reason: 'it is full' },
        { title: 'Deliver', state: 'skipped', reason: 'the spawn is full' },
        { title: 'Upgrade', state: 'current', reason: null },
      ],
      path: [
        { x: 3, y: 0 },
        { x: 4, y: 0 },
      ],
    });
  });

  it.each([
    ['it has no work part', 'S.w', design('Worker', 'CM', ['harvest'])],
    ['it has no carry part', 'B.w', design('Worker', 'M', ['take'])],
    ['there is no way to the source', 'S#w', worker],
    ['it has no move part to get to the source', 'S.w', design('Worker', 'WC', ['harvest'])],
    ['the containers are empty', 'BBw', design('Worker', 'CM', ['take'])],
    ['there is no flag', 'w', design('Worker', 'M', ['goto'])],
    [
      'its cargo is below 50%',
      'S.w',
      design('Worker', 'WCM', [
        { action: 'harvest', when: [{ test: 'cargo', is: 'atLeast', value: 50 }] },
      ]),
    ],
  ])('says "%s"', (reason, room, each) => {
    expect(play(room, { designs: [each] }, 1).why('Worker 1').cards[0].reason).toBe(reason);
  });

  it('says when a higher card waits for the current one', () => {
    const when = [{ test: 'tick', is: 'atLeast', value: 3 }] as const;
    const designs = [worker, { ...design('Late', 'WWM', [], 1), when }];
    const { cards } = play('H..w.K ......', { designs, legend: full }, 6).why('Worker 1');
    expect(cards[1].reason).toBe('it waits until Upgrade is finished');
  });

  it('knows a creep in the spawn, and nothing that is not there', () => {
    const run = runOf('H.', { designs: [{ ...worker, count: 1 }] }, 2);
    expect(worded(explainOrders(run, run.head, 'me:Worker 1')).doing).toBe('Growing in the spawn');
    expect(worded(explainSpawn(run, run.head, 'spawn@0,0')).doing).toBe(
      'Making Worker 1, 10 ticks to go',
    );
    expect(worded(explainOrders(run, run.head, 'spawn@0,0'))).toBeNull();
    expect(worded(explainSpawn(run, run.head, 'me:Worker 1'))).toBeNull();
  });
});

describe('a stall', () => {
  function stall(room: string, options, ticks: number) {
    const run = runOf(room, options, ticks);
    return worded(stallOf(run, run.head));
  }

  it('is told within 15 ticks, and logged once', () => {
    const options = { designs: [design('Harvester', 'WCM', ['harvest'])] };
    const text = 'Harvester is full and has no card that spends energy.';
    expect(stall('Sh.G', options, 30)).toBeNull();
    expect(stall('Sh.G', options, 40)).toBe(text);
    expect(worded(logOf(runOf('Sh.G', options, 500)))).toMatchObject([{ kind: 'note', text }]);
  });

  it('names the cause when all are dead and every design is too costly', () => {
    const options = {
      designs: [design('Miner', 'WWWWWM', ['harvest'], 1)],
      legend: { m: { ticksToLive: 5 } },
    };
    expect(stall('Sm.H', options, 20)).toBe(
      'No creep is left, and Miner costs 550 but the spawn can only reach 300.',
    );
  });

  it('names a miner that nobody collects from', () => {
    expect(stall('Sm.G', { designs: [design('Miner', 'WM', ['harvest'])] }, 15)).toBe(
      'Miner has no carry part, and nobody collects what it spills.',
    );
  });

  it('names a spawn that is walled in', () => {
    expect(stall('#H#', { designs: [{ ...worker, count: 1 }] }, 30)).toBe(
      'Worker 1 cannot leave the spawn: there is no free tile beside it.',
    );
  });

  it('names a goal that a busy colony does nothing for', () => {
    expect(
      stall('Sw.K.G', { designs: [design('Worker', 'WCM', ['harvest', 'upgrade'])] }, 400),
    ).toBe('The goal has not advanced yet. No design has a Deliver card.');
  });

  it.each([
    ["a source's refill", 'Sw.G', { designs: [worker], legend: { S: { capacity: 50 } } }],
    [
      "a spawn's trickle",
      'S..H ...G',
      { designs: [{ ...worker, count: 1 }], legend: { H: { energy: 0 } } },
    ],
    [
      'a tick to come',
      'Sw.G',
      {
        designs: [
          design('Worker', 'WCM', [
            'harvest',
            { action: 'deliver', when: [{ test: 'tick', is: 'atLeast', value: 200 }] },
          ]),
        ],
      },
    ],
  ])('is not seen in a wait for %s', (_, room, options) => {
    const { run, moments } = play(room, options, 380);
    expect(moments.map((moment) => worded(stallOf(run, moment))).filter(Boolean)).toEqual([]);
  });
});
