import { addEnergy, type EnergyTotals } from '../explain/energy/totals.ts';
import { type LogLine, linesBetween, openingLines } from '../explain/log.ts';
import { shareOf } from '../run/goals.ts';
import type { Moment } from '../run/moment.ts';
import { advance, type Simulation } from '../run/simulation.ts';
import { storedEnergy } from '../world/state/stores.ts';
import { tileIndex } from '../world/state/terrain.ts';

/** Ticks from one checkpoint to the next, which is the most that a seek has to replay. */
const CHECKPOINT_TICKS = 16;

const MILESTONES: readonly LogLine['kind'][] = ['born', 'died', 'built', 'level', 'won', 'lost'];

interface Sample {
  readonly tick: number;
  /** The energy in the colony's stores. */
  readonly stored: number;
  /** The share of the goal that is done, from 0 to 1. */
  readonly progress: number;
}

/** A whole moment, and what is kept of the ticks from it to the next checkpoint. */
interface Checkpoint {
  readonly start: Moment;
  /** One for each tick. */
  readonly stored: readonly number[];
  readonly progress: readonly number[];
  readonly energy: readonly EnergyTotals[];
  readonly lines: readonly LogLine[];
  /** A few of the lines. */
  readonly milestones: readonly LogLine[];
}

/** Adding a tick copies only the open checkpoint, so it costs the same however long the run is. */
export interface History {
  readonly closed: readonly Checkpoint[];
  readonly open: Checkpoint;
  /** By tile: the creep-ticks spent walking or tired there. */
  readonly heat: readonly number[];
}

interface Recorded {
  readonly head: Moment;
  readonly history: History;
}

export function openHistory(simulation: Simulation): History {
  const { world } = simulation.first;
  const open = seal({
    start: simulation.first,
    stored: [storedEnergy(world)],
    progress: [shareOf(simulation.goal, simulation.first)],
    energy: [{}],
    lines: openingLines(simulation),
  });
  const heat = Array.from(world.terrain.tiles, () => 0);
  return Object.freeze({ closed: Object.freeze([]), open, heat });
}

export function extendHistory(
  simulation: Simulation,
  history: History,
  from: Moment,
  ticks: number,
): { head: Moment; history: History } {
  const { start, stored, progress, energy, lines } = history.open;
  let open = {
    start,
    stored: [...stored],
    progress: [...progress],
    energy: [...energy],
    lines: [...lines],
  };
  const finished: Checkpoint[] = [];
  const heat = history.heat.slice();
  let head = from;
  for (let count = 1; count <= ticks && !head.isOver; count++) {
    const before = head;
    head = advance(simulation, before);
    const totals = addEnergy(simulation, open.energy.at(-1) ?? {}, before.world, head.world);
    if (head.world.tick % CHECKPOINT_TICKS === 0) {
      finished.push(seal(open));
      open = { start: head, stored: [], progress: [], energy: [], lines: [] };
    }
    open.stored.push(storedEnergy(head.world));
    open.progress.push(shareOf(simulation.goal, head));
    open.energy.push(totals);
    open.lines.push(...linesBetween(simulation, before, head));
    warm(heat, before, head);
  }
  const closed =
    finished.length === 0 ? history.closed : Object.freeze([...history.closed, ...finished]);
  // The heat stays unfrozen, since a frozen list is many times slower to copy.
  return { head, history: Object.freeze({ closed, open: seal(open), heat }) };
}

function seal({
  start,
  stored,
  progress,
  energy,
  lines,
}: Omit<Checkpoint, 'milestones'>): Checkpoint {
  const milestones = lines.filter(({ kind }) => MILESTONES.includes(kind));
  for (const list of [stored, progress, energy, lines, milestones]) Object.freeze(list);
  return Object.freeze({ start, stored, progress, energy, lines, milestones });
}

/** A moment's memories are those of the creeps of the world before it, in the same order. */
function warm(heat: number[], { world }: Moment, { aiState }: Moment): void {
  for (let index = 0; index < world.creeps.length; index++) {
    const creep = world.creeps[index];
    const activity = aiState.creeps[index]?.activity;
    if (creep?.owner !== 'me' || (activity !== 'walking' && activity !== 'tired')) continue;
    const tile = tileIndex(world.terrain, creep);
    heat[tile] = (heat[tile] ?? 0) + 1;
  }
}

export function checkpointAt({ closed, open }: History, tick: number): Checkpoint {
  return closed[Math.max(0, Math.floor(tick / CHECKPOINT_TICKS))] ?? open;
}

/** The energy that had come and gone by a tick that the run has reached. */
export function energyAt({ history }: Recorded, tick: number): EnergyTotals {
  return checkpointAt(history, tick).energy[tick % CHECKPOINT_TICKS] ?? {};
}

/** At most that many samples, evenly spread from tick 0 to the head. */
export function curve({ head, history }: Recorded, points: number): readonly Sample[] {
  const last = head.world.tick;
  const count = Math.min(Math.floor(points), last + 1);
  return Array.from({ length: Math.max(0, count) }, (_, index) => {
    const tick = count === 1 ? last : Math.round((index * last) / (count - 1));
    const { stored, progress } = checkpointAt(history, tick);
    const at = tick % CHECKPOINT_TICKS;
    return { tick, stored: stored[at] ?? 0, progress: progress[at] ?? 0 };
  });
}

/** The log from line number `from` on, up to a tick. The lines outside that cost nothing. */
export function logOf({ history }: Recorded, from = 0, until = Infinity): readonly LogLine[] {
  const log: LogLine[] = [];
  let passed = 0;
  for (const { lines } of [...history.closed, history.open]) {
    for (let index = Math.max(0, from - passed); index < lines.length; index++) {
      const line = lines[index];
      if (!line || line.tick > until) return log;
      log.push(line);
    }
    passed += lines.length;
  }
  return log;
}

/** The lines of the log that are worth a mark on the timeline, up to a tick. */
export function milestonesOf({ history }: Recorded, until: number): readonly LogLine[] {
  return [...history.closed, history.open]
    .flatMap(({ milestones }) => milestones)
    .filter(({ tick }) => tick <= until);
}

/** By tile: the creep-ticks spent walking or tired there, as a share of the busiest tile's. */
export function heatOf({ history }: Recorded): readonly number[] {
  const most = Math.max(1, ...history.heat);
  return history.heat.map((ticks) => ticks / most);
}
