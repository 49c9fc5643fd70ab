import { isInside, tileIndex } from '../../world/state/terrain.ts';
import type { Spawn } from '../../world/state/things.ts';
import { DIRECTIONS, neighbour, type Tile } from '../../world/state/tile.ts';
import { type Agent, agentOf } from '../blackboard/blackboard.ts';
import { hindrance } from './congestion.ts';
import { canMove, isClear, send, type Traffic } from './traffic.ts';
import { fieldTo } from './travel.ts';

/** Keeps a tile clear for each creep that is born in this tick. */
export function clearExits(traffic: Traffic): void {
  const { layout, structures, spawnStores, world } = traffic.board;
  for (const spawn of layout.room.spawns(structures)) {
    const isDue = spawn.spawning && spawn.spawning.doneAt <= world.tick + 1;
    if (isDue && spawnStores.includes(spawn)) clearExit(traffic, spawn);
  }
}

function clearExit(traffic: Traffic, spawn: Spawn): void {
  const { board, taken } = traffic;
  const { terrain } = board.world;
  const exits = (spawn.spawning?.directions ?? DIRECTIONS)
    .map((direction) => neighbour(spawn, direction))
    .filter((tile) => isInside(terrain, tile))
    .map((tile) => tileIndex(terrain, tile))
    .filter((tile) => board.footing[tile] !== '#' && !taken.has(tile));
  const exit =
    exits.find((tile) => isClear(traffic, tile)) ?? exits.find((tile) => shove(traffic, tile));
  if (exit !== undefined) taken.add(exit);
}

/** Nothing solid can be built under a creep, and an idler hides the builders' work. */
export function clearSites(traffic: Traffic): void {
  const { board, ways } = traffic;
  for (const site of [...board.world.sites]) {
    const agent = agentOf(board, site);
    if (!agent || agent.next !== null) continue;
    if (board.footing[agent.tile] === '#') shove(traffic, agent.tile);
    else if (agent.waitsBy && !ways[agent.index]) stepOff(traffic, agent, agent.waitsBy);
  }
}

/** Never to a tile from which it would walk back. */
function stepOff(traffic: Traffic, agent: Agent, waitsBy: Tile): void {
  if (!canMove(agent)) return;
  const { board } = traffic;
  const field = fieldTo(board, agent, waitsBy, 1);
  const tile = agent.costMap
    .tilesAround(agent.tile, 1)
    .find(
      (each) =>
        isClear(traffic, each) &&
        hindrance(board, each) < hindrance(board, agent.tile) &&
        field(each) <= field(agent.tile),
    );
  if (tile !== undefined) send(traffic, agent, tile);
}

/** Empties a tile by moving each creep on the shortest line to a clear tile one step along. */
function shove(traffic: Traffic, start: number): boolean {
  const { board, taken } = traffic;
  const behind = new Map<number, Agent | null>([[start, null]]);
  // A Map's iterator goes on to entries that are added on the way, so this searches breadth first.
  for (const tile of behind.keys()) {
    const agent = board.occupants[tile];
    if (!agent || !canMove(agent) || agent.next !== null) continue;
    const field = traffic.ways[agent.index]?.field;
    let gap: number | null = null;
    for (const next of agent.costMap.tilesAround(tile, 1)) {
      if (behind.has(next) || taken.has(next)) continue;
      if (!isClear(traffic, next)) behind.set(next, agent);
      else if (gap === null || (field && field(next) < field(gap))) gap = next;
    }
    if (gap === null) continue;
    for (let mover: Agent | null = agent; mover; mover = behind.get(mover.tile) ?? null) {
      send(traffic, mover, gap);
      gap = mover.tile;
    }
    return true;
  }
  return false;
}
