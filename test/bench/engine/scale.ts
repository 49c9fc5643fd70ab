// Ten times the work, in creeps and in ticks.
import assert from 'node:assert/strict';
import { storedEnergy } from '../../../src/world/state/stores.ts';
import { rounded } from '../figures.ts';
import { crowdLevel, longLevel } from '../rooms.ts';
import { report } from './report.ts';
import { timeRun } from './whole-run.ts';

const ROUNDS = 3;
const REACH = 12;

/** The two take turns, after one round to warm up. `done` measures what a run got done. */
async function compare(work, playSmall, playLarge, done) {
  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const [small, large] = [await playSmall(), await playLarge()];
    const gain = done(large.result.head.world) / done(small.result.head.world);
    // A crowd has further to walk and queues for seats, so it gets less done for each creep.
    assert(gain > 5 && Number.isFinite(gain), `${work}: ${gain} times as much got done.`);
    if (round > 0) rounds.push([small.ms, large.ms]);
  }
  // The best of each, since a short run may pay for collecting the long one's garbage.
  const [small, large] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
  const ratio = large / small;
  const figure = `${rounded(ratio)}×: ${rounded(large)} against ${rounded(small)} ms`;
  return { ratio, line: { work, figure, reach: `${REACH}× at most`, isMet: ratio <= REACH } };
}

const [few, many, long] = [crowdLevel(30), crowdLevel(300), longLevel()];
const creeps = await compare(
  '300 creeps on cards against 30, 1,000 ticks',
  () => timeRun(few),
  () => timeRun(many),
  storedEnergy,
);
const ticks = await compare(
  '20,000 ticks against 2,000, 10 creeps',
  () => timeRun(long, { ticks: 2000 }),
  () => timeRun(long),
  ({ controller }) => controller.progress,
);
report({
  figures: { creepsRatio: creeps.ratio, ticksRatio: ticks.ratio },
  lines: [creeps.line, ticks.line],
});
