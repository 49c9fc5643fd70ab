import assert from 'node:assert/strict';
import {
  createWorld,
  makeController,
  makeCreep,
  makeSource,
  makeStructure,
} from '../../src/world/create.ts';
import { step } from '../../src/world/step.ts';
import { terrainFromRows } from '../../src/world/terrain.ts';
import { DIRECTIONS, directionTo, neighbour } from '../../src/world/tile.ts';
import { ticksPerCpuSecond } from './cpu-time.ts';

const ROUND = 50;
const BODY = ['work', 'carry', 'carry', 'move', 'move', 'move'];

/**
 * 25 sources, each circled by four creeps that harvest and step on every tick. The room starts again
 * every 50 ticks, when they are full. Only `step` is timed. Returns ticks per second of CPU time.
 */
export function ring(ticks = 20_000) {
  const sources = Array.from({ length: 25 }, (_, index) =>
    makeSource({ x: 9 + 8 * (index % 5), y: 9 + 8 * Math.floor(index / 5) }),
  );
  const sourceOf = (index) => sources[Math.floor(index / 4)];
  const tileAt = (index, tick) => neighbour(sourceOf(index), DIRECTIONS[(2 * index + tick) % 8]);
  const creeps = Array.from({ length: 100 }, (_, index) =>
    makeCreep({ name: `c${index}`, body: BODY, ...tileAt(index, 0) }),
  );
  const rim = '#'.repeat(50);
  const start = createWorld({
    terrain: terrainFromRows([rim, ...Array(48).fill(`#${'.'.repeat(48)}#`), rim]),
    controllerLevel: 3,
    things: [
      makeController({ x: 3, y: 3 }),
      makeStructure({ type: 'spawn', x: 5, y: 5, energy: 300 }),
      ...sources,
      ...creeps,
    ],
  });
  const script = Array.from({ length: ROUND }, (_, tick) =>
    creeps.flatMap(({ id }, index) => [
      { type: 'harvest', by: id, target: sourceOf(index).id },
      {
        type: 'move',
        by: id,
        direction: directionTo(tileAt(index, tick), tileAt(index, tick + 1)),
      },
    ]),
  );

  return ticksPerCpuSecond({
    rounds: Math.ceil(ticks / ROUND),
    ticksPerRound: ROUND,
    play: () => script.reduce((world, intents) => step(world, intents), start),
    verify: (world) => {
      assert.equal(world.creeps.length, 100);
      for (const [index, { x, y, energy }] of world.creeps.entries()) {
        assert.deepEqual({ x, y, energy }, { ...tileAt(index, ROUND), energy: 2 * ROUND });
      }
    },
  });
}
