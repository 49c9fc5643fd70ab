import type { Design, Order } from '../../orders/order.ts';
import type { Level, LevelObject } from '../../run/level.ts';
import type { Body, Part } from '../../world/stats/body.ts';

type Unplaced<Placed> = Placed extends unknown ? Omit<Placed, 'x' | 'y'> : never;
type Legend = Readonly<Record<string, readonly Unplaced<LevelObject>[]>>;

/** A design, and the load that its creeps start with. */
export interface DemoDesign extends Partial<Pick<Design, 'body' | 'building' | 'count'>> {
  readonly orders: readonly Order[];
  readonly energy?: number;
}

/** A tiny level with its plan. */
export interface Demo {
  /** The room inside its rim of rock. `a` and `b` are creeps of the two designs, and `f` is a foe. */
  readonly rows: readonly [string, string, string];
  readonly designs: readonly DemoDesign[];
  readonly foe?: DemoDesign;
  /** Letters beyond the usual ones. */
  readonly legend?: Legend;
  readonly controllerLevel?: number;
  readonly ticks: number;
}

const USUAL_LEGEND: Legend = {
  S: [{ type: 'source' }],
  K: [{ type: 'controller' }],
  P: [{ type: 'spawn', energy: 0 }],
  E: [{ type: 'extension' }],
  C: [{ type: 'container' }],
  F: [{ type: 'container', energy: 1500 }],
  O: [{ type: 'storage' }],
  T: [{ type: 'tower' }],
  L: [{ type: 'link' }],
  W: [{ type: 'constructedWall', hits: 10_000 }],
  '=': [{ type: 'road' }],
  '*': [{ type: 'energy', energy: 150 }],
  '!': [{ type: 'flag', name: 'A' }],
};

/** The first level that allows every type of building. */
const ALL_BUILDINGS = 5;

/** It fills in a whole number of ticks, and so spills nothing. */
export const MINER: Body = [
  ...Array<Part>(5).fill('work'),
  'carry',
  ...Array<Part>(6).fill('move'),
];
export const HAULER: Body = ['carry', 'move'];
export const FIGHTER: Body = ['attack', 'attack', 'move', 'move'];
export const GUARD: Body = ['tough', 'tough', ...FIGHTER, 'move', 'move'];
export const RAIDER: DemoDesign = {
  body: ['tough', 'attack', 'move', 'move'],
  orders: [{ action: 'attack' }],
};

/** The demo's plan is the level's starter. */
export function levelOf(demo: Demo): Level {
  const { rows, foe, ticks, controllerLevel = ALL_BUILDINGS } = demo;
  const rim = '#'.repeat(rows[0].length + 2);
  const designs = demo.designs.map((each, index) => designOf(each, 'ab'.charAt(index)));
  const legend: Legend = {
    ...USUAL_LEGEND,
    ...Object.fromEntries(
      designs.map(({ name, body }, index) => [
        name,
        [{ type: 'creep', design: name, body, energy: demo.designs[index]?.energy }],
      ]),
    ),
    f: [{ type: 'creep', design: 'f', body: foe?.body ?? [], owner: 'foe' }],
    ...demo.legend,
  };
  return {
    version: 1,
    id: 'demo',
    revision: 1,
    name: 'demo',
    text: '',
    terrain: [rim, ...rows.map((row) => `#${row.replace(/[^#~]/g, '.')}#`), rim],
    controllerLevel,
    objects: rows.flatMap((row, y) =>
      [...row].flatMap((letter, x) =>
        (legend[letter] ?? []).map((object) => ({ ...object, x: x + 1, y: y + 1 })),
      ),
    ),
    foes: foe ? [designOf(foe, 'f')] : [],
    goal: { type: 'sandbox' },
    tickLimit: ticks,
    offer: {
      parts: [],
      cards: [],
      targets: [],
      conditions: [],
      pins: true,
      kit: [],
      sites: [],
      designs: 2,
      creeps: 4,
    },
    starter: { version: 1, designs, pieces: [] },
    par: {},
    trials: [{ seed: 1 }, { seed: 2 }, { seed: 3 }],
  };
}

function designOf({ body = [], building, count = 0, orders }: DemoDesign, name: string): Design {
  return { name, count, body, building, orders };
}
