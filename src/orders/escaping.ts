import { MOVE_POWER, tallyParts } from '../world/body.ts';
import { DEED_RANGE } from '../world/checks.ts';
import type { Chart } from '../world/distances.ts';
import { tileAtIndex } from '../world/terrain.ts';
import { rangeBetween, type Tile } from '../world/tile.ts';
import type { Board, Job, Turn } from './board.ts';
import { isKiting, isThreatTo, rangeOfThreat } from './danger.ts';
import { isSheltered } from './sides.ts';
import { chartOf, crookedness, paceOf, tilesAround } from './travel.ts';
import type { Way } from './ways.ts';

// Running straight from a foe ends in a corner. So a creep plays the chase some ticks ahead, keeps
// the best few ways in which it could go, and takes the first step of the best.

const TICKS_AHEAD = 9;
const WAYS_KEPT = 24;
const MOST_CHASERS = 3;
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

interface Runner {
  readonly chart: Chart;
  readonly tile: number;
  /** Ticks until it can take a step. */
  readonly rest: number;
}

interface Chaser extends Runner {
  readonly range: number;
  readonly at: Tile;
  /** The tile that it has just stepped off. */
  readonly left: Tile | null;
}

interface Chase extends Runner {
  readonly chasers: readonly Chaser[];
  /** Where the creep goes as soon as it can, which may be nowhere. */
  readonly first: number | null;
  readonly worth: number;
}

/** Null when the creep does best to stay. */
export function wayOut(board: Board, turn: Turn, { duty }: Job): Way | null {
  const { terrain } = board.world;
  const chart = chartOf(board, turn);
  const chasers = board.foes
    .filter(({ creep }) => isThreatTo(turn, duty, creep))
    .sort((a, b) => rangeBetween(a.creep, turn.creep) - rangeBetween(b.creep, turn.creep))
    .slice(0, MOST_CHASERS)
    .map(({ creep, tile, memory }): Chaser => {
      const isBusy = memory?.isStanding && memory.task?.target !== turn.creep.id;
      const body = { creep, parts: tallyParts(creep) };
      return {
        chart: board.charts(paceOf(body)),
        tile,
        rest: isBusy ? Infinity : restOf(body),
        range: rangeOfThreat(creep),
        at: tileAtIndex(terrain, tile),
        left: null,
      };
    });
  const judge = judgeOf(board, turn, isKiting(turn, duty));
  let chases: Chase[] = [
    { chart, tile: turn.tile, rest: restOf(turn), chasers, first: null, worth: 0 },
  ];
  for (let tick = 0; tick < TICKS_AHEAD; tick++) chases = playTick(board, chases, judge);
  const first = chases[0]?.first ?? turn.tile;
  return first === turn.tile
    ? null
    : { field: chart.fieldTo(first, 0), goal: tileAtIndex(terrain, first) };
}

function restOf({ creep, parts }: Pick<Turn, 'creep' | 'parts'>): number {
  return parts.move === 0 ? Infinity : Math.ceil(creep.fatigue / (parts.move * MOVE_POWER));
}

/** What a tile is worth with no chaser near. */
interface Ground {
  readonly place: Tile;
  readonly isSafe: boolean;
  readonly worth: number;
}

type Judge = (tile: number, chasers: readonly Chaser[]) => number;

function judgeOf(board: Board, turn: Turn, isArcher: boolean): Judge {
  const { terrain } = board.world;
  const chart = chartOf(board, turn);
  // The chases cross the same few tiles hundreds of times.
  const grounds = new Array<Ground | undefined>(chart.costs.length);
  const survey = (tile: number): Ground => {
    const place = tileAtIndex(terrain, tile);
    const isFree = tile === turn.tile || !board.occupants.has(tile);
    if (isFree && isSheltered(board, place)) return { place, isSafe: true, worth: SHELTERED };
    const openness = EACH_OPEN_TILE * tilesAround(terrain, chart, tile, ELBOW_ROOM).length;
    return { place, isSafe: false, worth: openness + (isFree ? 0 : CROWDED) };
  };
  return (tile, chasers) => {
    grounds[tile] ??= survey(tile);
    const { place, isSafe } = grounds[tile];
    let { worth } = grounds[tile];
    let nearest = TICKS_AHEAD;
    for (const chaser of chasers) {
      const range = rangeBetween(chaser.at, place);
      nearest = Math.min(nearest, range);
      if (isSafe) continue;
      if (range <= chaser.range) worth += HIT;
      else if (chaser.left !== null && rangeBetween(chaser.left, place) <= chaser.range + 1)
        worth += NEAR_MISS;
    }
    if (!isArcher) return worth + nearest * EACH_TILE_CLEAR;
    return worth + (nearest <= DEED_RANGE.rangedAttack ? SHOT : 0);
  };
}

/** The best chase that ends on each tile, best first. */
function playTick(board: Board, chases: readonly Chase[], judge: Judge): Chase[] {
  const { terrain } = board.world;
  const best = new Map<number, Chase>();
  for (const chase of chases) {
    const { chart, tile: from } = chase;
    const chasers = chase.chasers.map((chaser) => pursue(board, chaser, from));
    const isTired = chase.rest > 0;
    const tiles = [from];
    for (const tile of isTired ? [] : tilesAround(terrain, chart, from, 1)) {
      if (tile !== from && !chase.chasers.some((chaser) => chaser.tile === tile)) tiles.push(tile);
    }
    for (const tile of tiles) {
      const stays = tile === from;
      const worth = chase.worth + judge(tile, chasers) + (stays ? 0 : STEP);
      const rest = stays ? Math.max(0, chase.rest - 1) : (chart.costs[tile] ?? 1) - 1;
      const key = rest * chart.costs.length + tile;
      const rival = best.get(key);
      if (rival && worth <= rival.worth) continue;
      best.set(key, {
        chart,
        tile,
        rest,
        chasers,
        first: chase.first ?? (isTired ? null : tile),
        worth,
      });
    }
  }
  return [...best.values()].sort((a, b) => b.worth - a.worth).slice(0, WAYS_KEPT);
}

/** A chaser one tick later, when it makes for that tile as traffic would send it. */
function pursue({ world: { terrain } }: Board, chaser: Chaser, prey: number): Chaser {
  const { chart, tile: from, rest, range, at } = chaser;
  if (rest > 0) return { chart, tile: from, rest: rest - 1, range, at, left: null };
  const goal = tileAtIndex(terrain, prey);
  if (rangeBetween(at, goal) <= range) return { chart, tile: from, rest, range, at, left: null };
  const field = chart.fieldTo(prey, range);
  let best = from;
  let bestScore = Infinity;
  for (const tile of tilesAround(terrain, chart, from, 1)) {
    const cost = chart.costs[tile] ?? 0;
    const score = field(tile) + cost + crookedness(terrain, from, tile, goal);
    if (tile === from || score >= bestScore) continue;
    best = tile;
    bestScore = score;
  }
  if (best === from) return chaser;
  const restAfter = (chart.costs[best] ?? 0) - 1;
  return { chart, tile: best, rest: restAfter, range, at: tileAtIndex(terrain, best), left: at };
}
