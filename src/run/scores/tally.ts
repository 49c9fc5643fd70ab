import type { Colony } from '../../orders/blackboard/colony.ts';
import { ACTIVITIES } from '../../orders/blackboard/memory.ts';
import type { Writable } from '../../world/draft/copies.ts';
import type { Death } from '../casualties.ts';

/** The running totals of a run. */
export interface Tally {
  /** Towards the goal. */
  readonly done: number;
  /** The energy put towards the goal, the most that it has been, and the tick of that. */
  readonly effort: number;
  readonly bestEffort: number;
  readonly advancedAt: number;
  /** The last tick in which anything went on, other than a miner spilling. */
  readonly stirredAt: number;
  /** The price of the kit, and the energy spent on creeps and construction. */
  readonly spent: number;
  /** Creeps that my spawns have begun. */
  readonly spawned: number;
  /** The hits that my creeps and structures have lost to the foe. */
  readonly damage: number;
  /** What became of the last creep of mine that the foe killed. */
  readonly lastFallen: Death | null;
  readonly harvested: number;
  readonly rotted: number;
  /** Net energy carried into containers and storage that the goal does not name. */
  readonly stockpiled: number;
  readonly upgraded: number;
  /** The energy put into sites and repairs. */
  readonly built: number;
  readonly designs: readonly string[];
  /** Creep-ticks: for each design in turn, one figure for each activity. */
  readonly time: readonly number[];
}

export function openTally(colony: Colony, done: number, kitPrice: number): Tally {
  const designs = colony.behaviours.map(({ design }) => design.name);
  return Object.freeze({
    done,
    effort: 0,
    bestEffort: 0,
    advancedAt: 0,
    stirredAt: 0,
    spent: kitPrice,
    spawned: 0,
    damage: 0,
    lastFallen: null,
    harvested: 0,
    rotted: 0,
    stockpiled: 0,
    upgraded: 0,
    built: 0,
    designs: Object.freeze(designs),
    time: Object.freeze(designs.flatMap(() => ACTIVITIES.map(() => 0))),
  });
}

/** Spreading a frozen object is slow. */
export function copyTally(tally: Tally): Writable<Tally> {
  return {
    done: tally.done,
    effort: tally.effort,
    bestEffort: tally.bestEffort,
    advancedAt: tally.advancedAt,
    stirredAt: tally.stirredAt,
    spent: tally.spent,
    spawned: tally.spawned,
    damage: tally.damage,
    lastFallen: tally.lastFallen,
    harvested: tally.harvested,
    rotted: tally.rotted,
    stockpiled: tally.stockpiled,
    upgraded: tally.upgraded,
    built: tally.built,
    designs: tally.designs,
    time: tally.time,
  };
}
