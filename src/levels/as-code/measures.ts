// Conditions as JavaScript. They use the plain API alone, so that a learner sees how it is done.
import type { Condition, Test } from '../../orders/order.ts';
import type { Level } from '../../run/level.ts';
import { ROOM_NAME } from '../../scripts/protocol.ts';

const ROOM = `Game.rooms.${ROOM_NAME}`;

/** The functions that a script needs for its conditions, each under its name. */
export const MEASURES: Readonly<Record<string, string>> = {
  cargo: `// How full it is, in per cent.
function cargo(thing) {
  const capacity = thing.store.getCapacity(RESOURCE_ENERGY);
  return capacity ? (100 * thing.store.energy) / capacity : 0;
}`,
  health: `// How whole it is, in per cent.
function health(thing) {
  return (100 * thing.hits) / thing.hitsMax;
}`,
  foeRange: `// How far off the nearest foe is.
function foeRange(thing) {
  const foe = thing.pos.findClosestByRange(FIND_HOSTILE_CREEPS);
  return foe ? thing.pos.getRangeTo(foe) : Infinity;
}`,
  stored: `// The energy in spawns, extensions, containers and storage.
function stored() {
  const room = ${ROOM};
  let energy = room.energyAvailable;
  for (const each of room.find(FIND_STRUCTURES)) {
    const isMyStorage = each.structureType === STRUCTURE_STORAGE && each.my;
    if (isMyStorage || each.structureType === STRUCTURE_CONTAINER) energy += each.store.energy;
  }
  return energy;
}`,
};

/** `subject` is the variable that holds the creep or building, or null for a creep not yet born. */
export function conditionCode(level: Level, condition: Condition, subject: string | null): string {
  const { test, is, value } = condition;
  if (test === 'foe' && subject === null)
    return `Object.values(Game.spawns).some((spawn) => ${conditionCode(level, condition, 'spawn')})`;
  return `${measureCode(level, test, subject)} ${is === 'atLeast' ? '>=' : '<'} ${value}`;
}

function measureCode(level: Level, test: Test, subject: string | null): string {
  switch (test) {
    case 'cargo':
      return subject ? `cargo(${subject})` : '0';
    case 'health':
      return subject ? `health(${subject})` : '100';
    case 'foe':
      return `foeRange(${subject})`;
    case 'stored':
      return 'stored()';
    case 'level':
      return level.objects.some(({ type }) => type === 'controller')
        ? `${ROOM}.controller.level`
        : String(level.controllerLevel);
    case 'tick':
      return 'Game.time';
  }
}
