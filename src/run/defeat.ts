import type { StructureType, Thing } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import type { Death } from './casualties.ts';
import type { BrokenLimit } from './limits.ts';

/** What loses a run before its tick limit. */
export type Defeat =
  | BrokenLimit
  /** It crumbled away if nobody struck it. */
  | {
      readonly type: 'protectedLost';
      readonly what: StructureType;
      readonly at: Tile;
      readonly by: Thing | null;
    }
  | { readonly type: 'nobodyToEscort'; readonly design: string }
  | { readonly type: 'escortedDied' | 'lastCreepDied'; readonly death: Death }
  | { readonly type: 'lastSpawnDestroyed'; readonly by: Thing | null }
  | { readonly type: 'noColony' };
