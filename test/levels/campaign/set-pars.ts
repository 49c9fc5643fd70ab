// Rewrites the campaign's pars from the stored plans: tsx test/levels/set-pars.ts [level ids]

import { readFileSync, writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';
import { sandboxParts } from '../../../src/build/sandbox-parts.ts';
import { scoresFor } from '../../../src/game/saves/progress.ts';
import { CAMPAIGN_IDS, campaignLevel } from '../../../src/levels/campaign.ts';
import type { Scores } from '../../../src/run/level.ts';
import { parsFrom } from '../../../src/search/pars.ts';
import { passingScores, storedNames, storedPlan } from '../../solutions/stored-plans.ts';

const PAR = /"par": \{[^}]*\}/;

// The sandbox is put together by a Vite plugin, which tsx knows nothing of.
const { module: scripts } = await runnerImport<typeof import('../../solutions/script-trials.ts')>(
  'test/solutions/script-trials.ts',
  { plugins: [sandboxParts()], logLevel: 'warn' },
);

/** What kept the par from being set, if anything. */
async function setPar(id: string): Promise<string | null> {
  const level = campaignLevel(id);
  if (!level) return `The campaign has no level called ${id}.`;
  const scores: Scores[] = [];
  for (const name of storedNames(id)) {
    const plan = storedPlan(name);
    const passing = await (plan.script ? scripts.passingScriptScores : passingScores)(level, plan);
    if (!passing) return `test/solutions/${name}.json does not pass, so ${id} keeps its pars.`;
    scores.push(passing);
  }
  const pars = parsFrom(scoresFor(level, level.starter), scores);
  const fields = Object.entries(pars).map(([name, par]) => `"${name}": ${par}`);
  const par = `"par": { ${fields.join(', ')} }`;
  const file = new URL(`../../../src/levels/campaign/${id}.json`, import.meta.url);
  writeFileSync(file, readFileSync(file, 'utf8').replace(PAR, par));
  console.log(id.padEnd(20), par);
  return null;
}

const asked = process.argv.slice(2);
for (const id of asked.length > 0 ? asked : CAMPAIGN_IDS) {
  const problem = await setPar(id);
  if (problem) {
    console.error(problem);
    process.exitCode = 1;
  }
}
