import { ACTIONS, CHOICES, KINDS, TESTS } from '../../orders/order.ts';
import type { Level, Offer } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import { PARTS } from '../../world/stats/body.ts';
import { structureCapacity } from '../../world/stats/buildings.ts';
import { LIMITS } from '../format/limits.ts';
import { countBuildings } from '../objects.ts';
import { kitRoom } from '../offer/kit.ts';
import { generateRoom } from './generate-room.ts';

export const MAX_SANDBOX_SEED = 999_999_999;

/** The lowest that powers every kind of building. */
const CONTROLLER_LEVEL = 5;
const TICK_LIMIT = 20_000;
/** One for each letter. */
const FLAGS = 26;

const STARTER: Plan = {
  version: 1,
  designs: [
    {
      name: 'Worker',
      count: 3,
      body: ['work', 'carry', 'move', 'move'],
      orders: [
        { action: 'harvest' },
        { action: 'deliver' },
        { action: 'build' },
        { action: 'upgrade' },
      ],
    },
    {
      name: 'Upgrader',
      count: 2,
      body: ['work', 'carry', 'move', 'move'],
      orders: [{ action: 'harvest' }, { action: 'upgrade' }],
    },
  ],
  pieces: [],
};

/** The seed is a whole number from 0 to `MAX_SANDBOX_SEED`. */
export function sandboxLevel(seed: number): Level {
  const id = seed === 1 ? 'sandbox' : `sandbox-${seed}`;
  if (sandboxSeed(id) === null) throw new RangeError(`No sandbox has the seed ${seed}.`);
  const { terrain, spawn, sources, controller } = generateRoom(seed);
  return sandboxIn({
    id,
    name: seed === 1 ? 'Sandbox' : `Sandbox ${seed}`,
    terrain,
    controllerLevel: CONTROLLER_LEVEL,
    objects: [
      ...sources.map((tile) => ({ type: 'source' as const, ...tile })),
      { type: 'controller', ...controller },
      { type: 'spawn', ...spawn, energy: structureCapacity('spawn', CONTROLLER_LEVEL) },
      // All that the player places is ready-built, so without this a Build card would have no work.
      { type: 'constructionSite', x: spawn.x, y: spawn.y - 2, structureType: 'tower' },
    ],
  });
}

/** Null for an id that is not a sandbox's. */
export function sandboxSeed(id: string): number | null {
  const match = /^sandbox(?:-(0|[1-9]\d*))?$/.exec(id);
  const seed = Number(match?.[1] ?? 1);
  return match && seed <= MAX_SANDBOX_SEED ? seed : null;
}

type Room = Pick<Level, 'controllerLevel' | 'objects'>;

/** Any room as a level with no goal, everything on offer, and a small colony to start from. */
export function sandboxIn(room: Room & Pick<Level, 'id' | 'name' | 'terrain'>): Level {
  const { id, name, terrain, controllerLevel, objects } = room;
  return {
    version: 1,
    id,
    revision: 1,
    name,
    text: 'There is no goal here, and everything is on offer. Build the colony that you like.',
    terrain,
    controllerLevel,
    objects,
    goal: { type: 'sandbox' },
    tickLimit: TICK_LIMIT,
    offer: everythingFor(room),
    starter: STARTER,
    par: {},
    trials: [{ seed: 1 }, { seed: 2 }, { seed: 3 }],
  };
}

/** All that there is, with a free kit of as many more buildings as the controller's level powers. */
function everythingFor(room: Room): Offer {
  const buildings = STRUCTURE_TYPES.map((type) => {
    // The first spawn is the author's to place, and one in the kit would leave no room for it.
    const isFirstSpawn = type === 'spawn' && countBuildings(room.objects, type) === 0;
    return { type, count: isFirstSpawn ? 0 : kitRoom(room, type), price: 0 };
  });
  return {
    parts: PARTS,
    cards: ACTIONS,
    targets: [...KINDS, ...CHOICES],
    conditions: TESTS,
    pins: true,
    kit: [...buildings.filter(({ count }) => count > 0), { type: 'flag', count: FLAGS, price: 0 }],
    sites: STRUCTURE_TYPES,
    designs: LIMITS.designs,
    creeps: LIMITS.creeps,
  };
}
