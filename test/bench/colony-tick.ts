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
import { ticksPerCpuSecond } from './cpu-time.ts';

const ROUND = 100;
const RIGHT = 3;
const LEFT = 7;

/**
 * A typical tick of `step`: 10 creeps among 60 structures. Two mine into containers, two upgrade,
 * and six walk on roads, of which one also feeds the spawn. Returns ticks per second of CPU time.
 */
export function colonyTick(ticks = 100_000) {
  const times = (length, make) => Array.from({ length }, (_, index) => make(index));
  const creep = (name, body, x, y, energy = 0) => makeCreep({ name, body, x, y, energy });
  const spawn = makeStructure({ type: 'spawn', x: 2, y: 4, energy: 0 });
  const controller = makeController({ x: 20, y: 12 });
  const sources = times(2, (index) => makeSource({ x: 4 + 4 * index, y: 12 }));
  const miners = times(2, (index) =>
    creep(`miner ${index}`, ['work', 'work', 'move'], 4 + 4 * index, 11),
  );
  const upgraders = times(2, (index) =>
    creep(`upgrader ${index}`, ['work', 'carry', 'carry', 'move'], 19 + index, 11, 100),
  );
  const haulers = times(6, (index) =>
    creep(`hauler ${index}`, ['carry', 'carry', 'move'], 2 + 7 * index, 5, 100),
  );
  const start = createWorld({
    terrain: terrainFromRows(times(16, () => '.'.repeat(50))),
    controllerLevel: 3,
    things: [
      spawn,
      controller,
      ...sources,
      ...miners,
      ...upgraders,
      ...haulers,
      ...miners.map(({ x, y }) => makeStructure({ type: 'container', x, y })),
      ...times(10, (index) => makeStructure({ type: 'extension', x: 5 + index, y: 2 })),
      ...times(47, (index) => makeStructure({ type: 'road', x: 1 + index, y: 5 })),
    ],
  });
  const script = times(ROUND, (tick) => [
    ...miners.map(({ id }, index) => ({ type: 'harvest', by: id, target: sources[index].id })),
    ...upgraders.map(({ id }) => ({ type: 'upgrade', by: id, target: controller.id })),
    { type: 'transfer', by: haulers[0].id, target: spawn.id, amount: 1 },
    ...haulers.map(({ id }) => ({ type: 'move', by: id, direction: tick % 2 ? LEFT : RIGHT })),
  ]);

  return ticksPerCpuSecond({
    rounds: Math.ceil(ticks / ROUND),
    ticksPerRound: ROUND,
    play: () => script.reduce((world, intents) => step(world, intents), start),
    verify: ({ structures, controller }) => {
      assert.equal(controller.progress, 2 * ROUND);
      assert.deepEqual(
        structures.slice(0, 3).map((store) => store.energy),
        [2 * ROUND, 4 * ROUND, 4 * ROUND],
      );
      const roads = structures.filter(({ type }) => type === 'road');
      const wear = roads.reduce((sum, road) => sum + 1000 - road.decaysAt, 0);
      assert.equal(wear, 6 * 3 * ROUND);
    },
  });
}
