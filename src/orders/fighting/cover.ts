import { findThing } from '../../world/state/lookup.ts';
import { tileAtIndex, tileIndex } from '../../world/state/terrain.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { Agent, Blackboard, Job, Standing } from '../blackboard/blackboard.ts';
import { isSheltered } from '../blackboard/sides.ts';
import { rangeFrom } from '../traffic/travel.ts';
import { type Way, wayIntoRange } from '../traffic/ways.ts';

/** Ticks that it is worth walking further, to fight from a rampart. */
const DETOUR = 3;
/** A foe that makes for something this close to a rampart will come within reach of it, or nearly. */
const CLOSE_BY = 2;

/** A fighter keeps to its side's ramparts for as long as it can fight from them. */
export function wayToFight(board: Blackboard, agent: Agent, job: Job): Way | null {
  const foe = board.foes.find(({ creep }) => creep === job.target);
  if (!foe) return wayIntoRange(board, agent, job);
  if (isSheltered(board, agent.creep) && (job.eta === 0 || isComing(board, agent, foe)))
    return null;
  return (
    (foe.memory?.isStanding && wayToCover(board, agent, job)) || wayIntoRange(board, agent, job)
  );
}

function isComing({ world }: Blackboard, { creep }: Agent, { memory }: Standing): boolean {
  if (!memory) return true;
  const aim = !memory.isStanding && memory.task && findThing(world, memory.task.target);
  return !!aim && rangeBetween(aim, creep) <= CLOSE_BY;
}

function wayToCover(board: Blackboard, agent: Agent, { order, target, eta }: Job): Way | null {
  const { terrain } = board.world;
  const { costMap } = agent;
  let best: Way | null = null;
  let bestTime = eta + DETOUR + 1;
  for (const tile of costMap.tilesAround(tileIndex(terrain, target), order.card.range)) {
    const goal = tileAtIndex(terrain, tile);
    if (board.occupants[tile] || !isSheltered(board, goal)) continue;
    const field = costMap.fieldTo(tile, 0);
    if (field(agent.tile) >= bestTime) continue;
    best = { field, goal };
    bestTime = field(agent.tile);
  }
  return best;
}

/** Whether a step aside would take a fighter off its rampart, or nearer to what it fights. */
export function isWorseGround(
  board: Blackboard,
  { creep }: Agent,
  { target }: Job,
  tile: number,
): boolean {
  const { terrain } = board.world;
  if (rangeFrom(terrain, tile, target) < rangeBetween(creep, target)) return true;
  return isSheltered(board, creep) && !isSheltered(board, tileAtIndex(terrain, tile));
}
