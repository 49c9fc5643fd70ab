// One bot in one room, from a lone spawn. Each side pays for all of a tick: API, script and rules.
import assert from 'node:assert/strict';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { sandboxIn } from '../../../src/levels/sandbox/sandbox.ts';
import { createSimulation } from '../../../src/run/simulation.ts';
import { scriptedAdvance } from '../../../src/workers/scripts/advance.ts';
import { peerLine } from '../figures.ts';
import { RIDGES } from '../rooms.ts';
import code from './bot.js?raw';
import { timed } from './cpu-time.ts';
import { askPeer } from './peer.ts';
import { report } from './report.ts';

const TICKS = 3000;

const room = {
  terrain: RIDGES,
  controllerLevel: 1,
  objects: [
    { type: 'controller', x: 34, y: 15 },
    { type: 'spawn', x: 22, y: 24, energy: 300 },
    { type: 'source', x: 10, y: 27 },
    { type: 'source', x: 33, y: 30 },
  ],
};

async function play() {
  const level = parseLevel(sandboxIn({ id: 'ridges', name: 'Ridges', ...room }));
  const script = { modules: [{ name: 'main', code }] };
  const simulation = createSimulation(level, { version: 1, designs: [], pieces: [], script }, 0);
  const advance = await scriptedAdvance(simulation);
  let moment = simulation.first;
  while (moment.world.tick < TICKS) {
    moment = advance(moment);
    assert.equal(moment.output.errors[0], undefined);
  }
  const { creeps, structures, controller } = moment.world;
  const extensions = structures.filter(({ type }) => type === 'extension').length;
  return { creeps, extensions, controller };
}

const { result, ms } = await timed(play);
const peer = askPeer({ type: 'script', room, code, ticks: TICKS });
for (const { creeps, extensions, controller } of [result, peer]) {
  assert(creeps.length >= 5 && creeps.length <= 10, `${creeps.length} creeps are alive.`);
  assert(extensions > 0 && controller.level === 2, 'The colony did not grow.');
}
// The engines choose differently among equal paths, so the two runs are alike but not the same.
const progress = [result, peer].map(({ controller }) => controller.progress);
assert(Math.min(...progress) > 0.8 * Math.max(...progress), `Unequal upgrading: ${progress}.`);

const [ours, theirs] = [ms, peer.ms].map((each) => Math.round((TICKS * 1000) / each));
report({
  figures: { scriptTicksPerSecond: ours, peerScriptTicksPerSecond: theirs },
  lines: [peerLine('One script on both sides, 8 creeps, 3,000 ticks', ours, theirs, 2)],
});
