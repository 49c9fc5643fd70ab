import { isActive } from '../../../src/world/state/active.ts';
import { allThings, findThing } from '../../../src/world/state/lookup.ts';
import { spawnEnergy } from '../../../src/world/state/stores.ts';
import { PART_HITS } from '../../../src/world/stats/body.ts';
import { CONTROLLER_PROGRESS } from '../../../src/world/stats/controller-levels.ts';

/** A world in the fields of the cases, by the ids of the cases. */
export function viewOf(world) {
  const { available, capacity } = spawnEnergy(world, 'me');
  const view = { room: { energyAvailable: available, energyCapacityAvailable: capacity } };
  for (const thing of allThings(world)) {
    const { type, x, y } = thing;
    view[type === 'creep' ? thing.name : thing.id] = { type, x, y, ...fieldsOf(world, thing) };
  }
  return view;
}

export function viewAtStart({ objects, room }) {
  return { ...Object.fromEntries(objects.map(({ id, ...fields }) => [id, fields])), room };
}

export function withChanges(view, changes) {
  const next = { ...view };
  for (const [id, fields] of Object.entries(changes)) {
    if (fields === null) delete next[id];
    else next[id] = { ...next[id], ...fields };
  }
  return next;
}

function fieldsOf(world, thing) {
  const left = (tick) => (tick === null ? null : tick - world.tick);
  const { owner, name, hits, hitsMax, energy, progress } = thing;
  const capacity = thing.capacity || null;
  const ticksToDecay = left(thing.decaysAt);
  const store = () => ({ owner, hits, hitsMax, energy, capacity, active: isActive(world, thing) });
  switch (thing.type) {
    case 'creep': {
      const { body, fatigue, diesAt } = thing;
      const bodyHits = body.map((_, index) => {
        const behind = (body.length - 1 - index) * PART_HITS;
        return Math.min(PART_HITS, Math.max(0, hits - behind));
      });
      const health = { hits, hitsMax: body.length * PART_HITS, bodyHits };
      const life = { ticksToLive: left(diesAt), spawning: diesAt === null };
      return { owner, body, ...health, energy, capacity, fatigue, ...life };
    }
    case 'spawn': {
      const spawning = thing.spawning && {
        name: findThing(world, thing.spawning.creep).name,
        needTime: thing.spawning.needTime,
        remainingTime: left(thing.spawning.doneAt),
      };
      return { ...store(), name, spawning };
    }
    case 'link':
      return { ...store(), cooldown: Math.max(0, left(thing.readyAt)) };
    case 'container':
      return { hits, hitsMax, energy, capacity, ticksToDecay };
    case 'road':
      return { hits, hitsMax, ticksToDecay };
    case 'constructedWall':
      return { hits, hitsMax };
    case 'rampart':
      return { owner, hits, hitsMax, isPublic: thing.isPublic, ticksToDecay };
    case 'controller': {
      const { level } = thing;
      const progressTotal = CONTROLLER_PROGRESS[level] ?? null;
      if (level === 0)
        return { owner: null, level, progress: null, progressTotal, ticksToDowngrade: null };
      return {
        owner: 'me',
        level,
        progress,
        progressTotal,
        ticksToDowngrade: left(thing.downgradesAt),
      };
    }
    case 'source':
      return { energy, capacity, ticksToRegeneration: left(thing.refillsAt) };
    case 'constructionSite':
      return {
        owner,
        structureType: thing.structureType,
        name,
        progress,
        progressTotal: thing.progressTotal,
      };
    case 'energy':
      return { energy };
    case 'tombstone':
    case 'ruin':
      return { energy, ticksToDecay };
    default:
      return store();
  }
}
