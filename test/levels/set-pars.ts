// Rewrites the campaign's pars from the stored plans: tsx test/levels/set-pars.ts [level ids]
import { readFileSync, writeFileSync } from 'node:fs';
import { CAMPAIGN_IDS, campaignLevel } from '../../src/levels/campaign.ts';
import type { Scores } from '../../src/run/level.ts';
import { passingScores, storedNames, storedPlan } from '../solutions/stored-plans.ts';

/** A plan with the right idea should not miss a star over where a creep happened to stand. */
const TICK_SLACK = 1.04;
const PAR = /"par": \{[^}]*\}/;

const roundUp = (value: number, step: number) => Math.ceil(value / step) * step;

function parOf(scores: readonly Scores[]): Scores {
  const best = (name: keyof Scores) => Math.min(...scores.map((each) => each[name]));
  const ticks = best('ticks') * TICK_SLACK;
  return {
    ticks: roundUp(ticks, ticks < 200 ? 5 : 10),
    cost: roundUp(best('cost'), 10),
    cards: best('cards'),
  };
}

/** What kept the par from being set, if anything. */
function setPar(id: string): string | null {
  const level = campaignLevel(id);
  if (!level) return `The campaign has no level called ${id}.`;
  const scores: Scores[] = [];
  for (const name of storedNames(id)) {
    const passing = passingScores(level, storedPlan(name));
    if (!passing) return `test/solutions/${name}.json does not pass, so ${id} keeps its pars.`;
    scores.push(passing);
  }
  const { ticks, cost, cards } = parOf(scores);
  const par = `"par": { "ticks": ${ticks}, "cost": ${cost}, "cards": ${cards} }`;
  const file = new URL(`../../src/levels/campaign/${id}.json`, import.meta.url);
  writeFileSync(file, readFileSync(file, 'utf8').replace(PAR, par));
  console.log(id.padEnd(20), par);
  return null;
}

const asked = process.argv.slice(2);
for (const id of asked.length > 0 ? asked : CAMPAIGN_IDS) {
  const problem = setPar(id);
  if (problem) {
    console.error(problem);
    process.exitCode = 1;
  }
}
