// The figures of things that a one-room world lacks. Scripts read them while they load.
import { byLevel, counted, prefixed } from './tables.ts';

const DAY = 86_400_000;
const ACCOUNT_GOODS = {
  SUBSCRIPTION_TOKEN: 'token',
  CPU_UNLOCK: 'cpuUnlock',
  PIXEL: 'pixel',
  ACCESS_KEY: 'accessKey',
};
const SIGN = 'This area is set aside.';

export const AFAR = {
  ...ACCOUNT_GOODS,
  INTERSHARD_RESOURCES: Object.values(ACCOUNT_GOODS),
  FLAGS_LIMIT: 10_000,
  INVADERS_ENERGY_GOAL: 100_000,
  PIXEL_CPU_COST: 10_000,
  SYSTEM_USERNAME: 'Screeps',
  ...prefixed({
    DENSITY: counted(1, 'LOW MODERATE HIGH ULTRA'),
    DEPOSIT: { DECAY_TIME: 50_000, EXHAUST_MULTIPLY: 0.001, EXHAUST_POW: 1.2 },
    EFFECT: counted(1001, 'INVULNERABILITY COLLAPSE_TIMER'),
    EXTRACTOR: { HITS: 500, COOLDOWN: 5 },
    FACTORY: { HITS: 1000, CAPACITY: 50_000 },
    GCL: { MULTIPLY: 1e6, NOVICE: 3, POW: 2.4 },
    INVADER_CORE: {
      HITS: 100_000,
      CONTROLLER_DOWNGRADE: 5000,
      CONTROLLER_POWER: 2,
      CREEP_SPAWN_TIME: byLevel(0, [0, 0, 6, 3, 2, 1]),
      EXPAND_TIME: byLevel(1, [4000, 3500, 3000, 2500, 2000]),
    },
    LAB: {
      HITS: 500,
      COOLDOWN: 10,
      ENERGY_CAPACITY: 2000,
      MINERAL_CAPACITY: 3000,
      REACTION_AMOUNT: 5,
    },
    LAB_BOOST: { ENERGY: 20, MINERAL: 30 },
    LAB_UNBOOST: { ENERGY: 0, MINERAL: 15 },
    MARKET: { FEE: 0.05, MAX_ORDERS: 300, ORDER_LIFE_TIME: 30 * DAY },
    MINERAL: {
      DENSITY: byLevel(1, [15_000, 35_000, 70_000, 100_000]),
      DENSITY_CHANGE: 0.05,
      DENSITY_PROBABILITY: byLevel(1, [0.1, 0.5, 0.9, 1]),
      MIN_AMOUNT: Object.fromEntries([...'HOLKZUX'].map((symbol) => [symbol, 35_000])),
      RANDOM_FACTOR: 2,
      REGEN_TIME: 50_000,
    },
    MODE: { SIMULATION: null, WORLD: null },
    NUKE: { DAMAGE: { 0: 1e7, 2: 5e6 }, LAND_TIME: 50_000, RANGE: 10 },
    NUKER: { HITS: 1000, COOLDOWN: 100_000, ENERGY_CAPACITY: 300_000, GHODIUM_CAPACITY: 5000 },
    OBSERVER: { HITS: 500, RANGE: 10 },
    ORDER: { BUY: 'buy', SELL: 'sell' },
    PORTAL: { DECAY: 30_000, MIN_TIMEOUT: 12 * DAY, MAX_TIMEOUT: 22 * DAY, UNSTABLE: 10 * DAY },
    SAFE_MODE: { COOLDOWN: 50_000, COST: 1000, DURATION: 20_000 },
    SIGN: { NOVICE_AREA: SIGN, PLANNED_AREA: SIGN, RESPAWN_AREA: SIGN },
    STRONGHOLD: { DECAY_TICKS: 75_000, RAMPART_HITS: byLevel(0, [0, 1e5, 2e5, 5e5, 1e6, 2e6]) },
    TERMINAL: { HITS: 3000, CAPACITY: 300_000, COOLDOWN: 10, MIN_SEND: 100, SEND_COST: 0.1 },
    WORLD: { WIDTH: 202, HEIGHT: 202 },
  }),
};
