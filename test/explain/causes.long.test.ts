import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { run as runPlan } from '../../src/engine/engine.ts';
import { MOST_RUNS } from '../../src/explain/causes/investigate.ts';
import { playWhatIf } from '../../src/explain/causes/what-if.ts';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import { shareOf } from '../../src/run/goals.ts';
import { worded } from '../words/worded.ts';
import { told } from './told.ts';

const TRAPS = 'test/solutions/traps';

/** A level's starter, or one of its traps. */
function load(name: string) {
  const level = campaignLevel(name.split('.')[0]);
  const isTrap = name.includes('.');
  const plan = isTrap ? parsePlan(readFileSync(`${TRAPS}/${name}.json`, 'utf8')) : level.starter;
  return { level, plan };
}

const TOWER = 'Sapper took a way that the tower at 13, 8 covers.';
const QUEEN = 'Queen is too slow to keep away from Hound 2.';
const CART = 'Cart lost about 55% of its time in the swamp.';
const DRY = 'The source was empty for about 65% of the run.';
const OPEN = 'Guard fought in the open, with no rampart to take the blows.';
const LINGERS = 'Porter went on filling up when it already had the 200 energy.';
const RAIDERS = 'The raiders got through too quickly for the tower to shoot them all.';
const BUILDER = 'Builder works too slowly, with 1 work part.';
const HEAVY = 'Upgrader is heavy for its move parts, and rested for about 70% of its time.';
const MINER = 'Miner works too slowly, with 2 work parts.';
const TUNNEL = 'The tunnel at 11, 6 wore out and caved in at tick 388.';

/** The plan, the problem that is named, and the trial if the first is not lost. */
const LOSSES: [string, string | null, number?][] = [
  ['back-door', TOWER],
  ['back-door.front-gate', TOWER],
  ['back-door.unarmed', 'Sapper had no weapon to fight off Warden 1.'],
  ['bait', QUEEN],
  ['bait.a-dash-for-it', QUEEN],
  ['bait.too-quick-to-follow', null],
  ['bait.too-slow-to-hatch', 'Bait 1 was still in the spawn, which takes 78 ticks to make it.'],
  ['bucket-chain', CART],
  ['bucket-chain.no-pins', CART],
  ['dig-and-carry', null],
  [
    'dig-and-carry.container-beside-the-miner',
    'Miner spilt its energy on the ground, where nobody collects it.',
  ],
  ['dry-spell', DRY],
  ['dry-spell.no-chip', DRY],
  ['first-guard', OPEN],
  ['first-guard.more-attack', OPEN],
  ['first-harvest', 'No design has a Deliver card.'],
  ['full-load', 'Porter set off with only 133 energy, though it has room for all 200.'],
  ['full-load.deliver-last', LINGERS],
  ['full-load.filled-to-the-brim', LINGERS],
  ['hungry-tower', 'The tower had run out of energy.'],
  ['hungry-tower.links-without-send', 'The links were never told to send any energy.'],
  ['keep-away', 'Archer did not try to keep away from Ogre 1, and is too slow to.'],
  ['keep-away.standing-its-ground', 'Archer did not try to keep away from Ogre 1.'],
  ['keep-away.too-slow-to-flee', 'Archer is too slow to keep away from Ogre 1.'],
  ['long-way-round', RAIDERS],
  ['long-way-round.sealed-off', RAIDERS],
  ['long-way-round.straight-way-closed', RAIDERS],
  ['long-way-round.through-the-swamp', RAIDERS],
  ['made-to-measure', BUILDER],
  ['made-to-measure.more-carry', BUILDER],
  ['make-way', 'Seedling works too slowly, with 1 work part.'],
  [
    'make-way.nobody-retires',
    'Giant had to wait for a seat at the source, which Seedling had taken.',
  ],
  ['many-hands', 'The work is too much for one Worker.'],
  [
    'many-hands.deliver-last',
    'Worker never got as far as its Deliver card, because Upgrade comes first.',
  ],
  [
    'many-hands.nobody-fills-the-spawn',
    'Worker costs 400 but the spawn can only reach 300 while no creep fills it.',
  ],
  ['mud-road', 'Harvester lost about 40% of its time in the swamp.'],
  ['new-hive', 'Worker lost about 30% of its time in the swamp.'],
  ['new-hive.more-of-the-same', 'Worker lost about 25% of its time in the swamp.'],
  ['room-service', HEAVY],
  ['room-service.more-upgraders', 'Upgrader lost about 25% of its time in the swamp.'],
  ['room-service.no-chips', HEAVY],
  ['room-to-grow', 'Worker works too slowly, with 1 work part.'],
  ['room-to-grow.no-extensions', 'Worker works too slowly, with 2 work parts.'],
  [
    'room-to-grow.nobody-fills-them',
    'Worker costs 600 but the spawn can only reach 300 while no creep fills it.',
  ],
  ['rooted', MINER],
  ['rooted.two-haulers', MINER],
  ['rooted.two-miners', MINER],
  ['short-cut', '1,825 energy went into sites or repairs that the goal does not count.'],
  ['short-cut.no-building', 'Worker lost about 55% of its time in the swamp.'],
  ['spoilage', '892 energy rotted on the ground.'],
  ['spoilage.more-haulers', '712 energy rotted on the ground.'],
  ['stitch-in-time', TUNNEL],
  [
    'stitch-in-time.mended-until-whole',
    'Mason never got as far as its Build card, because Repair comes first.',
  ],
  ['stitch-in-time.nearest-road', TUNNEL],
  ['windfall', 'Gatherer never got as far as its Pick up card, because Harvest comes first.'],
  ['wrong-turn', 'Hauler took 300 energy to places that the goal does not count.'],
  ['wrong-turn.no-pin', 'Hauler lost about 60% of its time in the swamp.'],
  ['wrong-turn.only-the-miners-container', DRY, 1],
];

