import type { Owner } from '../../world/state/things.ts';
import { release } from '../choosing/choose-card.ts';
import type { Blackboard } from './blackboard.ts';

/** Each side's latest board, for its next one to take over from. */
export type SpareBoards = (owner: Owner) => { board?: Blackboard };

/** A function, so that Immer neither freezes the boards nor looks into them. */
export function createSpareBoards(): SpareBoards {
  const spares = { me: {}, foe: {} };
  return (owner) => (owner === 'me' ? spares.me : spares.foe);
}

/** A room has far more tiles than creeps, so old lists are quicker to empty than new ones to make. */
export function emptyTiles(
  count: number,
  spare?: Blackboard,
): Pick<Blackboard, 'occupants' | 'seats'> {
  if (!spare) return { occupants: new Array(count), seats: new Array(count) };
  for (const agent of spare.agents) {
    spare.occupants[agent.tile] = undefined;
    release(spare, agent);
  }
  return spare;
}
