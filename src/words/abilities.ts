import type { Action, Design } from '../orders/order.ts';
import type { Level } from '../run/level.ts';
import {
  ATTACK_POWER,
  BUILD_POWER,
  countParts,
  DISMANTLE_POWER,
  HARVEST_POWER,
  HEAL_POWER,
  PART_HITS,
  type Part,
  RANGED_ATTACK_POWER,
  REPAIR_POWER,
  SPAWN_TICKS_PER_PART,
  ticksPerTile,
  UPGRADE_POWER,
} from '../world/stats/body.ts';
import { type Message, msg } from './message.ts';

export interface Ability {
  readonly name: Action | 'health' | 'empty' | 'spawn' | 'count';
  readonly value: number;
  readonly words: Message;
}

type Rate = readonly [card: Action, part: Part, power: number, words: (rate: number) => Message];

const RATES: readonly Rate[] = [
  ['harvest', 'work', HARVEST_POWER, (rate) => msg('harvests {rate} a tick', { rate })],
  ['build', 'work', BUILD_POWER, (rate) => msg('builds {rate} a tick', { rate })],
  ['upgrade', 'work', UPGRADE_POWER, (rate) => msg('upgrades {rate} a tick', { rate })],
  ['repair', 'work', REPAIR_POWER, (rate) => msg('repairs {rate, number} a tick', { rate })],
  [
    'dismantle',
    'work',
    DISMANTLE_POWER,
    (rate) => msg('dismantles {rate, number} a tick', { rate }),
  ],
  ['attack', 'attack', ATTACK_POWER, (rate) => msg('{rate, number} damage a tick', { rate })],
  [
    'shoot',
    'ranged_attack',
    RANGED_ATTACK_POWER,
    (rate) => msg('{rate} damage a tick at range', { rate }),
  ],
  ['heal', 'heal', HEAL_POWER, (rate) => msg('heals {rate} a tick', { rate })],
];

/** Work that spends energy needs something to hold it in. */
const SPENDING: readonly Action[] = ['build', 'upgrade', 'repair'];

/** What a design's parts give it, of all that has a use in the level. */
export function abilitiesOf(
  { offer, foes, objects }: Level,
  { name, body, orders, count }: Design,
): Ability[] {
  const abilities: Ability[] = [];
  const carries = body.includes('carry');
  for (const [card, part, power, words] of RATES) {
    const value = countParts(body, part) * power;
    // Work parts can do so much that mending and dismantling are told only once they are asked for.
    const isCommon = card !== 'repair' && card !== 'dismantle' && offer.cards.includes(card);
    const hasUse = isCommon || orders.some(({ action }) => action === card);
    if (value > 0 && hasUse && (carries || !SPENDING.includes(card)))
      abilities.push({ name: card, value, words: words(value) });
  }
  if (body.length === 0) return abilities;
  if (foes?.length || objects.some((each) => 'owner' in each && each.owner === 'foe')) {
    const value = body.length * PART_HITS;
    abilities.push({ name: 'health', value, words: msg('{value, number} health', { value }) });
  }
  const pace = ticksPerTile(body, '.', false);
  if (offer.parts.length > 0 && pace < ticksPerTile(body, '.', true)) {
    const words = msg('{pace, plural, one {# tick} other {# ticks}} a tile when empty', { pace });
    abilities.push({ name: 'empty', value: pace, words });
  }
  const standing = objects.filter(
    (each) => each.type === 'creep' && !each.owner && each.design === name,
  );
  if (count > standing.length) {
    const value = body.length * SPAWN_TICKS_PER_PART;
    abilities.push({ name: 'spawn', value, words: msg('{value} ticks to spawn', { value }) });
    abilities.push({ name: 'count', value: count, words: msg('{count} kept alive', { count }) });
  }
  return abilities;
}
