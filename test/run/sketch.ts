import { explainOrders } from '../../src/explain/why.ts';
import { extendRun, type Run, startRun } from '../../src/history/run.ts';
import type { Action, Building, Design, Order } from '../../src/orders/order.ts';
import type { Level, LevelObject } from '../../src/run/level.ts';
import type { Moment } from '../../src/run/moment.ts';
import type { Piece, Plan } from '../../src/run/plan.ts';
import { advance } from '../../src/run/simulation.ts';
import type { Flow } from '../../src/world/state/happenings.ts';
import type { Tile } from '../../src/world/state/tile.ts';
import type { Part } from '../../src/world/stats/body.ts';
import { worded } from '../words/worded.ts';

const PARTS: Record<string, Part> = {
  W: 'work',
  C: 'carry',
  M: 'move',
  T: 'tough',
  A: 'attack',
  R: 'ranged_attack',
  H: 'heal',
};

const GLYPHS: Record<string, object> = {
  S: { type: 'source' },
  H: { type: 'spawn', energy: 300 },
  X: { type: 'extension' },
  B: { type: 'container' },
  G: { type: 'storage' },
  T: { type: 'tower' },
  L: { type: 'link' },
  W: { type: 'constructedWall' },
  R: { type: 'rampart' },
  K: { type: 'controller' },
  F: { type: 'flag', name: 'A' },
  '=': { type: 'road' },
  '*': { type: 'energy', energy: 200 },
};

const body = (letters: string) => [...letters].map((letter) => PARTS[letter]);

export function design(name: string, parts: string, orders: (Action | Order)[], count = 0): Design {
  const cards = orders.map((order) => (typeof order === 'string' ? { action: order } : order));
  return { name, count, body: body(parts), orders: cards };
}

export function building(type: Building, orders: (Action | Order)[]): Design {
  return { ...design(type.toUpperCase(), '', orders), building: type };
}

interface Sketch {
  designs?: Design[];
  foes?: Design[];
  pieces?: Piece[];
  /** Further fields for the objects of a glyph, or a new glyph. */
  legend?: Record<string, object>;
  /** Objects that share a tile with something drawn. */
  extra?: LevelObject[];
  level?: Partial<Level>;
}

/**
 * A level from a picture. A small letter is a creep of the design whose name starts with it,
 * the plan's or the foe's.
 * Unless the sketch has a goal, it is one that is never met: to fill the storage.
 */
export function sketch(picture: string, options: Sketch = {}): { level: Level; plan: Plan } {
  const { designs = [], foes, pieces = [], legend = {}, extra = [] } = options;
  const rows = picture.trim().split(/\s+/);
  const objects = rows.flatMap((row, y) =>
    [...row].flatMap((glyph, x) => {
      const own = [...designs, ...(foes ?? [])].find(({ name }) => name[0].toLowerCase() === glyph);
      const side = foes?.includes(own) ? { owner: 'foe' } : {};
      const base = own
        ? { type: 'creep', design: own.name, body: own.body, ...side }
        : GLYPHS[glyph];
      return base || legend[glyph] ? [{ ...base, ...legend[glyph], x, y } as LevelObject] : [];
    }),
  );
  const { x, y } = objects.find(({ type }) => type === 'storage') ?? { x: 49, y: 49 };
  const plan: Plan = { version: 1, designs, pieces };
  const level: Level = {
    version: 1,
    id: 'sketch',
    revision: 1,
    name: 'Sketch',
    text: '',
    terrain: rows.map((row) => row.replace(/[^#~]/g, '.')),
    controllerLevel: 4,
    objects: [...objects, ...extra],
    ...(foes && { foes }),
    goal: { type: 'deliver', amount: 1_000_000, to: { x, y } },
    tickLimit: 100_000,
    offer: {
      parts: [],
      cards: [],
      targets: [],
      conditions: [],
      pins: true,
      kit: [],
      sites: [],
      designs: 8,
      creeps: 500,
    },
    starter: plan,
    par: { ticks: 1, cost: 1, cards: 1 },
    trials: [{ seed: 1 }, { seed: 2 }, { seed: 3 }],
    ...options.level,
  };
  return { level, plan };
}

export function runOf(picture: string, options: Sketch, ticks = 0): Run {
  const { level, plan } = sketch(picture, options);
  return extendRun(startRun(level, plan), ticks);
}

export function momentsOf(run: Run, ticks: number): Moment[] {
  const moments = [run.first];
  while (moments.length <= ticks && !moments.at(-1).isOver) {
    moments.push(advance(run, moments.at(-1)));
  }
  return moments;
}

/** Plays a sketch, and answers questions about what happened. */
export function play(picture: string, options: Sketch, ticks: number) {
  const run = runOf(picture, options);
  const moments = momentsOf(run, ticks);
  const last = moments.at(-1);
  const creep = (name: string, tick = last.world.tick) =>
    moments[tick].world.creeps.find((each) => each.name === name);
  const flows = (type: Flow['type'], name?: string) =>
    moments.flatMap(({ world }) =>
      world.happenings
        .filter((each): each is Flow => each.type === type)
        .filter((flow) => !name || flow.by === `me:${name}`)
        .map((flow) => ({ ...flow, tick: world.tick })),
    );
  return {
    run,
    moments,
    last,
    world: last.world,
    creep,
    flows,
    /** The ids that a creep did a deed to, without repeats in a row. */
    targets: (type: Flow['type'], name?: string) =>
      flows(type, name)
        .map(({ target }) => target)
        .filter((id, index, ids) => id !== ids[index - 1]),
    /** The tiles that a creep stood on, without repeats in a row. */
    trail: (name: string) =>
      moments
        .flatMap((_, tick) => creep(name, tick) ?? [])
        .map(({ x, y }: Tile) => `${x},${y}`)
        .filter((tile, index, tiles) => tile !== tiles[index - 1]),
    energyIn: (id: string) => {
      const thing = [...last.world.structures, ...last.world.piles].find((each) => each.id === id);
      return thing && 'energy' in thing ? thing.energy : 0;
    },
    /** Every blow, or those of the creep or building with that id. */
    blows: (by?: string) =>
      moments.flatMap(({ world }) =>
        world.happenings.flatMap((each) =>
          each.type === 'hit' && (!by || each.by === by) ? [{ ...each, tick: world.tick }] : [],
        ),
      ),
    hitsOf: (id: string) => last.world.structures.find((each) => each.id === id)?.hits ?? 0,
    /** Takes a creep's name or a building's id. */
    why: (name: string, tick = last.world.tick) =>
      worded(explainOrders(run, moments[tick], creep(name, tick)?.id ?? name)),
  };
}
