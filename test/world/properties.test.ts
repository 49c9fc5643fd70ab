import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { footingOf } from '../../src/world/state/footing.ts';
import { hashData, hashWorld } from '../../src/world/state/hash.ts';
import { allThings } from '../../src/world/state/lookup.ts';
import { step } from '../../src/world/step.ts';
import { busyTicks } from './busy-room.ts';
import { isDeeplyFrozen } from './frozen.ts';
import { room } from './room.ts';

const TICKS = fc.sample(busyTicks, { seed: 1, numRuns: 40 }).flat();

/** Where a happening takes energy from and where it puts it. Null is outside the room. */
function endsOf(happening) {
  const { type, by, target, id, from, into } = happening;
  if (['harvest', 'withdraw', 'pickup'].includes(type)) return [target, by];
  if (['transfer', 'drop', 'sent'].includes(type)) return [by, target];
  if (['build', 'repair', 'upgrade'].includes(type)) return [by, null];
  if (type === 'spawning' || type === 'renewed') return ['spawn energy', null];
  if (type === 'spilled') return [from, into];
  return type === 'gained' ? [null, id] : [id, null];
}

/** Each holder's change of energy that the happenings do not explain. */
function unexplained(world, next) {
  const balance = new Map();
  const book = (id, energy) => {
    const account = /^(spawn|extension)@/.test(id) ? 'spawn energy' : id;
    if (id) balance.set(account, (balance.get(account) ?? 0) + energy);
  };
  for (const { id, energy = 0 } of allThings(world)) book(id, -energy);
  for (const { id, energy = 0 } of allThings(next)) book(id, energy);
  for (const happening of next.happenings.filter((each) => 'energy' in each)) {
    const [giver, taker] = endsOf(happening);
    book(giver, happening.energy);
    book(taker, -happening.energy);
  }
  return [...balance].filter(([, energy]) => energy !== 0);
}

describe('any tick of random play', () => {
  it('is drawn from play in which every kind of thing happens', () => {
    const seen = new Set(TICKS.flatMap(({ next }) => next.happenings.map(({ type }) => type)));
    const kinds = `born build built controllerLevel destroyed died drop gained harvest healed hit lost pickup
      renewed repair sent sitePlaced siteRemoved spawnStopped spawning spilled transfer upgrade withdraw`;
    expect([...seen].sort()).toEqual(kinds.split(/\s+/));
  });

  it('gives the same hash from a copy of the world and the intents', () => {
    for (const { pristine, next } of TICKS) {
      expect(hashWorld(step(pristine.world, pristine.intents))).toBe(hashWorld(next));
    }
  });

  it('does not depend on the order of the things in the world', () => {
    for (const { world, intents, next, shuffle } of TICKS) {
      const fields = Object.entries(world).map(([key, value]) => [
        key,
        Array.isArray(value) ? shuffle(value) : value,
      ]);
      expect(hashWorld(step(Object.fromEntries(fields), intents))).toBe(hashWorld(next));
    }
  });

  it('ignores refused intents', () => {
    for (const { world, allowed, next } of TICKS) expect(step(world, allowed)).toEqual(next);
  });

  it('depends on who asks first, but not on the order of what each asks for', () => {
    for (const { world, allowed, shuffle } of TICKS) {
      const slot = ({ by, type }) => `${by} ${type === 'follow' ? 'move' : type}`;
      const intents = [...new Map(allowed.map((intent) => [slot(intent), intent])).values()];
      const askers = [...new Set(intents.map(({ by }) => by))];
      const regrouped = askers.flatMap((asker) =>
        shuffle(intents.filter(({ by }) => by === asker)),
      );
      expect(hashWorld(step(world, regrouped))).toBe(hashWorld(step(world, intents)));
    }
  });

  it('leaves earlier worlds and the intents as they were, and freezes the new world', () => {
    for (const { world, intents, next, pristine } of TICKS) {
      expect(JSON.stringify({ world, intents })).toBe(JSON.stringify(pristine));
      expect(isDeeplyFrozen(world) && isDeeplyFrozen(next)).toBe(true);
      expect(
        intents.some(({ body, directions, tile }) =>
          [body, directions, tile].some(Object.isFrozen),
        ),
      ).toBe(false);
    }
  });

  it('accounts for every unit of energy in its happenings', () => {
    for (const { world, next } of TICKS) expect(unexplained(world, next)).toEqual([]);
  });

  it('leaves a sound world', () => {
    for (const { next } of TICKS) {
      const things = allThings(next);
      const afoot = next.creeps.filter((creep) => creep.diesAt !== null);
      expect(new Set(things.map(({ id }) => id)).size).toBe(things.length);
      expect(new Set(afoot.map(({ x, y }) => `${x},${y}`)).size).toBe(afoot.length);
      expect(
        things.filter(
          ({ energy = 0, hits = 1 }) => !Number.isInteger(energy) || energy < 0 || hits <= 0,
        ),
      ).toEqual([]);
      expect(next.footing).toBe(footingOf(next));
    }
  });
});

describe('moves', () => {
  it('give the same positions in any order, when no two creeps are equally nimble', () => {
    const names = [...'abcdefg'];
    const creeps = Object.fromEntries(names.map((name, index) => [name, 'M'.repeat(index + 1)]));
    const world = room('##### #abc# #d.e# #.fg# #####', { creeps });
    const directions = fc.array(fc.integer({ min: 1, max: 8 }), { minLength: 7, maxLength: 7 });
    const property = fc.property(directions, fc.shuffledSubarray(names), (ways, movers) => {
      const move = (name) => ({
        type: 'move',
        by: `me:${name}`,
        direction: ways[names.indexOf(name)],
      });
      expect(step(world, movers.map(move))).toEqual(step(world, movers.toSorted().map(move)));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('the hash', () => {
  it('ignores the order of keys, but not that of a list', () => {
    expect(hashData([{ a: 1, b: 2, c: undefined }])).toBe(hashData([{ b: 2, a: 1 }]));
    expect(hashData([1, 2])).not.toBe(hashData([2, 1]));
  });

  it('tells the worlds of random play apart', () => {
    expect(new Set(TICKS.map(({ next }) => hashWorld(next))).size).toBe(TICKS.length);
  });
});
