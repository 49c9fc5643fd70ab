import type { Happening } from './happenings.ts';
import type { Terrain } from './terrain.ts';
import type {
  Controller,
  Creep,
  Flag,
  Id,
  Pile,
  Remains,
  Site,
  Source,
  Structure,
} from './things.ts';

/** The room and all that is in it, at one tick. `step` freezes it to the last field. */
export interface World {
  readonly tick: number;
  readonly terrain: Terrain;
  /**
   * What my creeps find underfoot, one character for each tile, row after row: `=` road, `.` plain,
   * `~` swamp, `#` blocked by rock, a building or a building's site. It follows from the other
   * fields and is rebuilt only when they change it, so paths can be cached for as long as it lasts.
   */
  readonly footing: string;
  readonly controller: Controller | null;
  /** The controller level that holds in a room without a controller. */
  readonly fixedLevel: number;
  /** In order of birth. */
  readonly creeps: readonly Creep[];
  readonly structures: readonly Structure[];
  readonly sources: readonly Source[];
  readonly sites: readonly Site[];
  readonly piles: readonly Pile[];
  readonly remains: readonly Remains[];
  readonly flags: readonly Flag[];
  /**
   * The spawns and extensions that were inactive a tick ago. Their energy does not count towards
   * a new creep, so a change of level reaches that count one tick late.
   */
  readonly dormant: readonly Id[];
  /** What the tick that led to this world did. */
  readonly happenings: readonly Happening[];
}

export function controllerLevel(world: Pick<World, 'controller' | 'fixedLevel'>): number {
  return world.controller?.level ?? world.fixedLevel;
}
