import { storedEnergy } from '../world/state/stores.ts';
import { tileIndex } from '../world/state/terrain.ts';
import { advance, type Course } from '../run/simulation.ts';
import { shareOf } from '../run/goals.ts';
import { type LogLine, linesBetween, openingLines } from '../explain/log.ts';
import type { Moment } from '../run/moment.ts';

/** Ticks from one checkpoint to the next, which is the most that a seek has to replay. */
const CHAPTER_TICKS = 16;

const MILESTONES: readonly LogLine['kind'][] = ['born', 'died', 'built', 'level', 'won', 'lost'];

interface Sample {
  readonly tick: number;
  /** The energy in the colony's stores. */
  readonly stored: number;
  /** The share of the goal that is done, from 0 to 1. */
  readonly progress: number;
}

/** A checkpoint, and what is kept of the ticks from it to the next. */
interface Chapter {
  readonly start: Moment;
  /** One for each tick. */
  readonly stored: readonly number[];
  readonly progress: readonly number[];
  readonly lines: readonly LogLine[];
  /** A few of the lines. */
  readonly milestones: readonly LogLine[];
}

/** Adding a tick copies only the open chapter, so it costs the same however long the run is. */
export interface History {
  readonly closed: readonly Chapter[];
  readonly open: Chapter;
  /** By tile: the creep-ticks spent walking or tired there. */
  readonly heat: readonly number[];
}

interface Recorded {
  readonly head: Moment;
  readonly history: History;
}

export function openHistory(course: Course): History {
  const { world } = course.first;
  const open = seal({
    start: course.first,
    stored: [storedEnergy(world)],
    progress: [shareOf(course.goal, course.first)],
    lines: openingLines(course),
  });
  const heat = Array.from(world.terrain.tiles, () => 0);
  return Object.freeze({ closed: Object.freeze([]), open, heat });
}

export function extendHistory(
  course: Course,
  history: History,
  from: Moment,
  ticks: number,
): { head: Moment; history: History } {
  const { start, stored, progress, lines } = history.open;
  let open = { start, stored: [...stored], progress: [...progress], lines: [...lines] };
  const finished: Chapter[] = [];
  const heat = history.heat.slice();
  let head = from;
  for (let count = 1; count <= ticks && !head.isOver; count++) {
    const before = head;
    head = advance(course, before);
    if (head.world.tick % CHAPTER_TICKS === 0) {
      finished.push(seal(open));
      open = { start: head, stored: [], progress: [], lines: [] };
    }
    open.stored.push(storedEnergy(head.world));
    open.progress.push(shareOf(course.goal, head));
    open.lines.push(...linesBetween(course, before, head));
    warm(heat, before, head);
  }
  const closed =
    finished.length === 0 ? history.closed : Object.freeze([...history.closed, ...finished]);
  // The heat stays unfrozen, since a frozen list is many times slower to copy.
  return { head, history: Object.freeze({ closed, open: seal(open), heat }) };
}

function seal({ start, stored, progress, lines }: Omit<Chapter, 'milestones'>): Chapter {
  const milestones = lines.filter(({ kind }) => MILESTONES.includes(kind));
  for (const list of [stored, progress, lines, milestones]) Object.freeze(list);
  return Object.freeze({ start, stored, progress, lines, milestones });
}

/** A moment's memories are those of the creeps of the world before it, in the same order. */
function warm(heat: number[], { world }: Moment, { minds }: Moment): void {
  for (let index = 0; index < world.creeps.length; index++) {
    const creep = world.creeps[index];
    const activity = minds.creeps[index]?.activity;
    if (creep?.owner !== 'me' || (activity !== 'walking' && activity !== 'tired')) continue;
    const tile = tileIndex(world.terrain, creep);
    heat[tile] = (heat[tile] ?? 0) + 1;
  }
}

export function chapterAt({ closed, open }: History, tick: number): Chapter {
  return closed[Math.max(0, Math.floor(tick / CHAPTER_TICKS))] ?? open;
}

/** At most that many samples, evenly spread from tick 0 to the head. */
export function curve({ head, history }: Recorded, points: number): readonly Sample[] {
  const last = head.world.tick;
  const count = Math.min(Math.floor(points), last + 1);
  return Array.from({ length: Math.max(0, count) }, (_, index) => {
    const tick = count === 1 ? last : Math.round((index * last) / (count - 1));
    const { stored, progress } = chapterAt(history, tick);
    const at = tick % CHAPTER_TICKS;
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
