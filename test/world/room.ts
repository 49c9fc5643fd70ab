import {
  makeController,
  makeCreep,
  makeSource,
  makeStructure,
} from '../../src/world/state/create.ts';
import { createWorld } from '../../src/world/state/create-world.ts';
import { terrainFromRows } from '../../src/world/state/terrain.ts';
import { step } from '../../src/world/step.ts';

const PARTS = {
  W: 'work',
  C: 'carry',
  M: 'move',
  A: 'attack',
  R: 'ranged_attack',
  H: 'heal',
  T: 'tough',
};

const FIXTURES = {
  '*': (tile) => makeSource(tile),
  '!': (tile) => makeController(tile),
  '=': (tile) => makeStructure({ type: 'road', ...tile }),
  S: (tile) => makeStructure({ type: 'spawn', energy: 300, ...tile }),
  E: (tile) => makeStructure({ type: 'extension', energy: 50, ...tile }),
  T: (tile) => makeStructure({ type: 'tower', energy: 100, ...tile }),
};

export function bodyOf(letters) {
  return [...letters].map((letter) => PARTS[letter]);
}

/**
 * A world from a drawing. A small letter is a creep of that name, described in `creeps` by its body
 * (`'WCM'`) or by fields with such a body. `FIXTURES` lists the other signs.
 */
export function room(drawing, { creeps = {}, things = [], level = 3 } = {}) {
  const rows = drawing.trim().split(/\s+/);
  const drawn = rows.flatMap((row, y) =>
    [...row].flatMap((sign, x) => {
      if (!/[a-z]/.test(sign)) return FIXTURES[sign]?.({ x, y }) ?? [];
      const fields =
        typeof creeps[sign] === 'object' ? creeps[sign] : { body: creeps[sign] ?? 'M' };
      return makeCreep({ ...fields, name: sign, x, y, body: bodyOf(fields.body) });
    }),
  );
  const terrain = terrainFromRows(rows.map((row) => row.replace(/[^#~]/g, '.')));
  return createWorld({ terrain, controllerLevel: level, things: [...drawn, ...things] });
}

/** One row of the room: creeps by name, over what my creeps find underfoot. */
export function rowOf(world, y) {
  const { width } = world.terrain;
  const signs = [...world.footing.slice(y * width, (y + 1) * width)];
  for (const creep of world.creeps) if (creep.y === y) signs[creep.x] = creep.name;
  return signs.join('');
}

/** The world after some ticks with the same intents in each. */
export function play(world, ticks, intents = []) {
  return Array.from({ length: ticks }).reduce((next) => step(next, intents), world);
}
