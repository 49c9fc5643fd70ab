const { game, makeConsole, storeIntents } = require('./engine.cjs');
const { ROOM, USER, copy } = require('./room.cjs');

function createIntents() {
  const list = {};
  function entry(holder, key, empty) {
    holder[key] ??= empty;
    return holder[key];
  }
  return {
    list,
    set: (id, name, data) => void Object.assign(entry(list, id, {}), { [name]: data }),
    push: (name, data) => entry(list, name, []).push(data) > 0,
    pushByName: (id, name, data) => entry(entry(list, id, {}), name, []).push(data) > 0,
    remove: (id, name) => Boolean(list[id]?.[name]) && delete list[id][name],
  };
}

function viewOf(room, terrainBytes) {
  const roomObjects = copy(room.records);
  const own = Object.entries(roomObjects).filter(([, { user }]) => user === USER._id);
  return {
    time: room.time,
    user: copy(USER),
    users: { [USER._id]: copy(USER) },
    userObjects: Object.fromEntries(own),
    roomObjects,
    rooms: { [ROOM]: { _id: ROOM, status: 'normal' } },
    staticTerrainData: { [ROOM]: terrainBytes },
    accessibleRooms: JSON.stringify([ROOM]),
    userCodeTimestamp: 1,
    roomStatusData: {},
    mapGrid: { gridData: {} },
    flags: [],
    userPowerCreeps: {},
    roomEventLog: {},
    market: { orders: {}, history: {}, myOrders: [] },
    transactions: { incoming: [], outgoing: [] },
    cpu: 500,
    cpuBucket: 10_000,
  };
}

/** Returns a function that runs the script on the room as it stands, and gives its intents. */
function createPlayer(room, code) {
  const terrainBytes = Uint8Array.from(room.terrain, Number);
  let memory = '{"creeps":{}}';
  return () => {
    const view = viewOf(room, terrainBytes);
    const intents = createIntents();
    const raw = { segments: {}, get: () => memory };
    const log = makeConsole(USER._id, (call) => call);
    game.init(globalThis, { main: code }, view, intents, raw, log, [], Infinity, () => 0);
    game.run(USER._id);
    if (raw._parsed) memory = JSON.stringify(raw._parsed);
    return copy(storeIntents(USER._id, intents.list, view)[ROOM] ?? {});
  };
}

module.exports = { createPlayer };
