// Rewrites the campaign's pars from the stored plans: npm run pars [level ids]

import { readFileSync, writeFileSync } from 'node:fs';
import { scoresFor } from '../../../src/game/saves/progress.ts';
import { CAMPAIGN_IDS, campaignLevel } from '../../../src/levels/campaign.ts';
import type { Scores } from '../../../src/run/level.ts';
import { parsFrom } from '../../../src/search/pars.ts';
import { passingScriptScores } from '../../solutions/script-trials.ts';
import { passingScores, storedNames, storedPlan } from '../../solutions/stored-plans.ts';

const PAR = /"par": \{[^}]*\}/;

/** What kept the par from being set, if anything. */
async function setPar(id: string): Promise<string | null> {
  const level = campaignLevel(id);
  if (!level) return `The campaign has no level called ${id}.`;
  const scores: Scores[] = [];
  for (const name of storedNames(id)) {
    const plan = storedPlan(name);
    const passing = await (plan.script ? passingScriptScores : passingScores)(level, plan);
    if (!passing) return `test/solutions/${name}.json does not pass, so ${id} keeps its pars.`;
    scores.push(passing);
  }
  const pars = parsFrom(scoresFor(level, level.starter), scores);
  const fields = Object.entries(pars).map(([name, par]) => `"${name}": ${par}`);
  const par = `"par": { ${fields.join(', ')} }`;
  const file = `src/levels/campaign/${id}.json`;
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
