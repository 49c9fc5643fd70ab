import { parseLevel } from '../../src/levels/format/level-format.ts';
import { sandboxIn, sandboxLevel } from '../../src/levels/sandbox/sandbox.ts';
import { design } from '../run/sketch.ts';

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** 50 by 50 with a rim of rock. `groundAt` gives the glyph of each tile inside. */
export function walledRoom(groundAt = (_x, _y) => '.') {
  const isRim = (x, y) => Math.min(x, y) === 0 || Math.max(x, y) === 49;
  return times(50, (y) => times(50, (x) => (isRim(x, y) ? '#' : groundAt(x, y))).join(''));
}

/** Five rows of five, eight tiles apart. */
export const SOURCE_GRID = times(25, (index) => ({
  x: 9 + 8 * (index % 5),
  y: 9 + 8 * Math.floor(index / 5),
}));

/** Ridges with gaps in them, and pools between, so that a path takes some finding. */
export const RIDGES = walledRoom((x, y) => {
  if (x % 16 === 13 && y % 12 < 7) return '#';
  return x % 8 > 3 && y % 16 > 3 && y % 16 < 7 ? '~' : '.';
});

/**
 * That many creeps stand in the room from tick 0. Nine in ten carry energy from 25 sources to one
 * storage, and the rest upgrade. The goal is out of reach, so a run lasts 1,000 ticks.
 */
export function crowdLevel(creeps: number) {
  const designs = [
    design('Worker', 'WCCMMM', ['harvest', 'deliver'], creeps * 0.9),
    design('Upgrader', 'WCCMMM', ['harvest', 'upgrade'], creeps * 0.1),
  ];
  const places = times(2500, (index) => ({ x: index % 50, y: Math.floor(index / 50) })).filter(
    ({ x, y }) => x % 2 === 0 && y % 2 === 0 && RIDGES[y][x] !== '#',
  );
  const standing = times(creeps, (index) => {
    const { name, body } = designs[index % 10 === 0 ? 1 : 0];
    const place = places[Math.floor((index * places.length) / creeps)];
    return { type: 'creep', design: name, body, ...place };
  });
  const objects = [
    { type: 'controller', x: 37, y: 13 },
    { type: 'spawn', x: 21, y: 27, energy: 300 },
    { type: 'storage', x: 21, y: 23 },
    ...SOURCE_GRID.map((tile) => ({ type: 'source', ...tile, capacity: 10_000 })),
    ...standing,
  ];
  return parseLevel({
    ...sandboxIn({ id: 'crowd', name: 'Crowd', terrain: RIDGES, controllerLevel: 5, objects }),
    goal: { type: 'upgrade', level: 8 },
    tickLimit: 1000,
    starter: { version: 1, designs },
  });
}

/** The sandbox, where ten creeps keep themselves going for 20,000 ticks. */
export function longLevel() {
  const level = sandboxLevel(1);
  const designs = level.starter.designs.map((each) => ({ ...each, count: 5 }));
  return { ...level, starter: { ...level.starter, designs } };
}
