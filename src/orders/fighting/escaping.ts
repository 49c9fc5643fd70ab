import { tileAtIndex } from '../../world/state/terrain.ts';
import type { Agent, Blackboard, Job } from '../blackboard/blackboard.ts';
import { restOf } from '../traffic/travel.ts';
import type { Way } from '../traffic/ways.ts';
import { type Chaser, chasersOf, isChaserOn, pursue, TICKS_AHEAD } from './chasers.ts';
import { isKiting } from './danger.ts';
import { type Refuge, refugeAt, worthOf } from './refuges.ts';

// Running straight from a foe ends in a corner. So a creep plays the chase some ticks ahead, keeps
// the best few ways in which it could go, and takes the first step of the best.

const WAYS_KEPT = 24;
/** What a step costs, so that a creep does not move for nothing. */
const STEP = -0.05;

/** What holds for every way in which one creep's chase could go. */
interface Flight {
  readonly board: Blackboard;
  readonly agent: Agent;
  readonly isArcher: boolean;
  /** By tile, as far as they are known. The chases cross the same few tiles hundreds of times. */
  readonly refuges: (Refuge | undefined)[];
  /** By tile: the last chase that came to it, in the tick that is being played. */
  readonly latest: (Chase | undefined)[];
}

/** One way in which the chase could go. */
interface Chase {
  readonly tile: number;
  /** Ticks until the creep can take a step. */
  readonly rest: number;
  chasers: readonly Chaser[];
  /** Where the creep goes as soon as it can, which may be nowhere. */
  first: number | null;
  worth: number;
  /** The chase that came to the same tile before it, more or less tired. */
  readonly earlier: Chase | undefined;
}

/** Null when the creep does best to stay. */
export function wayOut(board: Blackboard, agent: Agent, { order }: Job): Way | null {
  const { costMap, tile } = agent;
  const size = costMap.costs.length;
  const isArcher = isKiting(agent, order);
  const flight: Flight = {
    board,
    agent,
    isArcher,
    refuges: new Array(size),
    latest: new Array(size),
  };
  const chasers = chasersOf(board, agent, order);
  let chases: Chase[] = [
    { tile, rest: restOf(agent), chasers, first: null, worth: 0, earlier: undefined },
  ];
  for (let tick = 0; tick < TICKS_AHEAD && !allBeginAlike(chases); tick++)
    chases = playTick(flight, chases);
  const first = chases[0]?.first ?? tile;
  if (first === tile) return null;
  return { field: costMap.fieldTo(first, 0), goal: tileAtIndex(board.world.terrain, first) };
}

/** Then the first step is settled, however the chases would go on. */
function allBeginAlike(chases: readonly Chase[]): boolean {
  return chases.every(({ first }) => first !== null && first === chases[0]?.first);
}

/** The best few chases one tick later, best first. */
function playTick(flight: Flight, chases: readonly Chase[]): Chase[] {
  const { board, agent, latest } = flight;
  const next: Chase[] = [];
  for (const chase of chases) {
    const chasers = pursue(board.world.terrain, chase.chasers, chase.tile);
    playStep(flight, next, chase, chasers, chase.tile);
    if (chase.rest > 0) continue;
    for (const tile of agent.costMap.tilesAround(chase.tile, 1)) {
      if (tile === chase.tile || isChaserOn(chase.chasers, tile)) continue;
      playStep(flight, next, chase, chasers, tile);
    }
  }
  for (const { tile } of next) latest[tile] = undefined;
  return bestFew(next);
}

/** Of the chases that leave the creep on one tile and equally tired, only the best is kept. */
function playStep(
  flight: Flight,
  next: Chase[],
  chase: Chase,
  chasers: readonly Chaser[],
  tile: number,
): void {
  const { board, agent, isArcher, refuges, latest } = flight;
  refuges[tile] ??= refugeAt(board, agent, tile);
  const stays = tile === chase.tile;
  const worth = chase.worth + worthOf(refuges[tile], chasers, isArcher) + (stays ? 0 : STEP);
  const rest = stays ? Math.max(0, chase.rest - 1) : (agent.costMap.costs[tile] ?? 1) - 1;
  const first = chase.first ?? (chase.rest > 0 ? null : tile);
  let rival = latest[tile];
  while (rival && rival.rest !== rest) rival = rival.earlier;
  if (!rival) {
    latest[tile] = { tile, rest, chasers, first, worth, earlier: latest[tile] };
    next.push(latest[tile]);
  } else if (worth > rival.worth) {
    rival.chasers = chasers;
    rival.first = first;
    rival.worth = worth;
  }
}

/** An insertion sort, which on a short list that is nearly in order is several times faster than `sort`. */
function bestFew(chases: readonly Chase[]): Chase[] {
  const best: Chase[] = [];
  for (const chase of chases) {
    let place = best.length;
    for (; place > 0; place--) {
      const ahead = best[place - 1];
      if (!ahead || ahead.worth >= chase.worth) break;
      if (place < WAYS_KEPT) best[place] = ahead;
    }
    if (place < WAYS_KEPT) best[place] = chase;
  }
  return best;
}
