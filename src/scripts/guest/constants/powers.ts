import { prefixed, rows } from './tables.ts';

const FIELDS = ['cooldown', 'duration', 'range', 'ops', 'effect', 'period', 'energy'];

/** In the order of their numbers: a name, the level that first allows it, and then `FIELDS`. */
const POWERS = rows(`
  GENERATE_OPS 0 50 - - - 1,2,4,6,8
  OPERATE_SPAWN 0 300 1000 3 100 0.9,0.7,0.5,0.35,0.2
  OPERATE_TOWER 0 10 100 3 10 1.1,1.2,1.3,1.4,1.5
  OPERATE_STORAGE 0 800 1000 3 100 5e5,1e6,2e6,4e6,7e6
  OPERATE_LAB 0 50 1000 3 10 2,4,6,8,10
  OPERATE_EXTENSION 0 50 - 3 2 0.2,0.4,0.6,0.8,1
  OPERATE_OBSERVER 0 400 200,400,600,800,1000 3 10
  OPERATE_TERMINAL 0 500 1000 3 100 0.9,0.8,0.7,0.6,0.5
  DISRUPT_SPAWN 0 5 1,2,3,4,5 20 10
  DISRUPT_TOWER 0 0 5 50 10 0.9,0.8,0.7,0.6,0.5
  DISRUPT_SOURCE 0 100 100,200,300,400,500 3 100
  SHIELD 0 20 50 - - 5000,10000,15000,20000,25000 - 100
  REGEN_SOURCE 10 100 300 3 - 50,100,150,200,250 15
  REGEN_MINERAL 10 100 100 3 - 2,4,6,8,10 10
  DISRUPT_TERMINAL 20 8 10 50 50,40,30,20,10
  OPERATE_POWER 10 800 1000 3 200 1,2,3,4,5
  FORTIFY 0 5 1,2,3,4,5 3 5
  OPERATE_CONTROLLER 20 800 1000 3 200 10,20,30,40,50
  OPERATE_FACTORY 0 800 1000 3 100
`);

const LEVELS: Readonly<Record<string, number[]>> = {
  0: [0, 2, 7, 14, 22],
  10: [10, 11, 12, 14, 22],
  20: [20, 21, 22, 23, 24],
};

function describe([, first = '', ...figures]: string[]): object {
  const known = figures.flatMap((text, index) =>
    text === '-'
      ? []
      : [[FIELDS[index], text.includes(',') ? text.split(',').map(Number) : Number(text)]],
  );
  return { className: 'operator', level: LEVELS[first], ...Object.fromEntries(known) };
}

const HOUR = 3_600_000;

export const POWER_CONSTANTS = prefixed({
  PWR: Object.fromEntries(POWERS.map(([name], index) => [name, index + 1])),
  POWER: {
    INFO: Object.fromEntries(POWERS.map((row, index) => [index + 1, describe(row)])),
    CLASS: { OPERATOR: 'operator' },
    LEVEL_MULTIPLY: 1000,
    LEVEL_POW: 2,
  },
  POWER_BANK: {
    HITS: 2e6,
    CAPACITY_MIN: 500,
    CAPACITY_MAX: 5000,
    CAPACITY_CRIT: 0.3,
    DECAY: 5000,
    HIT_BACK: 0.5,
    RESPAWN_TIME: 50_000,
  },
  POWER_CREEP: {
    SPAWN_COOLDOWN: 8 * HOUR,
    DELETE_COOLDOWN: 24 * HOUR,
    MAX_LEVEL: 25,
    LIFE_TIME: 5000,
  },
  POWER_SPAWN: { HITS: 5000, ENERGY_CAPACITY: 5000, POWER_CAPACITY: 100, ENERGY_RATIO: 50 },
});
