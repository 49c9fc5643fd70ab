import { expect, it } from 'vitest';
import { ACTIONS } from '../../src/orders/order.ts';
import { PARTS } from '../../src/world/stats/body.ts';
import { building, design, sketch } from '../run/sketch.ts';
import { told } from './told.ts';

const worker = design('Worker', 'WCMM', ['harvest', 'deliver', 'upgrade']);
const hauler = design('Hauler', 'CM', ['pickup', 'deliver']);

function lose(room: string, options) {
  const { level, plan } = sketch(room, options);
  const offer = { ...level.offer, parts: PARTS, cards: ACTIONS };
  return told({ ...level, offer }, plan).text;
}

function deliver(amount: number, room: string, options) {
  const to = { x: 0, y: room.startsWith('#') ? 1 : 0 };
  return lose(room, {
    ...options,
    level: { tickLimit: 280, goal: { type: 'deliver', amount, to } },
  });
}

it('says how far a building got, and what was built instead', () => {
  const site = { type: 'constructionSite', progress: 0 };
  const legend = {
    '?': { ...site, structureType: 'road' },
    '!': { ...site, structureType: 'container', progress: 4950 },
    w: { energy: 50 },
  };
  const level = { tickLimit: 30, goal: { type: 'build', structureType: 'container', count: 1 } };
  const designs = [design('Worker', 'WCM', ['build'])];
  expect(lose('?w......! .........', { designs, legend, level })).toMatch(
    /^The container still needed 50 energy by tick 30\..* 50 energy went into sites or repairs that the goal does not count\. Without that problem, the plan would win/,
  );
});

it('tells only the facts when no what-if comes much nearer', () => {
  expect(deliver(50_000, 'GwS', { designs: [worker] })).toBe(
    '500 of 50,000 energy was delivered by tick 280.',
  );
});

it.each([
  [
    /Worker lost about \d+% of its time in the swamp/,
    200,
    '############ G~~~~~~~~wS# ############',
    { designs: [worker] },
  ],
  [
    /The source was empty for about \d+% of the run/,
    400,
    'GwS',
    { designs: [worker], legend: { S: { capacity: 50 } } },
  ],
  [
    /Hauler walks a long way for loads of only 50 energy/,
    1000,
    'G........hmS',
    { designs: [design('Miner', 'WWWWM', ['harvest']), hauler] },
  ],
  [
    /Worker took \d+ energy to places that the goal does not count/,
    200,
    'G......BwS',
    { designs: [worker] },
  ],
  [
    /Miner has no carry part, which Deliver needs/,
    200,
    'GmS',
    { designs: [design('Miner', 'WM', ['harvest', 'deliver'])] },
  ],
  [
    /Worker is empty and has no card that gets energy/,
    200,
    'GwS',
    { designs: [design('Worker', 'WCM', ['deliver'])] },
  ],
  [
    /\d+ energy went to the controller, which the goal does not count/,
    300,
    'GwS ..K',
    {
      designs: [
        design('Worker', 'WCM', [
          'harvest',
          { action: 'upgrade', when: [{ test: 'tick', is: 'below', value: 200 }] },
          'deliver',
        ]),
      ],
    },
  ],
])('bears out %s', (problem, amount, room, options) => {
  expect(deliver(amount, room, options)).toMatch(new RegExp(`${problem.source}\\. Without that`));
});

it('says what no card can start for', () => {
  expect(deliver(200, 'GhS', { designs: [hauler] })).toMatch(
    /Hauler cannot pick up: no energy lies on the ground\.$/,
  );
});

it('bears out a tower with no card', () => {
  const text = lose('T.H..... ........', {
    designs: [building('tower', [])],
    foes: [design('Raider', 'AM', ['attack'])],
    legend: { T: { energy: 1000 }, H: { hits: 100 } },
    level: {
      goal: { type: 'survive' },
      tickLimit: 200,
      protect: [{ x: 2, y: 0 }],
      raids: [{ tick: 5, design: 'Raider', count: 1, from: [{ x: 7, y: 1 }] }],
    },
  });
  expect(text).toMatch(/The tower has no Attack card\. Without that problem, the plan would win/);
});
