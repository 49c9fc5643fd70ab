/** Wins the playground, and uses the log, `Memory` and the visuals on the way. */
export const HARVESTER = `module.exports.loop = function () {
  if (Game.time === 5) console.log('<b>hello</b>');
  Memory.last = Game.time;
  for (const creep of Object.values(Game.creeps)) {
    const source = creep.pos.findClosestByRange(FIND_SOURCES);
    const spawn = Game.spawns.Spawn1;
    creep.room.visual.circle(creep.pos, { radius: 0.6 });
    creep.say('hi');
    if (creep.store.getFreeCapacity() > 0) {
      if (creep.harvest(source) === ERR_NOT_IN_RANGE) creep.moveTo(source);
    } else if (creep.transfer(spawn, RESOURCE_ENERGY) === ERR_NOT_IN_RANGE) creep.moveTo(spawn);
  }
};
`;

export function scriptPlan(modules) {
  return {
    version: 1,
    designs: [],
    script: { modules: Object.entries(modules).map(([name, code]) => ({ name, code })) },
  };
}
