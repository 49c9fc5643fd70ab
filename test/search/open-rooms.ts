// Levels with the full tray and an empty plan, which the campaign does not have and the search is not told of.
import { readFileSync } from 'node:fs';
import { parseLevel } from '../../src/levels/format/level-format.ts';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import { generateRoom } from '../../src/levels/sandbox/generate-room.ts';
import { sandboxLevel } from '../../src/levels/sandbox/sandbox.ts';
import { CONTROLLER_PROGRESS } from '../../src/world/stats/controller-levels.ts';

const KIT = [
  { type: 'extension', count: 10, price: 100 },
  { type: 'road', count: 40, price: 10 },
  { type: 'container', count: 3, price: 150 },
  { type: 'flag', count: 3, price: 0 },
];

function levelIn(seed, { objects = [], ...rest }) {
  const { terrain, spawn, sources, controller } = generateRoom(seed);
  return parseLevel({
    ...sandboxLevel(seed),
    id: `open-${seed}`,
    terrain,
    objects: [
      ...sources.map((tile) => ({ type: 'source', ...tile })),
      { type: 'controller', ...controller, progress: CONTROLLER_PROGRESS[5] - 10_000 },
      { type: 'spawn', ...spawn, energy: 300 },
      ...objects,
    ],
    tickLimit: 3000,
    offer: { ...sandboxLevel(seed).offer, kit: KIT, sites: [], designs: 8, creeps: 30 },
    starter: { version: 1, designs: [] },
    trials: [{ seed: 1 }, { seed: 2, spawnEnergy: 250 }, { seed: 3, sourceEnergy: 1500 }],
    ...rest,
  });
}

const BRUTE = {
  name: 'Brute',
  count: 0,
  body: ['tough', 'tough', 'attack', 'attack', 'move', 'move', 'move', 'move'],
  orders: [{ action: 'attack' }],
};

const beside = ({ x, y }, across, down) => ({ x: x + across, y: y + down });

export const OPEN_ROOMS = {
  upgrade: () => levelIn(3, { goal: { type: 'upgrade', level: 6 } }),
  deliver: () => {
    const to = beside(generateRoom(8).spawn, 2, 2);
    return levelIn(8, {
      objects: [{ type: 'storage', ...to }],
      goal: { type: 'deliver', amount: 10_000, to },
    });
  },
  raid: () => {
    const { spawn, sources, controller } = generateRoom(12);
    const to = beside(spawn, 2, 2);
    const from = [controller, sources[1]];
    return levelIn(12, {
      objects: [{ type: 'storage', ...to }],
      goal: { type: 'deliver', amount: 6000, to },
      protect: [spawn, to],
      foes: [BRUTE],
      raids: [
        { tick: 450, design: 'Brute', count: 1, from: from.map(openBeside(12)), spread: 20 },
        { tick: 700, design: 'Brute', count: 2, from: from.map(openBeside(12)), spread: 20 },
      ],
    });
  },
};

function openBeside(seed) {
  const { terrain } = generateRoom(seed);
  const steps = [-1, 0, 1].flatMap((across) => [-1, 1].map((down) => [across, down]));
  return (tile) =>
    steps.map((step) => beside(tile, ...step)).find(({ x, y }) => terrain[y][x] !== '#');
}

/** The quickest of a few plans that were reasoned out for the room, without the search. */
export function reasonedPlan(name) {
  return parsePlan(readFileSync(`test/search/reasoned/${name}.json`, 'utf8'));
}
