// Searches on from each level's stored plans, and rewrites its front: npm run records [level ids]

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { nodeThreads, serveTries } from '../../../src/cli/threads.ts';
import { scoresFor } from '../../../src/game/saves/progress.ts';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { CAMPAIGN_IDS } from '../../../src/levels/chapters.ts';
import { spreadOut } from '../../../src/search/edits/aims.ts';
import { addToFront } from '../../../src/search/front.ts';
import { searchPlans } from '../../../src/search/search.ts';
import { withTryPool } from '../../../src/workers/search/try-pool.ts';
import { passingScriptScores } from '../../solutions/script-trials.ts';
import { frontFile, frontPlans, storedNames, storedPlan } from '../../solutions/stored-plans.ts';

const RECORDS = 'src/levels/records.json';
const TRIES = Number(process.env.TRIES ?? 2000);
const SEED = Number(process.env.SEED ?? 1);
/** More points than this crowd the result's chart. */
const MOST_POINTS = 6;

async function frontOf(level, names) {
  const known = existsSync(frontFile(level.id)) ? frontPlans(level.id) : [];
  const starts = [...known, ...storedNames(level.id).map(storedPlan)];
  if (level.starter.script) {
    const passes = [];
    for (const plan of starts)
      passes.push({ plan, scores: await passingScriptScores(level, plan) });
    return passes
      .filter(({ scores }) => scores)
      .reduce((all, each) => addToFront(names, all, each), []);
  }
  const threads = nodeThreads(new URL(import.meta.url));
  const { front } = await withTryPool(level, threads, new AbortController().signal, (runTry) =>
    searchPlans(level, { seed: SEED, tries: TRIES, starts }, runTry),
  );
  return front;
}

/** The holder of each record, and others at even steps between them. */
function thinned(front, names) {
  const holders = new Set(
    names.map((name) => front.toSorted((a, b) => a.scores[name] - b.scores[name])[0]),
  );
  const between = spreadOut(
    front.filter((each) => !holders.has(each)),
    MOST_POINTS - holders.size,
  );
  return front.filter((each) => holders.has(each) || between.includes(each));
}

async function setRecords(id) {
  const level = campaignLevel(id);
  if (!level) throw new Error(`The campaign has no level called ${id}.`);
  const names = scoresFor(level, level.starter);
  const front = thinned(await frontOf(level, names), names);
  const lines = front.map(({ plan }) => JSON.stringify(plan));
  writeFileSync(frontFile(id), `[\n${lines.join(',\n')}\n]\n`);
  const records = existsSync(RECORDS) ? JSON.parse(readFileSync(RECORDS, 'utf8')) : {};
  records[id] = front.map(({ scores }) => scores);
  writeFileSync(RECORDS, JSON.stringify(records));
  const bests = names.map(
    (name) => `${name} ${Math.min(...front.map(({ scores }) => scores[name]))}/${level.par[name]}`,
  );
  console.log(id.padEnd(20), bests.join(', '));
}

// The search's workers run this file too.
if (parentPort) serveTries(parentPort);
else {
  const asked = process.argv.slice(2);
  for (const id of asked.length > 0 ? asked : CAMPAIGN_IDS) await setRecords(id);
}
