// Runs in the sandbox. It makes one player's calls of a case, and logs what it gets and what it sees.
const ticks = require('ticks');

const FIELDS = {
  creep: 'owner body hits hitsMax bodyHits energy capacity fatigue ticksToLive spawning',
  spawn: 'owner name hits hitsMax energy capacity active spawning',
  extension: 'owner hits hitsMax energy capacity active',
  tower: 'owner hits hitsMax energy capacity active',
  storage: 'owner hits hitsMax energy capacity active',
  link: 'owner hits hitsMax energy capacity active cooldown',
  container: 'hits hitsMax energy capacity ticksToDecay',
  road: 'hits hitsMax ticksToDecay',
  constructedWall: 'hits hitsMax',
  rampart: 'owner hits hitsMax isPublic ticksToDecay',
  controller: 'owner level progress progressTotal ticksToDowngrade',
  source: 'energy capacity ticksToRegeneration',
  constructionSite: 'owner structureType name progress progressTotal',
  energy: 'energy',
  tombstone: 'energy ticksToDecay',
  ruin: 'energy ticksToDecay',
};

const KINDS = [
  [FIND_CREEPS, 'creep'],
  [FIND_STRUCTURES],
  [FIND_SOURCES, 'source'],
  [FIND_CONSTRUCTION_SITES, 'constructionSite'],
  [FIND_DROPPED_RESOURCES, 'energy'],
  [FIND_TOMBSTONES, 'tombstone'],
  [FIND_RUINS, 'ruin'],
];

function read(object, field) {
  const { store, spawning } = object;
  switch (field) {
    case 'owner':
      return object.owner?.username;
    case 'body':
      return object.body.map((part) => part.type);
    case 'bodyHits':
      return object.body.map((part) => part.hits);
    case 'energy':
      return store ? store.energy : (object.amount ?? object.energy);
    case 'capacity':
      return store ? store.getCapacity(RESOURCE_ENERGY) : object.energyCapacity;
    case 'active':
      return object.isActive();
    case 'spawning':
      return spawning?.name
        ? {
            name: spawning.name,
            needTime: spawning.needTime,
            remainingTime: spawning.remainingTime,
          }
        : spawning;
    default:
      return object[field];
  }
}

function survey(room) {
  const { energyAvailable, energyCapacityAvailable } = room;
  const view = { room: { energyAvailable, energyCapacityAvailable } };
  const objects = { room, PathFinder };
  for (const [kind, knownType] of KINDS) {
    for (const object of room.find(kind)) {
      const type = knownType ?? object.structureType;
      const { x, y } = object.pos;
      const id = type === 'creep' ? object.name : `${type}@${x},${y}`;
      objects[id] = object;
      view[id] = { type, x, y };
      for (const field of FIELDS[type].split(' ')) view[id][field] = read(object, field) ?? null;
    }
  }
  return { view, objects };
}

function make({ who, method, args }, objects) {
  const decode = (value) => {
    if (Array.isArray(value)) return value.map(decode);
    if (value === null || typeof value !== 'object') return value;
    if (value.$ref) return objects[value.$ref];
    if (value.$pos) return new RoomPosition(...value.$pos, objects.room.name);
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, decode(each)]));
  };
  const steps = method.split('.');
  const name = steps.pop();
  try {
    const result = steps
      .reduce((holder, step) => holder[step], objects[who])
      [name](...decode(args));
    return who === 'PathFinder'
      ? { cost: result.cost, incomplete: result.incomplete }
      : (result ?? null);
  } catch (error) {
    return `threw ${error}`;
  }
}

let played = 0;

module.exports.loop = () => {
  const { view, objects } = survey(Object.values(Game.rooms)[0]);
  const returns = (ticks[played++] ?? []).map((call) => make(call, objects));
  Memory.report = { view, returns, played };
};
