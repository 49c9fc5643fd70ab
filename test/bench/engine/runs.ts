// Whole runs with cards through `run`, by today's engine and by a release's, in turns.
import assert from 'node:assert/strict';
import { run } from '../../../src/engine/engine.ts';
import { median, rounded } from '../figures.ts';
import { COLONIES } from './colonies.ts';
import { timed } from './cpu-time.ts';
import { RELEASE, releasedEngine } from './release.ts';
import { report } from './report.ts';

const WARM_UPS = 1;
const ROUNDS = 3;
const REACH = 2;

const released = await releasedEngine();

/** The ms that each engine takes over a colony's three trials. */
async function race(level) {
  const old = await timed(() => released.run(level));
  const now = await timed(() => run(level));
  const endsOf = ({ trials }) => trials.map(({ tick, hash, scores }) => ({ tick, hash, scores }));
  assert.deepEqual(endsOf(now.result), endsOf(old.result), `${level.name}: the engines differ.`);
  for (const { tick } of now.result.trials) {
    assert.equal(tick, level.tickLimit, `${level.name}: a trial ended early.`);
  }
  return { now: now.ms, old: old.ms };
}

const races = COLONIES.map(() => []);
for (let round = -WARM_UPS; round < ROUNDS; round++) {
  for (const [index, level] of COLONIES.entries()) {
    const times = await race(level);
    if (round >= 0) races[index].push(times);
  }
}

const rows = COLONIES.map(({ name, tickLimit, trials }, index) => ({
  work: name,
  ticks: tickLimit * trials.length,
  now: median(races[index].map(({ now }) => now)),
  old: median(races[index].map(({ old }) => old)),
}));
const sumOf = (key) => rows.reduce((sum, row) => sum + row[key], 0);
const all = { work: 'All five', ticks: sumOf('ticks'), now: sumOf('now'), old: sumOf('old') };

function lineOf({ work, ticks, now, old }) {
  const speed = (ms) => rounded((ticks * 1000) / ms);
  return {
    work,
    figure: `${rounded(old / now)}×: ${speed(now)} against ${speed(old)} ticks/s`,
    reach: `${REACH}× ${RELEASE}`,
    isMet: old >= REACH * now,
  };
}

report({
  figures: {
    runTicksPerSecond: Math.round((all.ticks * 1000) / all.now),
    runsRatio: all.old / all.now,
  },
  lines: [...rows, all].map(lineOf),
});
