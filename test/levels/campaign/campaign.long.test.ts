import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runTrial } from '../../../src/explain/trial-summary.ts';
import { starsFor } from '../../../src/game/saves/progress.ts';
import { CAMPAIGN_IDS, CHAPTERS, campaignLevel } from '../../../src/levels/campaign.ts';
import { planProblems } from '../../../src/levels/checks/plan-problems.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { wavesOf } from '../../../src/run/raids.ts';
import { scoreNames } from '../../../src/run/scores/scores.ts';
import { setUp, startingWorld } from '../../../src/run/setup/setup.ts';
import { createSimulation } from '../../../src/run/simulation.ts';
import { hashWorld } from '../../../src/world/state/hash.ts';
import { spawnEnergy } from '../../../src/world/state/stores.ts';
import { bodyCost } from '../../../src/world/stats/body.ts';
import { passingScriptScores, runScriptTrial } from '../../solutions/script-trials.ts';
import { passingScores, storedNames, storedPlan } from '../../solutions/stored-plans.ts';

const LEVELS = new URL('../../../src/levels/campaign/', import.meta.url);
const SOLUTIONS = new URL('../../solutions/', import.meta.url);
/** Whole runs on a busy machine. */
const PATIENT = { timeout: 120_000 };

const isScripted = (id) => campaignLevel(id).starter.script !== undefined;

async function starsOf(level, plan) {
  const scores = await (plan.script ? passingScriptScores : passingScores)(level, plan);
  return scores && starsFor(level, plan, scores);
}

const played = new Map();

/** The stars of each stored plan of a level; null for one that does not pass. */
function storedStars(id) {
  if (!played.has(id)) {
    const stars = storedNames(id).map((name) => starsOf(campaignLevel(id), storedPlan(name)));
    played.set(id, Promise.all(stars));
  }
  return played.get(id);
}

describe('the campaign', PATIENT, () => {
  it('lists every level file once, and each file is named after its id', () => {
    const files = readdirSync(LEVELS);
    const ids = files.map((file) => parseLevel(readFileSync(new URL(file, LEVELS), 'utf8')).id);
    expect(ids.map((id) => `${id}.json`)).toEqual(files);
    expect(ids.toSorted()).toEqual(CAMPAIGN_IDS.toSorted());
  });

  it('plays every stored plan', () => {
    const files = readdirSync(SOLUTIONS).filter((file) => file.endsWith('.json'));
    const names = CAMPAIGN_IDS.flatMap(storedNames);
    expect(files.toSorted()).toEqual(names.map((name) => `${name}.json`).toSorted());
  });

  it('uses every goal, links, and limits', () => {
    const levels = CAMPAIGN_IDS.map(campaignLevel);
    expect(new Set(levels.map(({ goal }) => goal.type))).toEqual(
      new Set(['deliver', 'upgrade', 'build', 'survive', 'escort', 'destroy']),
    );
    expect(levels.some(({ offer }) => offer.cards.includes('send'))).toBe(true);
    expect(levels.filter(({ limits }) => limits).length).toBeGreaterThanOrEqual(2);
  });

  it('needs more than one plan for all the stars in most card levels after the first chapter', async () => {
    const ids = CHAPTERS.slice(1)
      .flatMap((chapter) => chapter.ids)
      .filter((id) => !isScripted(id));
    const levels = await Promise.all(ids.map(storedStars));
    const torn = levels.filter((plans) => plans.every((stars) => stars?.length < 3));
    expect(torn.length).toBeGreaterThan(ids.length / 2);
  });
});

describe.each(CAMPAIGN_IDS)('%s', PATIENT, (id) => {
  const level = campaignLevel(id);
  const scoresOnOffer = isScripted(id) ? ['ticks', 'cost'] : scoreNames(level);

  it('says at most two sentences, and keeps two or three hints', () => {
    for (const text of [level.text, ...level.hints]) {
      // A dot in code, as in `creep.memory`, ends no sentence.
      const prose = isScripted(id) ? text.replace(/\b\.\b/g, '') : text;
      expect(prose).toMatch(/^([^.?!]+[.?!]){1,2}$/);
    }
    expect(level.text.length).toBeLessThanOrEqual(110);
    expect([2, 3]).toContain(level.hints.length);
  });

  it('has a room that is closed by rock and fits a phone', () => {
    const { terrain } = level;
    const border = [terrain[0], terrain.at(-1), ...terrain.map((row) => row[0] + row.at(-1))];
    expect(border.join('')).toMatch(/^#+$/);
    expect(terrain[0].length).toBeLessThanOrEqual(24);
    expect(terrain.length).toBeLessThanOrEqual(16);
    expect(terrain[0].length).toBeGreaterThan(terrain.length);
  });

  it('has three trials that really differ', async () => {
    if (!level.raids) {
      const starts = [0, 1, 2].map((trial) =>
        hashWorld(startingWorld(level, level.starter, trial)),
      );
      expect(new Set(starts).size).toBe(3);
      return;
    }
    const trials = [0, 1, 2].map((trial) => wavesOf(level, trial));
    const differ = (pick) => new Set(trials.map((waves) => JSON.stringify(waves.map(pick)))).size;
    expect(differ(({ at }) => at)).toBe(3);
    expect(differ(({ tick }) => tick)).toBeGreaterThan(1);
    const ticks = Math.max(...trials.flat().map(({ tick }) => tick)) + 1;
    const plan = storedPlan(id);
    const results = await Promise.all(
      [0, 1, 2].map((trial) =>
        plan.script
          ? runScriptTrial(level, plan, trial, ticks)
          : runTrial(level, plan, trial, { ticks }),
      ),
    );
    expect(new Set(results.map(({ hash }) => hash)).size).toBe(3);
  });

  it('has a sound starter plan that does not pass', async () => {
    const { world, faults } = setUp(level, level.starter, 0);
    const price = spawnEnergy(world, 'me').capacity || Infinity;
    expect([...planProblems(level, level.starter), ...faults]).toEqual([]);
    expect(level.starter.designs.filter(({ body }) => bodyCost(body) > price)).toEqual([]);
    expect(await starsOf(level, level.starter)).toBeNull();
  });

  it.each(isScripted(id) ? [0, 1, 2] : [])(
    'offers no cards, and starts from code that loses trial %i without an error',
    async (trial) => {
      expect(level.offer.cards).toEqual([]);
      const result = await runScriptTrial(level, level.starter, trial);
      expect(result).toMatchObject({ outcome: 'lost', errors: [] });
    },
  );

  it.each(storedNames(id))('is passed by the plan %s, whole and within the offer', async (name) => {
    const plan = storedPlan(name);
    expect([...planProblems(level, plan), ...createSimulation(level, plan, 0).faults]).toEqual([]);
    expect(plan.script !== undefined).toBe(isScripted(id));
    expect((await storedStars(id))[storedNames(id).indexOf(name)]).not.toBeNull();
  });

  it('has a stored plan for every par', async () => {
    expect(new Set((await storedStars(id)).flat())).toEqual(new Set(scoresOnOffer));
  });

  const previous = CAMPAIGN_IDS[CAMPAIGN_IDS.indexOf(id) - 1];
  it.each(previous ? storedNames(previous) : [])(
    'withholds a star from the designs of %s',
    async (name) => {
      const { designs, script } = storedPlan(name);
      const plan = { ...level.starter, designs, script };
      expect((await starsOf(level, plan))?.length ?? 0).toBeLessThan(scoresOnOffer.length);
    },
  );
});
