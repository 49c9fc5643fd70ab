import type { Decision } from '../../orders/decide.ts';
import type { Action } from '../../orders/order.ts';
import { strikerOf } from '../../run/casualties.ts';
import type { Moment } from '../../run/moment.ts';
import { advance, reviewAt, type Simulation } from '../../run/simulation.ts';
import type { Flow, Happening } from '../../world/state/happenings.ts';
import { findById } from '../../world/state/lookup.ts';
import type { Creep, Id, StructureType, Thing } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';

/** About how many moments of a run are kept, however long it is. */
const SAMPLES = 100;

/** Cards that can begin and end within one tick, and so leave no task behind. */
const QUICK_CARDS: Partial<Record<Happening['type'], Action>> = {
  transfer: 'deliver',
  withdraw: 'take',
  pickup: 'pickup',
  drop: 'drop',
};

/** A creep of mine that the foe killed, as it was a tick before. */
interface Killing {
  readonly victim: Creep;
  readonly by: Thing;
}

/** A building that decayed to nothing. */
interface Collapse {
  readonly id: Id;
  readonly what: StructureType;
  readonly at: Tile;
  readonly tick: number;
}

/** What happened in a run, each list in order of time. */
interface Notes {
  readonly killings: Killing[];
  readonly collapses: Collapse[];
  readonly deliveries: (Flow & { readonly design: string })[];
  /** For each design, the places in its list of the cards that it ever followed. */
  readonly followed: ReadonlyMap<string | null, Set<number>>;
}

/** What the suspects are picked by. */
export interface Evidence extends Notes {
  readonly run: Simulation;
  readonly last: Moment;
  /** Decisions with their reasons, spread evenly over the run. */
  readonly samples: readonly Decision[];
}

/** Plays a run to its end and takes notes. It yields after each tick. */
export function* gatherEvidence(run: Simulation): Generator<void, Evidence> {
  const followed = new Map(run.plan.designs.map(({ name }) => [name, new Set<number>()]));
  const notes: Notes = { killings: [], collapses: [], deliveries: [], followed };
  const kept: Moment[] = [];
  // An even period would keep catching a creep that rests on every second tick in the same state.
  const period = 2 * Math.floor(run.level.tickLimit / SAMPLES / 2) + 1;
  let last = run.first;
  while (!last.isOver) {
    const before = last.world;
    if (before.tick % period === 0) kept.push(last);
    last = advance(run, last);
    for (const happening of last.world.happenings) note(notes, run, happening, last.world, before);
    for (const { id, task } of last.aiState.creeps) {
      const creep = task && findById(last.world.creeps, id);
      if (creep?.owner === 'me' && task) notes.followed.get(creep.design)?.add(task.card);
    }
    yield;
  }
  const samples: Decision[] = [];
  for (const moment of last.outcome === 'lost' ? kept : []) {
    samples.push(reviewAt(run, moment));
    yield;
  }
  return { ...notes, run, last, samples };
}

function note(notes: Notes, run: Simulation, each: Happening, world: World, before: World): void {
  if (each.type === 'died' && each.owner === 'me') {
    const victim = findById(before.creeps, each.creep);
    const by = strikerOf(each.creep, world, before);
    if (victim && by) notes.killings.push({ victim, by });
  } else if (each.type === 'destroyed' && !strikerOf(each.id, world, before)) {
    notes.collapses.push({ ...each, tick: world.tick });
  } else if (QUICK_CARDS[each.type] && 'by' in each) {
    const creep = findById(before.creeps, each.by);
    const design = run.plan.designs.find(({ name }) => name === creep?.design);
    if (creep?.owner !== 'me' || !design) return;
    const card = design.orders.findIndex(({ action }) => action === QUICK_CARDS[each.type]);
    notes.followed.get(design.name)?.add(card);
    if (each.type === 'transfer') notes.deliveries.push({ ...each, design: design.name });
  }
}

/** The share of the run, from 0 to 1, in which something was so. */
export function shareOfRun({ samples }: Evidence, isSo: (sample: Decision) => boolean): number {
  return samples.filter(isSo).length / Math.max(1, samples.length);
}
