/** A room of our own with no symmetry, so that a swap of x and y shows. */
export const ROWS = Array.from({ length: 50 }, (_, y) =>
  Array.from({ length: 50 }, (_, x) => {
    if (x === 0 || y === 49 || (x > 30 && x < 38 && y > 4 && y < 9)) return '#';
    return x > 5 && x < 10 && y > 20 && y < 33 ? '~' : '.';
  }).join(''),
);

export const SOURCES = [
  { x: 31, y: 8 },
  { x: 4, y: 40 },
];
export const CONTROLLER = { x: 40, y: 22 };
export const SPAWN = { x: 20, y: 15 };

const tilesOf = (glyph) =>
  ROWS.flatMap((row, y) => [...row].flatMap((each, x) => (each === glyph ? { x, y } : [])));

// The west wall stands in swamp, which makes it a 3.
export const DIGIT_ROWS = ROWS.map((row) =>
  [...row].map((glyph, x) => (x === 0 ? 3 : '.#~'.indexOf(glyph))).join(''),
);
export const DIGITS = DIGIT_ROWS.join('');

const room = 'E4S7';
const typed = (type, tiles, more = {}) => tiles.map((tile) => ({ ...more, type, ...tile }));

export const JSON_FORMS = {
  'api-encoded': { ok: 1, terrain: [{ _id: '0', room, terrain: DIGITS, type: 'terrain' }] },
  'api-sparse': {
    ok: 1,
    terrain: [
      ...typed('wall', tilesOf('#'), { room }),
      ...typed('swamp', [...tilesOf('~'), { x: 0, y: 3 }], { room }),
    ],
  },
  'room-objects': {
    room,
    terrain: DIGITS,
    objects: [
      ...typed('controller', [CONTROLLER]),
      ...typed('source', SOURCES),
      ...typed('spawn', [SPAWN]),
    ],
  },
  planner: {
    name: '',
    shard: '',
    rcl: 2,
    buildings: { spawn: [SPAWN] },
    roomFeatures: {
      wall: tilesOf('#'),
      swamp: tilesOf('~'),
      source: SOURCES,
      controller: [CONTROLLER],
      K: [{ x: 9, y: 3 }],
    },
  },
  'planner-pos': { name: room, shard: 'shard1', rcl: '2', buildings: { spawn: { pos: [SPAWN] } } },
  'planner-strings': { rcl: 2, structures: { spawn: [`${SPAWN.x}-${SPAWN.y}`] } },
  'row-list': ROWS,
};

/** The room as the text of a file, in each form. */
export const FORMS = {
  digits: `${DIGITS}\n`,
  'digit-rows': `${DIGIT_ROWS.join('\n')}\n`,
  'glyph-rows': `${ROWS.join('\n')}\n`,
  ...Object.fromEntries(
    Object.entries(JSON_FORMS).map(([name, data]) => [name, JSON.stringify(data, null, 1)]),
  ),
};
