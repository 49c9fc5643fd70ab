import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import { worded } from '../words/worded.ts';

const trap = (name) => parsePlan(readFileSync(`test/solutions/traps/${name}.json`, 'utf8'));
const causeOf = (id, plan) => worded(runTrial(campaignLevel(id), plan, 0)).cause;

it('names the worker that did nothing while the defence fell', () => {
  expect(causeOf('hungry-tower', trap('hungry-tower.links-without-send'))).toMatch(
    /was destroyed by .*\. Porter stood idle nearly all the time\.$/,
  );
});

it('does not blame a creep that has no cards to follow', () => {
  expect(causeOf('bait', campaignLevel('bait').starter)).toMatch(
    /^Queen 1 was killed by Hound \d\.$/,
  );
});

it('does not speak of a creep’s price when the level allows no more creeps', () => {
  expect(causeOf('keep-away', trap('keep-away.standing-its-ground'))).toMatch(
    /Archer cannot be made within the limit on creeps\.$/,
  );
});
