import { pathOf } from '../orders/traffic/ways.ts';
import type { Moment } from '../run/moment.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import type { Id } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';

/** Where a creep of either side means to walk. The map needs this, and none of the words of Why. */
export function plannedPath(run: Simulation, moment: Moment, id: Id): readonly Tile[] {
  if (!moment.world.creeps.some((creep) => creep.id === id)) return [];
  const { board, theirs } = reviewAt(run, moment);
  for (const side of theirs ? [board, theirs.board] : [board]) {
    const agent = side.agents.find(({ creep }) => creep.id === id);
    if (agent) return pathOf(side, agent);
  }
  return [];
}
