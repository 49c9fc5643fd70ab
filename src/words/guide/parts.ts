import { DEED_RANGE } from '../../world/intents/checks.ts';
import * as stats from '../../world/stats/body.ts';
import { type Message, msg } from '../message.ts';
import { PART_HELP } from '../parts.ts';
import { eachTick, energy, type Fact, type GuideEntry, hits, ticks, tiles } from './entry.ts';

const { FATIGUE_BY_FOOTING: FATIGUE } = stats;

const FACTS: Readonly<Record<stats.Part, readonly Fact[]>> = {
  work: [
    [msg('Harvests'), eachTick(energy(stats.HARVEST_POWER))],
    [msg('Builds'), eachTick(energy(stats.BUILD_POWER))],
    [msg('Upgrades'), eachTick(energy(stats.UPGRADE_POWER))],
    [msg('Repairs'), eachTick(hits(stats.REPAIR_POWER))],
    [msg('Dismantles'), eachTick(hits(stats.DISMANTLE_POWER))],
  ],
  carry: [[msg('Holds'), energy(stats.CARRY_CAPACITY)]],
  move: [[msg('Sheds'), eachTick(msg('{amount} fatigue', { amount: stats.MOVE_POWER }))]],
  attack: [
    [msg('Damage'), eachTick(hits(stats.ATTACK_POWER))],
    [msg('Range'), tiles(DEED_RANGE.attack)],
  ],
  ranged_attack: [
    [msg('Damage'), eachTick(hits(stats.RANGED_ATTACK_POWER))],
    [msg('Range'), tiles(DEED_RANGE.rangedAttack)],
  ],
  heal: [
    [msg('Heals a neighbour'), eachTick(hits(stats.HEAL_POWER))],
    [msg('Heals from afar'), eachTick(hits(stats.RANGED_HEAL_POWER))],
    [msg('Range'), tiles(DEED_RANGE.rangedHeal)],
  ],
  tough: [],
};

const NOTES: Readonly<Partial<Record<stats.Part, Message>>> = {
  move: msg(
    'With each step, every other part but an empty Carry adds fatigue: {road} on a road, {plain} on plain ground and {swamp} in a swamp. The creep rests until that is gone.',
    { road: FATIGUE['='], plain: FATIGUE['.'], swamp: FATIGUE['~'] },
  ),
  attack: msg('It also hits back at a neighbour that attacks it.'),
  tough: msg('Damage destroys a body’s parts from first to last, so put it first.'),
};

export function partEntry(part: stats.Part): GuideEntry {
  const note = NOTES[part];
  return {
    summary: PART_HELP[part],
    facts: [
      ...FACTS[part],
      [msg('Cost'), energy(stats.PART_COST[part])],
      [msg('Health'), hits(stats.PART_HITS)],
      [msg('Time to spawn'), ticks(stats.SPAWN_TICKS_PER_PART)],
    ],
    notes: note ? [note] : [],
  };
}
