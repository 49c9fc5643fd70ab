import { footingOf } from '../../world/state/footing.ts';
import { ofType } from '../../world/state/lookup.ts';
import type { Creep, Owner, Structure } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { PART_HITS } from '../../world/stats/body.ts';
import { type Blackboard, structureOn } from './blackboard.ts';
import type { Colony } from './colony.ts';

/** A wall, a road or a container is mine, unless the level gives it to the foe. */
export function isOurs({ owner, foeBuilt }: Colony, structure: Structure): boolean {
  if ('owner' in structure) return structure.owner === owner;
  return foeBuilt.includes(structure.id) === (owner === 'foe');
}

/** What one side finds underfoot among those structures. The foe tramples my sites. */
export function footingAmong(owner: Owner, world: World, structures: readonly Structure[]): string {
  const { terrain, controller, sources } = world;
  const sites = owner === 'me' ? world.sites : [];
  return footingOf({ terrain, controller, sources, structures, sites }, owner);
}

/** Only ramparts and sites make the room differ between the sides. */
export function footingFor(owner: Owner, world: World): string {
  const { structures, sites, footing } = world;
  const isSame =
    owner === 'me' || (sites.length === 0 && ofType(structures, 'rampart').length === 0);
  return isSame ? footing : footingAmong(owner, world, structures);
}

/** Whether a rampart of this side takes the blows for a tile. */
export function isSheltered(board: Blackboard, tile: Tile): boolean {
  return structureOn(board, 'rampart', tile)?.owner === board.colony.owner;
}

export type Mortal = Pick<Creep, 'hits' | 'body'> | Pick<Structure, 'hits' | 'hitsMax'>;

/** The share of its hits that a creep or a structure has left. */
export function healthOf(mortal: Mortal): number {
  return mortal.hits / ('body' in mortal ? mortal.body.length * PART_HITS : mortal.hitsMax);
}
