import { findThing } from '../../../src/world/state/lookup.ts';
import { STRUCTURE_TYPES } from '../../../src/world/state/things.ts';
import { PARTS } from '../../../src/world/stats/body.ts';

/** The type of intent for each method that takes a target and at most an amount. */
const TARGETED = {
  harvest: 'harvest',
  pickup: 'pickup',
  build: 'build',
  repair: 'repair',
  upgradeController: 'upgrade',
  dismantle: 'dismantle',
  attack: 'attack',
  rangedAttack: 'rangedAttack',
  heal: 'heal',
  rangedHeal: 'rangedHeal',
  pull: 'pull',
  transferEnergy: 'transfer',
  renewCreep: 'renew',
  recycleCreep: 'recycle',
};

export function succeeded({ returns }) {
  return returns === 0 || typeof returns === 'string';
}

/** The intents of one tick's calls. A failed call gives none, and nor does one that only asks. */
export function intentsOf(world, calls) {
  let intents = [];
  for (const call of calls.filter(succeeded)) {
    if (call.method === 'cancelOrder') {
      const type = TARGETED[call.args[0]] ?? call.args[0];
      intents = intents.filter((each) => each.by !== idOf(world, call.who) || each.type !== type);
    } else if (call.method !== 'canCreateCreep' && !call.args[2]?.dryRun) {
      const intent = intentOf(world, call);
      if (intent) intents.push(intent);
    }
  }
  return intents;
}

/**
 * What a call asks for. Null when no intent can say it: a question, an order to another player's
 * creep, an unknown resource, body part or structure. Those are for a script API to turn down.
 */
export function intentOf(world, { player, who, method, args }) {
  const by = idOf(world, who);
  const target = idOf(world, args[0]?.$ref);
  if (method === 'remove') return { type: 'removeSite', by: player, target: by };
  if (method === 'destroy') return { type: 'destroy', by: player, target: by };
  if (method === 'createConstructionSite') return siteIntent(player, args);
  if (findThing(world, by)?.owner !== player) return null;
  if (method in TARGETED) return { type: TARGETED[method], by, target, amount: args[1] };
  switch (method) {
    case 'move':
      return args[0]?.$ref
        ? { type: 'follow', by, target }
        : { type: 'move', by, direction: args[0] };
    case 'transfer':
    case 'withdraw': {
      if (args[1] !== 'energy') return null;
      const isUpgrade = method === 'transfer' && target.startsWith('controller@') && !(args[2] < 0);
      return isUpgrade
        ? { type: 'upgrade', by, target }
        : { type: method, by, target, amount: args[2] };
    }
    case 'drop':
      return args[0] === 'energy' ? { type: 'drop', by, amount: args[1] } : null;
    case 'rangedMassAttack':
      return { type: 'massAttack', by };
    case 'suicide':
      return { type: 'suicide', by };
    case 'spawnCreep':
    case 'createCreep':
    case 'canCreateCreep':
      return spawnIntent(by, args);
    case 'spawning.cancel':
      return { type: 'cancelSpawn', by };
    case 'spawning.setDirections':
      return { type: 'setDirections', by, directions: args[0] };
    case 'setPublic':
      return { type: 'setPublic', by, isPublic: args[0] };
    default:
      return null;
  }
}

function idOf(world, key = 'nothing') {
  return world.creeps.find((creep) => creep.name === key)?.id ?? key;
}

function siteIntent(by, args) {
  const [x, y, structureType, name] = args[0].$pos ? [...args[0].$pos, ...args.slice(1)] : args;
  if (!STRUCTURE_TYPES.includes(structureType)) return null;
  return { type: 'placeSite', by, structureType, tile: { x, y }, name };
}

function spawnIntent(by, [body, name = 'unnamed', options = {}]) {
  if (!Array.isArray(body) || !body.every((part) => PARTS.includes(part))) return null;
  const from = options.energyStructures?.map((store) => store.$ref);
  return { type: 'spawn', by, name, body, directions: options.directions, from };
}
