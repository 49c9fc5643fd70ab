// Stands in for the server, in memory. Write batching and the path finder are the official ones.
const { runInThisContext } = require('node:vm');
const { storage } = require('@screeps/common');
const makeBulk = require('./node_modules/.screeps-driver/lib/bulk');
const pathFinder = require('./node_modules/.screeps-driver/lib/path-finder');
const native = require('./node_modules/.screeps-driver/native/build/Release/native.node');

const nothing = () => {};
const discard = () => makeBulk('discard');
const writes = [];
const compiled = new Map();

storage.db['rooms.objects'] = { bulk: (batch) => void writes.push(...batch) };
storage.db.discard = { bulk: nothing };

module.exports = {
  takeWrites: () => writes.splice(0),
  loadTerrain: (room, terrain) => pathFinder.init(native, [{ room, terrain }]),

  constants: require('@screeps/common/lib/constants'),
  strongholds: require('@screeps/common/lib/strongholds'),
  system: require('@screeps/common/lib/system'),
  config: { emit: nothing, historyChunkSize: 20 },
  history: { saveTick: nothing, upload: nothing },
  // It never settles, so the processor's own loop never starts.
  connect: () => new Promise(nothing),
  bulkObjectsWrite: () => makeBulk('rooms.objects'),
  bulkUsersWrite: discard,
  bulkFlagsWrite: discard,
  bulkUsersPowerCreeps: discard,
  getRoomStatsUpdater: () => ({ inc: nothing }),
  getWorldSize: () => 4,
  activateRoom: nothing,
  addRoomToUser: nothing,
  removeRoomFromUser: nothing,
  mapViewSave: nothing,
  roomsStatsSave: nothing,
  saveRoomEventLog: nothing,
  saveRoomInfo: nothing,
  sendNotification: nothing,
  pathFinder: pathFinder.create(native),
  /** A script runs at full speed, with no sandbox. */
  evalCode(module) {
    const { code } = module;
    if (!compiled.has(code))
      compiled.set(code, runInThisContext(`(function (module, exports) { ${code}\n})`));
    compiled.get(code)(module, module.exports);
  },
};
