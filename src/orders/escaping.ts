import { DEED_RANGE } from '../world/checks.ts';
import type { Chart } from '../world/distances.ts';
import { tileAtIndex } from '../world/terrain.ts';
import { rangeOver } from '../world/tile.ts';
import type { Board, Job, Turn } from './board.ts';
import { type Chaser, chasersOf, isChaserOn, pursue, TICKS_AHEAD } from './chasers.ts';
import { isKiting } from './danger.ts';
import { isSheltered } from './sides.ts';
import { chartOf, restOf } from './travel.ts';
import type { Way } from './ways.ts';

// Running straight from a foe ends in a corner. So a creep plays the chase some ticks ahead, keeps
// the best few ways in which it could go, and takes the first step of the best.

const WAYS_KEPT = 24;
// What one tick of the chase is worth.
const HIT = -100;
/** The chaser could have hit, had it taken another step than the one foreseen. */
const NEAR_MISS = -30;
const SHELTERED = 20;
const SHOT = 0.5;
const EACH_TILE_CLEAR = 2;
const EACH_OPEN_TILE = 0.08;
const CROWDED = -3;
const STEP = -0.05;
/** How far round a creep the open tiles count. */
const ELBOW_ROOM = 3;

/** What holds for every way in which one creep's chase could go. */
interface Flight {
  readonly board: Board;
  readonly turn: Turn;
  readonly chart: Chart;
  readonly isArcher: boolean;
  /** By tile, as far as they are known. The chases cross the same few tiles hundreds of times. */
  readonly grounds: (Ground | undefined)[];
}

/** What a tile is worth with no chaser near. */
interface Ground {
  readonly x: number;
  readonly y: number;
  readonly isSafe: boolean;
  readonly worth: number;
  /** The last chase that came to it, in the tick that is being played. */
  latest: Chase | null;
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
  readonly earlier: Chase | null;
}

/** Null when the creep does best to stay. */
export function wayOut(board: Board, turn: Turn, { duty }: Job): Way | null {
  const chart = chartOf(board, turn);
  const grounds = new Array<Ground | undefined>(chart.costs.length);
  const flight: Flight = { board, turn, chart, isArcher: isKiting(turn, duty), grounds };
  const chasers = chasersOf(board, turn, duty);
  let chases: Chase[] = [
    { tile: turn.tile, rest: restOf(turn), chasers, first: null, worth: 0, earlier: null },
  ];
  for (let tick = 0; tick < TICKS_AHEAD && !allBeginAlike(chases); tick++)
    chases = playTick(flight, chases);
  const first = chases[0]?.first ?? turn.tile;
  if (first === turn.tile) return null;
  return { field: chart.fieldTo(first, 0), goal: tileAtIndex(board.world.terrain, first) };
}

/** Then the first step is settled, however the chases would go on. */
function allBeginAlike(chases: readonly Chase[]): boolean {
  return chases.every(({ first }) => first !== null && first === chases[0]?.first);
}

/** The best few chases one tick later, best first. */
function playTick(flight: Flight, chases: readonly Chase[]): Chase[] {
  const { board, chart, grounds } = flight;
  const next: Chase[] = [];
  for (const chase of chases) {
    const chasers = pursue(board.world.terrain, chase.chasers, chase.tile);
    playStep(flight, next, chase, chasers, chase.tile);
    if (chase.rest > 0) continue;
    for (const tile of chart.tilesAround(chase.tile, 1)) {
      if (tile === chase.tile || isChaserOn(chase.chasers, tile)) continue;
      playStep(flight, next, chase, chasers, tile);
    }
  }
  for (const { tile } of next) {
    const ground = grounds[tile];
    if (ground) ground.latest = null;
  }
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
  const ground = flight.grounds[tile] ?? survey(flight, tile);
  const stays = tile === chase.tile;
  const worth = chase.worth + worthOf(flight, ground, chasers) + (stays ? 0 : STEP);
  const rest = stays ? Math.max(0, chase.rest - 1) : (flight.chart.costs[tile] ?? 1) - 1;
  const first = chase.first ?? (chase.rest > 0 ? null : tile);
  let rival = ground.latest;
  while (rival && rival.rest !== rest) rival = rival.earlier;
  if (!rival) {
    ground.latest = { tile, rest, chasers, first, worth, earlier: ground.latest };
    next.push(ground.latest);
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

function worthOf(flight: Flight, ground: Ground, chasers: readonly Chaser[]): number {
  const { x, y, isSafe } = ground;
  let { worth } = ground;
  let nearest = TICKS_AHEAD;
  for (const { at, left, range } of chasers) {
    const gap = rangeOver(at.x - x, at.y - y);
    nearest = Math.min(nearest, gap);
    if (isSafe) continue;
    if (gap <= range) worth += HIT;
    else if (left && rangeOver(left.x - x, left.y - y) <= range + 1) worth += NEAR_MISS;
  }
  if (!flight.isArcher) return worth + nearest * EACH_TILE_CLEAR;
  return worth + (nearest <= DEED_RANGE.rangedAttack ? SHOT : 0);
}

function survey({ board, turn, chart, grounds }: Flight, tile: number): Ground {
  const place = tileAtIndex(board.world.terrain, tile);
  const isFree = tile === turn.tile || !board.occupants.has(tile);
  const isSafe = isFree && isSheltered(board, place);
  const openness = EACH_OPEN_TILE * chart.tilesAround(tile, ELBOW_ROOM).length;
  const worth = isSafe ? SHELTERED : openness + (isFree ? 0 : CROWDED);
  grounds[tile] = { x: place.x, y: place.y, isSafe, worth, latest: null };
  return grounds[tile];
}
