import { ACTIVITIES, type Activity, type AiState } from '../orders/blackboard/memory.ts';
import type { SpawnStatus } from '../orders/spawning/spawning.ts';
import type { ScriptOutput } from '../scripts/output.ts';
import { freezeList } from '../world/state/freeze.ts';
import { findThing } from '../world/state/lookup.ts';
import type { Id } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import type { Defeat } from './defeat.ts';
import type { Piece } from './plan.ts';
import type { Tally } from './scores/tally.ts';

export type Outcome = 'unfinished' | 'won' | 'lost';

/** One tick of a run, with all that is needed to go on from it. `advance` freezes it to the last field. */
export interface Moment {
  readonly world: World;
  readonly outcome: Outcome;
  /** Won, lost, or at the end of a sandbox. */
  readonly isOver: boolean;
  /** What lost the run, unless that was the tick limit. */
  readonly defeat: Defeat | null;
  readonly aiState: AiState;
  readonly tally: Tally;
  /** What the plan's script gave in the tick that led here. */
  readonly output: ScriptOutput | null;
  /** What the spawns made of each design in the tick that led here. */
  readonly spawnStatuses: readonly SpawnStatus['type'][];
  /** The plan's sites that the controller's level does not allow yet. */
  readonly waiting: readonly Piece[];
}

/** Freezes what a tick has made, apart from the world. */
export function freezeMoment(moment: Moment, before: Moment): Moment {
  const { aiState, tally } = moment;
  for (const { task } of freezeList(aiState.creeps, before.aiState.creeps)) Object.freeze(task);
  for (const part of [aiState, tally.time, tally]) Object.freeze(part);
  return Object.freeze(moment);
}

/** How each creep spent the tick that led to this moment. One that has not acted yet is absent. */
export function activitiesOf(moment: Moment): ReadonlyMap<Id, Activity> {
  const activities = new Map<Id, Activity>();
  for (const { id, activity } of moment.aiState.creeps) if (activity) activities.set(id, activity);
  return activities;
}

/** Where the target is, for each creep that is on its way to one. */
export function errandsOf({ aiState, world }: Moment): ReadonlyMap<Id, Tile> {
  const errands = new Map<Id, Tile>();
  for (const { id, task, activity } of aiState.creeps) {
    const isOnItsWay = activity === 'walking' || activity === 'tired';
    const target = isOnItsWay && task && findThing(world, task.target);
    if (target) errands.set(id, target);
  }
  return errands;
}

/** The creep-ticks that a design has spent on each activity so far. */
export function timeUse(moment: Moment, designName: string): Record<Activity, number> {
  const { designs, time } = moment.tally;
  const start = designs.indexOf(designName) * ACTIVITIES.length;
  const [working = 0, walking = 0, tired = 0, idle = 0] = start < 0 ? [] : time.slice(start);
  return { working, walking, tired, idle };
}

/** From 0 to 1. */
export function shareOfTime(moment: Moment, designName: string, activity: Activity): number {
  const ticks = timeUse(moment, designName);
  return ticks[activity] / Math.max(1, ticks.working + ticks.walking + ticks.tired + ticks.idle);
}

/** How many creeps of a design are on each of its cards. The list ends at the last card in use. */
export function creepsOnCards({ world, aiState }: Moment, designName: string): readonly number[] {
  const ids = new Set(
    world.creeps
      .filter(({ design, owner }) => design === designName && owner === 'me')
      .map(({ id }) => id),
  );
  const cards = aiState.creeps.flatMap(({ id, task }) => (task && ids.has(id) ? [task.card] : []));
  const length = Math.max(-1, ...cards) + 1;
  return Array.from({ length }, (_, index) => cards.filter((card) => card === index).length);
}
