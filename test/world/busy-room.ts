import fc from 'fast-check';
import { checkIntent } from '../../src/world/intents/turns.ts';
import {
  makeController,
  makeCreep,
  makePile,
  makeSite,
  makeSource,
  makeStructure,
} from '../../src/world/state/create.ts';
import { createWorld } from '../../src/world/state/create-world.ts';
import { allThings } from '../../src/world/state/lookup.ts';
import { terrainFromRows } from '../../src/world/state/terrain.ts';
import { STRUCTURE_TYPES } from '../../src/world/state/things.ts';
import { PARTS } from '../../src/world/stats/body.ts';
import { buildCost } from '../../src/world/stats/buildings.ts';
import { step } from '../../src/world/step.ts';

const TERRAIN = terrainFromRows(['######', '#....#', '#.~..#', '#..~.#', '#....#', '######']);
const TICKS = 12;
const TRIES_PER_TICK = 150;

const INTENT_TYPES =
  `move move move harvest transfer withdraw pickup drop build repair upgrade dismantle
  attack rangedAttack massAttack heal rangedHeal pull follow spawn renew setDirections setPublic placeSite`.split(
    /\s+/,
  );
const RARE_INTENT_TYPES = ['suicide', 'recycle', 'cancelSpawn', 'removeSite', 'destroy'];

/** Dice that a seed decides, so that a failure can be played again. */
function diceFrom(seed) {
  let state = seed;
  const roll = (sides) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * sides);
  };
  const shuffle = (list) =>
    list
      .map((each) => [roll(2 ** 30), each])
      .sort(([a], [b]) => a - b)
      .map(([, each]) => each);
  return { roll, shuffle, pick: (list) => list[roll(list.length)] };
}

/** A crowded little room where timers are short, hits are low and sites are nearly done. */
function crowdedRoom({ roll, pick, shuffle }) {
  const tiles = shuffle(
    Array.from({ length: 16 }, (_, index) => ({ x: 1 + (index % 4), y: 1 + (index >> 2) })),
  );
  const owner = () => (roll(4) ? 'me' : 'foe');
  const worn = () => ({ hits: 1 + roll(900), decaysAt: 1 + roll(20), energy: roll(51) });
  const structureType = pick(STRUCTURE_TYPES);
  const creeps = tiles.splice(0, 5).map((tile, index) => {
    const body = [...Array.from({ length: roll(6) }, () => pick(PARTS)), 'work', 'carry', 'move'];
    return makeCreep({
      ...tile,
      name: `c${index}`,
      owner: owner(),
      body,
      energy: roll(51),
      diesAt: pick([5, 700, 900]),
    });
  });
  const things = [
    ...creeps,
    ...['container', 'road', 'rampart'].map((type) =>
      makeStructure({ type, ...worn(), x: pick(creeps).x, y: pick(creeps).y }),
    ),
    makeStructure({ type: 'spawn', ...tiles.pop(), energy: 250 }),
    ...['extension', 'tower', 'link', pick(['link', 'spawn', 'storage'])].map((type) =>
      makeStructure({ type, ...tiles.pop(), ...worn() }),
    ),
    makeSource({ ...tiles.pop(), energy: roll(30), refillsAt: 1 + roll(20) }),
    makeSite({
      ...tiles.pop(),
      structureType,
      progress: Math.max(0, buildCost(structureType, 'plain') - 8),
    }),
    makePile({ ...pick(tiles), energy: 1 + roll(60) }),
    ...(roll(3)
      ? [makeController({ ...tiles.pop(), progress: 44_998, downgradesAt: pick([4, 10_000]) })]
      : []),
  ];
  return createWorld({ terrain: TERRAIN, controllerLevel: pick([2, 5, 8]), things });
}

function anyIntent(world, { roll, pick }) {
  const type = pick(roll(40) ? INTENT_TYPES : RARE_INTENT_TYPES);
  const things = allThings(world);
  const isOwners = ['placeSite', 'removeSite', 'destroy'].includes(type);
  return {
    type,
    by: isOwners ? 'me' : pick(things.filter((thing) => 'owner' in thing))?.id,
    target: pick(things).id,
    amount: roll(3) ? undefined : roll(30),
    direction: 1 + roll(8),
    directions: [1 + roll(8), 1 + roll(8)],
    name: `n${roll(50)}`,
    body: [pick(['move', 'carry', 'work'])],
    isPublic: roll(2) === 0,
    structureType: pick(STRUCTURE_TYPES),
    tile: { x: roll(12), y: roll(12) },
  };
}

/** Ticks of random play. In `allowed`, the rules refuse nothing; `intents` has refused ones too. */
export const busyTicks = fc.noBias(fc.nat()).map((seed) => {
  const dice = diceFrom(seed);
  let next = crowdedRoom(dice);
  return Array.from({ length: TICKS }, () => {
    const world = next;
    const intents = Array.from({ length: TRIES_PER_TICK }, () => anyIntent(world, dice));
    const allowed = intents.filter((intent) => checkIntent(world, intent) === null);
    const pristine = structuredClone({ world, intents });
    next = step(world, intents);
    return { world, intents, allowed, next, pristine, shuffle: dice.shuffle };
  });
});
