import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  makeController,
  makeCreep,
  makePile,
  makeSite,
  makeSource,
  makeStructure,
} from '../../../src/world/state/create.ts';
import { createWorld } from '../../../src/world/state/create-world.ts';
import { terrainFromRows } from '../../../src/world/state/terrain.ts';

const SIZE = 50;
const START_TICK = 1000;

export function readCases(folder = 'test/rules-cases') {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')));
}

/** The world at the start of a case. */
export function loadCase({ terrain, controllerLevel, objects }) {
  const things = objects.map(thingOf);
  return createWorld({ terrain: terrainOf(terrain), controllerLevel, things, tick: START_TICK });
}

function terrainOf({ edge, wall, swamp }) {
  const isRim = (at) => edge === 'wall' && (at === 0 || at === SIZE - 1);
  const rows = Array.from({ length: SIZE }, (_, y) =>
    Array.from({ length: SIZE }, (_, x) => (isRim(x) || isRim(y) ? '#' : '.')),
  );
  for (const [x, y] of swamp) rows[y][x] = '~';
  for (const [x, y] of wall) rows[y][x] = '#';
  return terrainFromRows(rows.map((row) => row.join('')));
}

function thingOf(object) {
  const after = (ticks) => (typeof ticks === 'number' ? START_TICK + ticks : null);
  const { type, id, x, y, energy } = object;
  const decaysAt = after(object.ticksToDecay);
  switch (type) {
    case 'creep':
      return makeCreep({ ...object, name: id, diesAt: after(object.ticksToLive) });
    case 'controller':
      return makeController({ ...object, downgradesAt: after(object.ticksToDowngrade) });
    case 'source':
      return makeSource({ ...object, refillsAt: after(object.ticksToRegeneration) });
    case 'constructionSite':
      return makeSite(object);
    case 'energy':
      return makePile(object);
    case 'tombstone':
    case 'ruin':
      return { type, id, x, y, energy, decaysAt };
    default:
      return makeStructure({ ...object, decaysAt, readyAt: after(object.cooldown) });
  }
}
