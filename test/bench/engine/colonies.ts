// The work of the `runs` row: colonies such as players make, each with its plan as the starter.
import { building, design, sketch } from '../../run/sketch.ts';
import { RIDGES, times } from '../rooms.ts';

const VALLEY = `
  ##############################
  ####......########.....#######
  ##..........####.........~~###
  #..S.........##..........~~~.#
  #...B=...................~~..#
  #.....=.......X.X............#
  #......=.....X.X.X.....##....#
  #~~.....=======.H.....####...#
  #~~~...........=.X.X..####...#
  ##~~....###....=..X....##....#
  ###....#####...=.T...........#
  ###....#####...==............#
  ##......###...=..=....~~~....#
  #............=....=..~~~~~...#
  #...........=......=..~~~....#
  #....B======........==B......#
  #...S.........##........K...##
  ##...........####..........###
  ####.......########.....######
  ##############################`;

const site = (structureType, x, y) => ({ type: 'constructionSite', structureType, x, y });
const foeWithin = (range) => [{ test: 'foe', is: 'below', value: range + 1 }];
const toSpawn = { action: 'deliver', kind: 'spawn' };

const miners = (count) => design('Miner', 'WWWWWM', ['harvest'], count);
const haulers = (count) => design('Hauler', 'CCCCMM', ['pickup', 'take', 'deliver'], count);
const upgraders = (count) => design('Upgrader', 'WWCMM', ['take', 'upgrade'], count);
const builders = (count) =>
  design('Builder', 'WCCMM', ['take', 'build', 'repair', 'upgrade'], count);
const workers = (count) =>
  design('Worker', 'WCMM', ['harvest', 'deliver', 'build', 'upgrade'], count);
const guards = (count) =>
  design('Guard', 'TTAAMMM', ['attack', { action: 'goto', kind: 'tower' }], count);
const TOWERS = building('tower', ['attack', 'heal', 'repair']);

const FOES = [design('Raider', 'TTTAAMMMM', ['attack']), design('Archer', 'TRMM', ['shoot'])];

function raids(ticks, from) {
  return ticks.flatMap((tick) => [
    { tick, design: 'Raider', count: 3, from, spread: 10 },
    { tick, design: 'Archer', count: 2, from, spread: 10 },
  ]);
}

const TRIALS = [{ seed: 1 }, { seed: 2, spawnEnergy: 200 }, { seed: 3, sourceEnergy: 1500 }];

/** No goal is reached early, so every trial lasts for `ticks`. */
function colony(name, ticks, picture, { level, ...options }) {
  const goal = level?.raids ? { type: 'survive' } : { type: 'upgrade', level: 8 };
  return sketch(picture, {
    legend: { X: { energy: 50 }, T: { energy: 600 } },
    ...options,
    level: {
      name,
      text: name,
      goal,
      tickLimit: ticks,
      controllerLevel: 5,
      trials: TRIALS,
      ...level,
    },
  }).level;
}

/** The tiles from one corner to the next, each leg straight or diagonal. */
function track(...corners) {
  return corners.slice(1).flatMap(([toX, toY], leg) => {
    const [x, y] = corners[leg];
    return times(Math.max(Math.abs(toX - x), Math.abs(toY - y)), (step) => [
      x + step * Math.sign(toX - x),
      y + step * Math.sign(toY - y),
    ]);
  });
}

function highlands() {
  const rows = RIDGES.map((row) => [...row]);
  const draw = (glyph, tiles) => {
    for (const [x, y] of tiles) rows[y][x] = glyph;
  };
  draw('=', track([8, 9], [16, 9], [24, 17], [24, 32], [11, 32], [7, 36], [7, 40]));
  draw('=', track([25, 21], [33, 21], [40, 14], [40, 10]));
  draw('=', track([25, 32], [33, 32], [39, 38]));
  draw(
    'X',
    times(20, (index) => [
      16 + (index % 3) * 2 + (Math.floor(index / 3) % 2),
      22 + Math.floor(index / 3),
    ]),
  );
  const landmarks = {
    S: '6,8 6,41 41,8',
    B: '7,9 7,40 40,9 39,38',
    T: '26,19 26,30',
    H: '25,25',
    G: '26,27',
    K: '41,40',
  };
  for (const [glyph, tiles] of Object.entries(landmarks)) {
    draw(
      glyph,
      tiles.split(' ').map((tile) => tile.split(',')),
    );
  }
  return rows.map((row) => row.join('')).join('\n');
}

export const COLONIES = [
  colony('6 workers, 30×20', 1000, VALLEY.replace(/[=BXT]/g, '.'), {
    designs: [workers(6)],
    extra: [site('extension', 14, 5), site('extension', 16, 5)],
  }),
  colony('12 miners, haulers and others, 30×20', 1500, VALLEY, {
    designs: [miners(2), haulers(4), upgraders(4), builders(2)],
    extra: [site('extension', 18, 5), ...times(5, (index) => site('road', 17 + index, 4))],
  }),
  colony('28 miners, haulers and others, 50×50', 3000, highlands(), {
    designs: [workers(2), miners(3), haulers(9), upgraders(10), builders(4), TOWERS],
    extra: times(4, (index) => site('extension', 18 + 2 * index, 34)),
  }),
  colony('8 creeps and a tower, 3 raids, 30×20', 700, VALLEY, {
    designs: [guards(3), workers(5), TOWERS],
    foes: FOES,
    level: {
      raids: raids(
        [150, 350, 550],
        [
          { x: 22, y: 1 },
          { x: 28, y: 12 },
          { x: 21, y: 18 },
        ],
      ),
    },
  }),
  colony('19 creeps and 2 towers, 4 raids, 50×50', 1500, highlands(), {
    designs: [
      design(
        'Worker',
        'WCMM',
        [{ action: 'flee', when: foeWithin(4) }, 'harvest', toSpawn, 'upgrade'],
        3,
      ),
      miners(3),
      haulers(6),
      guards(3),
      design('Sniper', 'RRMM', ['shoot', 'flee', { action: 'goto', kind: 'spawn' }], 2),
      upgraders(2),
      TOWERS,
    ],
    foes: FOES,
    extra: times(5, (index) => ({ type: 'rampart', x: 28, y: 23 + index })),
    level: {
      raids: raids(
        [500, 750, 1000, 1250],
        [
          { x: 24, y: 1 },
          { x: 48, y: 22 },
          { x: 24, y: 48 },
        ],
      ),
    },
  }),
];
