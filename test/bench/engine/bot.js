// A plain one-room colony of eight creeps, for both engines.
const WANTED = { carrier: 3, builder: 2, upgrader: 3 };
const EXTENSION_OFFSETS = [-4, -2, 0, 2, 4];

function refill(spawn, creeps) {
  const role = Object.keys(WANTED).find(
    (each) => creeps.filter((creep) => creep.memory.role === each).length < WANTED[each],
  );
  if (!role || spawn.spawning) return;
  const isRich = spawn.room.energyAvailable >= 400;
  const body = isRich ? [WORK, WORK, CARRY, MOVE, MOVE, MOVE] : [WORK, CARRY, MOVE, MOVE];
  spawn.spawnCreep(body, role + Game.time, { memory: { role, source: creeps.length % 2 } });
}

function layOut({ room, pos }) {
  if (room.controller.level < 2 || Memory.isLaidOut) return;
  for (const offset of EXTENSION_OFFSETS)
    room.createConstructionSite(pos.x + offset, pos.y + 2, STRUCTURE_EXTENSION);
  Memory.isLaidOut = true;
}

function gather(creep) {
  const source = creep.room.find(FIND_SOURCES)[creep.memory.source];
  if (creep.harvest(source) === ERR_NOT_IN_RANGE) creep.moveTo(source);
}

function spend(creep) {
  const { room, pos, memory } = creep;
  const isHungry = ({ store }) => store && store.getFreeCapacity(RESOURCE_ENERGY) > 0;
  const store =
    memory.role === 'carrier' && pos.findClosestByPath(FIND_MY_STRUCTURES, { filter: isHungry });
  const site = memory.role === 'builder' && pos.findClosestByRange(FIND_CONSTRUCTION_SITES);
  if (store) {
    if (creep.transfer(store, RESOURCE_ENERGY) === ERR_NOT_IN_RANGE) creep.moveTo(store);
  } else if (site) {
    if (creep.build(site) === ERR_NOT_IN_RANGE) creep.moveTo(site);
  } else if (creep.upgradeController(room.controller) === ERR_NOT_IN_RANGE) {
    creep.moveTo(room.controller);
  }
}

module.exports.loop = () => {
  for (const name in Memory.creeps) if (!Game.creeps[name]) delete Memory.creeps[name];
  const creeps = Object.values(Game.creeps);
  refill(Game.spawns.Spawn1, creeps);
  layOut(Game.spawns.Spawn1);
  for (const creep of creeps) {
    if (creep.spawning) continue;
    if (creep.store[RESOURCE_ENERGY] === 0) creep.memory.isLoaded = false;
    if (creep.store.getFreeCapacity() === 0) creep.memory.isLoaded = true;
    (creep.memory.isLoaded ? spend : gather)(creep);
  }
};
