import { campaignLevel } from '../../../src/levels/campaign.ts';
import { findNudge } from '../../../src/search/nudge.ts';
import { levelOfTrap, storedPlan, trapNames } from '../../solutions/stored-plans.ts';
import { median, rounded } from '../figures.ts';
import { onWorkers, reportOrServe } from './searching.ts';

await reportOrServe(async () => {
  const asked = [];
  for (const name of trapNames()) {
    const level = campaignLevel(levelOfTrap(name));
    const find = (runTry) => findNudge(level, storedPlan(name), { score: 'ticks' }, runTry);
    asked.push(await onWorkers(level, 2, find));
  }
  const helped = asked.filter(({ result, seconds }) => result && seconds <= 5);
  const passed = helped.filter(({ result }) => result.after.scores);
  const times = asked.map(({ seconds }) => seconds);
  return {
    figures: { trapsHelped: helped.length / asked.length },
    lines: [
      {
        work: `Of ${asked.length} traps, those helped within 5 s`,
        figure: `${helped.length}, ${passed.length} to a pass; median ${rounded(median(times))} s, most ${rounded(Math.max(...times))}`,
        reach: 'nine in ten',
        isMet: helped.length >= 0.9 * asked.length,
      },
    ],
  };
});
