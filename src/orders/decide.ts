import type { Atlas } from '../world/paths/cost-maps.ts';
import type { Intent } from '../world/intents/intents.ts';
import { tileAtIndex } from '../world/state/terrain.ts';
import { directionTo } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import type { Board } from './blackboard/blackboard.ts';
import { workBuildings } from './choosing/buildings.ts';
import type { Colony } from './blackboard/colony.ts';
import { followCards } from './choosing/choose-card.ts';
import { layOut } from './blackboard/create-blackboard.ts';
import type { Minds } from './blackboard/memory.ts';
import { memoriesOf, type Played } from './blackboard/remembering.ts';
import { fillDesigns, type Roster } from './spawning/spawning.ts';
import { directTraffic } from './traffic/direct-traffic.ts';

/** Who decides in a run. A level without foes has one side. */
export interface Sides {
  readonly colony: Colony;
  readonly foe: Colony | null;
  /** The only thing in a run that changes: it remembers paths, and never alters a result. */
  readonly atlas: Atlas;
}

export interface Decision {
  readonly intents: readonly Intent[];
  readonly minds: Minds;
  readonly roster: Roster;
  readonly board: Board;
  /** The foe's, in a level that has one. Without accounts, only while it is in the room. */
  readonly theirs: Pick<Side, 'roster' | 'board'> | null;
}

interface Side extends Played {
  readonly roster: Roster;
}

/**
 * What both sides do in one tick. Each decides on the same world, blind to the other's intents.
 * With `keepsAccounts`, each turn also holds its reasons.
 */
export function decide(
  { colony, foe, atlas }: Sides,
  world: World,
  minds: Minds,
  keepsAccounts = false,
): Decision {
  const ours = play(layOut(colony, atlas, world, minds.creeps, keepsAccounts), minds.born);
  const theirs =
    foe && (keepsAccounts || isAbout(foe, world))
      ? play(layOut(foe, atlas, world, minds.creeps, keepsAccounts), minds.foesBorn)
      : null;
  const { board, roster } = ours;
  const next = Object.freeze({
    creeps: memoriesOf(world, ours, theirs),
    born: roster.born,
    foesBorn: theirs?.roster.born ?? minds.foesBorn,
  });
  const intents = theirs ? [...board.intents, ...theirs.board.intents] : board.intents;
  return { intents, minds: next, roster, board, theirs };
}

/** Before and between raids, the foe has nothing to decide for. */
function isAbout({ owner, foeBuilt }: Colony, { creeps }: World): boolean {
  return foeBuilt.length > 0 || creeps.some((creep) => creep.owner === owner);
}

function play(board: Board, born: readonly number[]): Side {
  const roster = fillDesigns(board, born);
  for (const turn of board.turns) followCards(board, turn);
  workBuildings(board);
  const ways = directTraffic(board);
  for (const { creep, next } of board.turns) {
    const direction = next !== null && directionTo(creep, tileAtIndex(board.world.terrain, next));
    if (direction) board.intents.push({ type: 'move', by: creep.id, direction });
  }
  return { roster, board, ways };
}
