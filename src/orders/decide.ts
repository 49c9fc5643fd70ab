import type { Intent } from '../world/intents/intents.ts';
import type { PathCache } from '../world/paths/cost-maps.ts';
import { tileAtIndex } from '../world/state/terrain.ts';
import { directionTo } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import type { Blackboard } from './blackboard/blackboard.ts';
import type { Colony } from './blackboard/colony.ts';
import { createBlackboard } from './blackboard/create-blackboard.ts';
import type { AiState } from './blackboard/memory.ts';
import { memoriesOf, type Played } from './blackboard/remembering.ts';
import type { SpareBoards } from './blackboard/spare-boards.ts';
import { workBuildings } from './choosing/buildings.ts';
import { followCards } from './choosing/choose-card.ts';
import { fillDesigns, type SpawnQueue } from './spawning/spawning.ts';
import { directTraffic } from './traffic/direct-traffic.ts';

/** Who decides in a run. A level without foes has one side. */
export interface Sides {
  readonly colony: Colony;
  readonly foe: Colony | null;
  // These two are all that changes in a run. They save work, and never alter a result.
  readonly pathCache: PathCache;
  readonly spareBoards: SpareBoards;
}

export interface Decision {
  readonly intents: readonly Intent[];
  readonly aiState: AiState;
  readonly spawnQueue: SpawnQueue;
  readonly board: Blackboard;
  /** The foe's, in a level that has one. Without traces, only while it is in the room. */
  readonly theirs: Pick<Side, 'spawnQueue' | 'board'> | null;
}

interface Side extends Played {
  readonly spawnQueue: SpawnQueue;
}

/**
 * What both sides do in one tick. Each decides on the same world, blind to the other's intents.
 * With `keepsTraces`, each agent also holds its reasons. Without, the boards last until the next call.
 */
export function decide(
  { colony, foe, pathCache, spareBoards }: Sides,
  world: World,
  aiState: AiState,
  keepsTraces = false,
): Decision {
  const boardOf = (side: Colony): Blackboard => {
    const spare = keepsTraces ? {} : spareBoards(side.owner);
    spare.board = createBlackboard(
      side,
      pathCache,
      world,
      aiState.creeps,
      keepsTraces,
      spare.board,
    );
    return spare.board;
  };
  const ours = play(boardOf(colony), aiState.born);
  const isFoeAbout = foe && (keepsTraces || isAbout(foe, ours.board));
  const theirs = isFoeAbout ? play(boardOf(foe), aiState.foesBorn) : null;
  const { board, spawnQueue } = ours;
  const next = {
    creeps: memoriesOf(world, ours, theirs),
    born: spawnQueue.born,
    foesBorn: theirs?.spawnQueue.born ?? aiState.foesBorn,
  };
  const intents = theirs ? [...board.intents, ...theirs.board.intents] : board.intents;
  return { intents, aiState: next, spawnQueue, board, theirs };
}

/** Before and between raids, the foe has nothing to decide for. */
function isAbout({ owner, foeBuilt }: Colony, { creeps }: Blackboard): boolean {
  return foeBuilt.length > 0 || creeps.some((creep) => creep.owner === owner);
}

function play(board: Blackboard, born: readonly number[]): Side {
  const spawnQueue = fillDesigns(board, born);
  for (const agent of board.agents) followCards(board, agent);
  workBuildings(board);
  const ways = directTraffic(board);
  for (const { creep, next } of board.agents) {
    const direction = next !== null && directionTo(creep, tileAtIndex(board.world.terrain, next));
    if (direction) board.intents.push({ type: 'move', by: creep.id, direction });
  }
  return { spawnQueue, board, ways };
}
