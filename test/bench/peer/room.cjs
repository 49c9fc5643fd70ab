const { constants, loadTerrain, takeWrites } = require('./driver.cjs');
const { processRoom } = require('./engine.cjs');

const ROOM = 'W1N1';
const USER = { _id: 'me', username: 'me', gcl: 0, cpu: 100, rooms: [] };
const START = 1;

/** Stands in for a trip to the database. */
const copy = (value) => JSON.parse(JSON.stringify(value));

const msSince = (usage) => Object.values(process.cpuUsage(usage)).reduce((a, b) => a + b) / 1000;

function fieldsOf({ type, id, body, energy }, level) {
  const { CARRY_CAPACITY, SOURCE_ENERGY_CAPACITY, SPAWN_ENERGY_CAPACITY } = constants;
  const owned = (hits) => ({ user: USER._id, hits, hitsMax: hits });
  switch (type) {
    case 'source':
      return { energy: SOURCE_ENERGY_CAPACITY, energyCapacity: SOURCE_ENERGY_CAPACITY };
    case 'controller': {
      const downgradeTime = START + constants.CONTROLLER_DOWNGRADE[level];
      return { user: USER._id, level, progress: 0, downgradeTime };
    }
    case 'spawn':
      return {
        ...owned(constants.SPAWN_HITS),
        name: 'Spawn1',
        spawning: null,
        store: { energy },
        storeCapacityResource: { energy: SPAWN_ENERGY_CAPACITY },
      };
    case 'creep':
      return {
        ...owned(body.length * 100),
        name: id,
        body: body.map((part) => ({ type: part, hits: 100 })),
        store: { energy: 0 },
        storeCapacity: body.filter((part) => part === 'carry').length * CARRY_CAPACITY,
        spawning: false,
        fatigue: 0,
        ageTime: START + constants.CREEP_LIFE_TIME,
      };
    default:
      throw new Error(`The peer cannot load a ${type}.`);
  }
}

/** Takes a room as a level writes it. `records` is the engine's table of objects, by id. */
function openRoom({ terrain: rows, controllerLevel, objects }) {
  const terrain = rows.join('').replace(/./g, (glyph) => '.#~'.indexOf(glyph));
  loadTerrain(ROOM, terrain);
  const records = {};
  for (const object of objects) {
    const { type, x, y, id = `${type}@${x},${y}` } = object;
    records[id] = { _id: id, type, x, y, room: ROOM, ...fieldsOf(object, controllerLevel) };
  }
  return { terrain, records, time: START, inserted: 0 };
}

function write(room, { op, id, update, data }) {
  const record = room.records[id];
  if (op === 'insert') {
    const _id = `f${String(++room.inserted).padStart(23, '0')}`;
    room.records[_id] = { ...data, _id };
  } else if (op === 'remove') {
    delete room.records[id];
  } else if (record) {
    Object.assign(record, update.$set);
    for (const [field, by] of Object.entries(update.$inc ?? {}))
      record[field] = (record[field] ?? 0) + by;
  }
}

/** Plays one tick, and returns the ms of CPU time that the processor alone took. */
async function tick(room, intentsById) {
  const input = {
    intents: { users: { [USER._id]: { objects: intentsById } } },
    roomObjects: copy(room.records),
    users: { [USER._id]: copy(USER) },
    roomTerrain: { t: { terrain: room.terrain } },
    gameTime: room.time++,
    roomInfo: { _id: ROOM, status: 'normal' },
    flags: [],
  };
  const before = process.cpuUsage();
  await processRoom(ROOM, input);
  const ms = msSince(before);
  for (const change of copy(takeWrites())) write(room, change);
  return ms;
}

module.exports = { ROOM, USER, copy, msSince, openRoom, tick };
