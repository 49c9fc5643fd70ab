import { ACTIVITIES } from '../orders/activity.ts';
import { type Board, spawnStoresOf } from '../orders/board.ts';
import type { Colony } from '../orders/colony.ts';
import type { Decision } from '../orders/decide.ts';
import { sameTile } from '../world/tile.ts';
import type { World } from '../world/world.ts';
import { damageTaken, describeDeath } from './casualties.ts';
import type { GoalRule } from './goal.ts';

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
  /** What became of the last creep of mine that the foe killed, as a sentence. */
  readonly lastFallen: string | null;
  readonly harvested: number;
  readonly rotted: number;
  /** Net energy carried into containers and storage that the goal does not name. */
  readonly stockpiled: number;
  readonly upgraded: number;
  /** The energy put into sites and repairs. */
  readonly built: number;
  /** Ticks in which every source was empty. */
  readonly dryTicks: number;
  /** Creep-ticks spent tired in swamp. */
  readonly boggedTicks: number;
  readonly designs: readonly string[];
  /** Creep-ticks: for each design in turn, one figure for each activity. */
  readonly time: readonly number[];
}

export function openTally(colony: Colony, done: number, kitPrice: number): Tally {
  const designs = colony.routines.map(({ design }) => design.name);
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
    dryTicks: 0,
    boggedTicks: 0,
    designs: Object.freeze(designs),
    time: Object.freeze(designs.flatMap(() => ACTIVITIES.map(() => 0))),
  });
}

/** The totals after a decision has led to a world. */
export function addTick(before: Tally, goal: GoalRule, decision: Decision, world: World): Tally {
  const { board, minds, theirs } = decision;
  const { routines, depot } = board.colony;
  let { spent, spawned, lastFallen, harvested, rotted, stockpiled, upgraded, built, boggedTicks } =
    before;
  let isStirring = isGrowing(board) || !!theirs?.board.turns.some(({ next }) => next !== null);
  for (let index = 0; index < world.happenings.length; index++) {
    const each = world.happenings[index];
    switch (each?.type) {
      case 'spawning':
        if (each.owner !== 'me') break;
        spent += each.energy;
        spawned++;
        isStirring = true;
        break;
      case 'hit':
      case 'healed':
      case 'sent':
      case 'born':
        isStirring = true;
        break;
      case 'died':
        if (each.owner !== 'me' || each.cause !== 'damage') break;
        lastFallen = `${each.name} ${describeDeath(each.creep, world, board.world)}.`;
        break;
      case 'build':
        spent += each.energy;
        built += each.energy;
        break;
      case 'repair':
        built += each.energy;
        break;
      case 'harvest':
        harvested += each.energy;
        break;
      case 'upgrade':
        upgraded += each.energy;
        break;
      case 'lost':
        if (each.what === 'energy') rotted += each.energy;
        break;
      case 'transfer':
      case 'drop':
      case 'withdraw':
        if (!isStockpileId(each.target) || (depot && sameTile(depot, each.at))) break;
        stockpiled += each.type === 'withdraw' ? -each.energy : each.energy;
    }
  }

  const time = [...before.time];
  let cursor = 0;
  for (let index = 0; index < minds.creeps.length; index++) {
    const activity = minds.creeps[index]?.activity;
    const isMine = board.turns[cursor]?.creep.id === minds.creeps[index]?.id;
    const turn = isMine ? board.turns[cursor++] : undefined;
    if (!activity || !turn?.routine) continue;
    const slot = routines.indexOf(turn.routine) * ACTIVITIES.length + ACTIVITIES.indexOf(activity);
    time[slot] = (time[slot] ?? 0) + 1;
    if (activity === 'tired' && board.world.footing[turn.tile] === '~') boggedTicks++;
    const isAtWork = turn.hasWorked && turn.creep.capacity > 0;
    if (isAtWork || activity === 'tired' || turn.next !== null) isStirring = true;
  }

  const effort = before.effort + goal.effort(world);
  const hasAdvanced = effort > before.bestEffort;
  return Object.freeze({
    done: goal.done(world, before.done),
    effort,
    bestEffort: Math.max(effort, before.bestEffort),
    advancedAt: hasAdvanced ? world.tick : before.advancedAt,
    stirredAt: isStirring || hasAdvanced ? world.tick : before.stirredAt,
    spent,
    spawned,
    damage: before.damage + (theirs ? damageTaken(board.colony, board.world, world) : 0),
    lastFallen,
    harvested,
    rotted,
    stockpiled,
    upgraded,
    built,
    dryTicks: before.dryTicks + (isDry(world) ? 1 : 0),
    boggedTicks,
    designs: before.designs,
    time: Object.freeze(time),
  });
}

function isStockpileId(id: string): boolean {
  return id.startsWith('container@') || id.startsWith('storage@');
}

function isGrowing(board: Board): boolean {
  return spawnStoresOf(board).some(
    (store) => store.type === 'spawn' && (store.spawning?.doneAt ?? 0) > board.world.tick,
  );
}

function isDry({ sources }: World): boolean {
  for (let index = 0; index < sources.length; index++) if (sources[index]?.energy) return false;
  return sources.length > 0;
}