function endOf(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

describe('the cause of a loss in the campaign', () => {
  it.each(LOSSES.map(([name, problem, trial = 0]) => ({ name, problem, trial })))(
    'is the true one in $name, and its what-if bears it out',
    ({ name, problem, trial }) => {
      const { level, plan } = load(name);
      const { run, last, finding, tried } = told(level, plan, trial);
      expect(last.outcome).toBe('lost');
      expect(worded(finding?.problem ?? null)).toBe(problem);
      expect(tried.length).toBeLessThanOrEqual(MOST_RUNS);
      if (!finding) return;
      const { whatIf } = tried.find((each) => each.problem === finding.problem);
      const end = endOf(playWhatIf(run, whatIf));
      const [before, after] = [last, end].map((each) => Math.floor(100 * shareOf(run.goal, each)));
      const isWon = end.outcome === 'won';
      expect(isWon || after - before >= 10).toBe(true);
      expect(worded(finding.proof)).toContain(
        isWon ? `win at tick ${end.world.tick}.` : `${after}% of the goal, not ${before}%.`,
      );
    },
  );

  it('is pinned for every trap', () => {
    const traps = readdirSync(TRAPS).filter((file) => file.endsWith('.json'));
    expect(LOSSES.map(([name]) => `${name}.json`)).toEqual(expect.arrayContaining(traps));
  });
});

describe('the facts', () => {
  function factsOf(name: string, ticks?: number) {
    const { level, plan } = load(name);
    return worded(runTrial(level, plan, 0, { ticks }).cause);
  }

  it('name the worker that did nothing while the defence fell', () => {
    expect(factsOf('hungry-tower.links-without-send')).toMatch(
      /was destroyed by .*\. Porter stood idle nearly all the time\.$/,
    );
  });

  it('do not blame a creep that has no cards to follow', () => {
    expect(factsOf('bait')).toMatch(/^Queen 1 was killed by Hound \d\.$/);
  });

  it('do not speak of the price of the next creep after a killing', () => {
    expect(factsOf('keep-away.standing-its-ground')).toMatch(/Archer 1 was killed by Ogre 1\.$/);
    expect(factsOf('back-door')).toMatch(/Sapper 1 was killed by the foe’s tower\.$/);
    expect(factsOf('back-door', 200)).toBe(
      'Sapper 1 was killed by the foe’s tower. No creep is left, and no other is being made.',
    );
  });

  it('hold no guess', () => {
    expect(factsOf('full-load')).toBe('133 of 200 energy was delivered by tick 95.');
  });
});

it('gives the engine the facts and then the cause, and tells no problem twice', async () => {
  const { trials } = await runPlan(campaignLevel('first-harvest'));
  expect(JSON.parse(JSON.stringify(trials[0])).cause).toBe(
    '0 of 100 energy was delivered by tick 150. No design has a Deliver card. Without that problem, the plan would win at tick 70.',
  );
});
