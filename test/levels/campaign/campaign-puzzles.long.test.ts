import { describe, expect, it } from 'vitest';
import { runTrial } from '../../../src/explain/trial-summary.ts';
import { CAMPAIGN_IDS, campaignLevel } from '../../../src/levels/campaign.ts';
import { planProblems } from '../../../src/levels/checks/plan-problems.ts';
import { setUp } from '../../../src/run/setup/setup.ts';
import {
  levelOfTrap,
  passingScores,
  storedNames,
  storedPlan,
  trapNames,
} from '../../solutions/stored-plans.ts';

/** Whole runs on a busy machine. */
const PATIENT = { timeout: 120_000 };

const CARD_LEVELS = CAMPAIGN_IDS.filter((id) => !campaignLevel(id).starter.script);
/** The first three only teach the drags, and say what to do. */
const PUZZLES = CARD_LEVELS.slice(3);

const trialsOf = (level, plan) => [0, 1, 2].map((trial) => runTrial(level, plan, trial));

describe('the starter plan', PATIENT, () => {
  it.each(CARD_LEVELS)('loses every trial of %s', (id) => {
    const level = campaignLevel(id);
    const outcomes = trialsOf(level, level.starter).map(({ outcome }) => outcome);
    expect(outcomes).toEqual(['lost', 'lost', 'lost']);
  });
});

describe('a plan that only looks right', PATIENT, () => {
  it('is stored for every puzzle', () => {
    expect(new Set(trapNames().map(levelOfTrap))).toEqual(new Set(PUZZLES));
  });

  it.each(trapNames())('is within the offer, and does not pass: %s', (name) => {
    const [level, plan] = [campaignLevel(levelOfTrap(name)), storedPlan(name)];
    expect([...planProblems(level, plan), ...setUp(level, plan, 0).faults]).toEqual([]);
    expect(passingScores(level, plan)).toBeNull();
  });
});

describe('the trials in peacetime', PATIENT, () => {
  it.each(PUZZLES.filter((id) => !campaignLevel(id).foes))(
    'do not all give the same time in %s',
    (id) => {
      const level = campaignLevel(id);
      const isTested = (name) =>
        new Set(trialsOf(level, storedPlan(name)).map(({ tick }) => tick)).size > 1;
      expect(storedNames(id).some(isTested)).toBe(true);
    },
  );

  it('catch a plan that wins only the first, in wrong-turn', () => {
    const plan = storedPlan('traps/wrong-turn.only-the-miners-container');
    const outcomes = trialsOf(campaignLevel('wrong-turn'), plan).map(({ outcome }) => outcome);
    expect(outcomes).toEqual(['won', 'lost', 'lost']);
  });
});
