// 25 sources, each circled by four creeps that harvest and step on every tick. The room starts again
// every 50 ticks, when they are full. Only `step` is timed, and of the peer only its processor.
import assert from 'node:assert/strict';
import {
  makeController,
  makeCreep,
  makeSource,
  makeStructure,
} from '../../../src/world/state/create.ts';
import { createWorld } from '../../../src/world/state/create-world.ts';
import { terrainFromRows } from '../../../src/world/state/terrain.ts';
import { DIRECTIONS, directionTo, neighbour } from '../../../src/world/state/tile.ts';
import { step } from '../../../src/world/step.ts';
import { peerLine } from '../figures.ts';
import { SOURCE_GRID, times, walledRoom } from '../rooms.ts';
import { timed } from './cpu-time.ts';
import { askPeer } from './peer.ts';
import { report } from './report.ts';

const ROUND = 50;
const BODY = ['work', 'carry', 'carry', 'move', 'move', 'move'];

const terrain = walledRoom();
const controller = { x: 3, y: 3 };
const spawn = { type: 'spawn', x: 5, y: 5, energy: 300 };
const sources = SOURCE_GRID.map((tile) => makeSource(tile));
const sourceOf = (index) => sources[Math.floor(index / 4)];
const tileAt = (index, tick) => neighbour(sourceOf(index), DIRECTIONS[(2 * index + tick) % 8]);
const headingAt = (index, tick) => directionTo(tileAt(index, tick), tileAt(index, tick + 1));
const creeps = times(100, (index) =>
  makeCreep({ name: `c${index}`, body: BODY, ...tileAt(index, 0) }),
);

function verify(after) {
  assert.deepEqual(
    after.map(({ x, y, energy }) => ({ x, y, energy })),
    times(100, (index) => ({ ...tileAt(index, ROUND), energy: 2 * ROUND })),
  );
}

async function ourSpeed({ warmUps, rounds }) {
  const start = createWorld({
    terrain: terrainFromRows(terrain),
    controllerLevel: 3,
    things: [makeController(controller), makeStructure(spawn), ...sources, ...creeps],
  });
  const ticks = times(ROUND, (tick) =>
    creeps.flatMap(({ id }, index) => [
      { type: 'harvest', by: id, target: sourceOf(index).id },
      { type: 'move', by: id, direction: headingAt(index, tick) },
    ]),
  );
  let total = 0;
  for (let round = -warmUps; round < rounds; round++) {
    const { result, ms } = await timed(() =>
      ticks.reduce((world, intents) => step(world, intents), start),
    );
    verify(result.creeps);
    if (round >= 0) total += ms;
  }
  return (rounds * ROUND * 1000) / total;
}

function peerSpeed({ warmUps, rounds }) {
  const objects = [
    { type: 'controller', ...controller },
    spawn,
    ...sources.map(({ id, x, y }) => ({ type: 'source', id, x, y })),
    ...creeps.map(({ id, x, y }) => ({ type: 'creep', id, x, y, body: BODY })),
  ];
  const intentsOf = (index, tick) => ({
    harvest: { id: sourceOf(index).id },
    move: { direction: headingAt(index, tick) },
  });
  const ticks = times(ROUND, (tick) =>
    Object.fromEntries(creeps.map(({ id }, index) => [id, intentsOf(index, tick)])),
  );
  const room = { terrain, controllerLevel: 3, objects };
  const played = askPeer({ type: 'intents', room, ticks, rounds: warmUps + rounds });
  for (const round of played) verify(round.creeps);
  return (rounds * ROUND * 1000) / played.slice(warmUps).reduce((sum, { ms }) => sum + ms, 0);
}

const ours = await ourSpeed({ warmUps: 40, rounds: 400 });
const work = '100 creeps move and harvest';
report({
  figures: { ticksPerSecond: Math.round(ours) },
  lines: process.argv.includes('--json')
    ? []
    : [peerLine(work, ours, peerSpeed({ warmUps: 4, rounds: 10 }), 30)],
});
