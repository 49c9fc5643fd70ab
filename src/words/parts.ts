import { DEED_RANGE } from '../world/intents/checks.ts';
import {
  ATTACK_POWER,
  CARRY_CAPACITY,
  HARVEST_POWER,
  HEAL_POWER,
  type Part,
  RANGED_ATTACK_POWER,
  RANGED_HEAL_POWER,
} from '../world/stats/body.ts';
import { type Message, msg } from './message.ts';

export const PART_HELP: Readonly<Record<Part, Message>> = {
  work: msg('Harvests {energy} energy a tick, and builds, repairs and upgrades.', {
    energy: HARVEST_POWER,
  }),
  carry: msg('Holds {energy} energy. Weighs nothing while empty.', { energy: CARRY_CAPACITY }),
  move: msg('Carries one other part at full speed on plain ground, or two on a road.'),
  attack: msg('Deals {hits} damage to a neighbour.', { hits: ATTACK_POWER }),
  ranged_attack: msg('Deals {hits} damage up to {range} tiles away.', {
    hits: RANGED_ATTACK_POWER,
    range: DEED_RANGE.rangedAttack,
  }),
  heal: msg('Heals {hits} hits on a neighbour, or {fewer} up to {range} tiles away.', {
    hits: HEAL_POWER,
    fewer: RANGED_HEAL_POWER,
    range: DEED_RANGE.rangedHeal,
  }),
  tough: msg('Cheap hits, and nothing else.'),
};
