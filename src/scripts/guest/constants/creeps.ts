import * as body from '../../../world/stats/body.ts';
import { prefixed } from './tables.ts';

const BODYPART_COST = { ...body.PART_COST, claim: 600 };

const BODYPARTS_ALL = 'move work carry attack ranged_attack tough heal claim'.split(' ');

export const CREEP_CONSTANTS = {
  ...Object.fromEntries(BODYPARTS_ALL.map((part) => [part.toUpperCase(), part])),
  BODYPARTS_ALL,
  BODYPART_COST,
  MAX_CREEP_SIZE: body.MAX_BODY_SIZE,
  CARRY_CAPACITY: body.CARRY_CAPACITY,
  ATTACK_POWER: body.ATTACK_POWER,
  BUILD_POWER: body.BUILD_POWER,
  HEAL_POWER: body.HEAL_POWER,
  UPGRADE_CONTROLLER_POWER: body.UPGRADE_POWER,
  ...prefixed({
    CREEP: {
      LIFE_TIME: body.CREEP_LIFE,
      SPAWN_TIME: body.SPAWN_TICKS_PER_PART,
      CLAIM_LIFE_TIME: 600,
      CORPSE_RATE: 0.2,
      PART_MAX_ENERGY: 125,
    },
    DISMANTLE: { POWER: body.DISMANTLE_POWER, COST: 1 / 200 },
    HARVEST: { POWER: body.HARVEST_POWER, MINERAL_POWER: 1, DEPOSIT_POWER: 1 },
    RANGED: { ATTACK_POWER: body.RANGED_ATTACK_POWER, HEAL_POWER: body.RANGED_HEAL_POWER },
    REPAIR: { POWER: body.REPAIR_POWER, COST: 1 / body.REPAIR_POWER },
    TOMBSTONE_DECAY: { PER_PART: 5, POWER_CREEP: 500 },
  }),
};
