import assert from 'node:assert/strict';
import { momentAt } from '../../../src/history/run.ts';
import { advance } from '../../../src/run/simulation.ts';
import { hashWorld } from '../../../src/world/state/hash.ts';
import { median, rounded } from '../figures.ts';
import { longLevel } from '../rooms.ts';
import { timed } from './cpu-time.ts';
import { report } from './report.ts';
import { timeRun } from './whole-run.ts';

/** A prime, so that the ticks lie at every distance from a checkpoint. */
const STRIDE = 13;
const PASSES = 3;

const { result: run } = await timeRun(longLevel());
assert.equal(run.head.world.tick, 20_000);

const seeks = [];
for (let moment = run.first; !moment.isOver; moment = advance(run, moment)) {
  const { tick } = moment.world;
  if (tick % STRIDE === 0) seeks.unshift({ tick, hash: hashWorld(moment.world), times: [] });
}
for (let pass = 0; pass < PASSES; pass++) {
  for (const { tick, hash, times } of seeks) {
    const { result, ms } = await timed(() => momentAt(run, tick));
    assert.equal(hashWorld(result.world), hash);
    times.push(ms);
  }
}

const slowest = Math.max(...seeks.map(({ times }) => median(times)));
report({
  figures: { seekMs: slowest },
  lines: [
    {
      work: 'A seek in a 20,000-tick run, the slowest tick',
      figure: `${rounded(slowest)} ms (of ${seeks.length})`,
      reach: '16 ms',
      isMet: slowest <= 16,
    },
  ],
});
