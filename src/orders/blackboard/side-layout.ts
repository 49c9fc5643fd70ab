import { layoutOf, type RoomLayout, type Selector, selectorOf } from '../../world/state/layout.ts';
import { ofType } from '../../world/state/lookup.ts';
import { spawnStores } from '../../world/state/stores.ts';
import type { Extension, Id, Link, Spawn, Structure, Tower } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { Kind } from '../order.ts';
import type { Blackboard } from './blackboard.ts';
import type { Colony } from './colony.ts';
import { footingFor } from './sides.ts';

/** Finds structures of a kind. It may go by nothing that `haveSameLayout` leaves out. */
type Finder<T> = (board: Blackboard, kind: Kind) => readonly T[];

/** What one side makes of a layout. It passes from board to board for as long as that lasts. */
export interface SideLayout {
  readonly room: RoomLayout;
  readonly footing: string;
  readonly spawnStores: Selector<Spawn | Extension>;
  /** The side's buildings that follow cards. */
  readonly buildings: Selector<Tower | Link>;
  // The rest are worked out when first needed.
  readonly selectors: Map<Finder<Structure>, Map<Kind, Selector<Structure>>>;
  /** By tile. */
  congestion: Uint8Array | null;
  readonly depths: Map<Id, number>;
}

export function sideLayoutOf({ owner }: Colony, world: World): SideLayout {
  const room = layoutOf(world);
  const { structures, dormant } = world;
  const buildings = ofType(structures, 'tower', 'link').filter((each) => each.owner === owner);
  return {
    room,
    footing: footingFor(owner, world),
    spawnStores: selectorOf(room.placeById, spawnStores(structures, dormant, owner)),
    buildings: selectorOf(room.placeById, buildings),
    selectors: new Map(),
    congestion: null,
    depths: new Map(),
  };
}

/** What `find` gives, though it is asked only once for each layout. */
export function select<T extends Structure>(board: Blackboard, kind: Kind, find: Finder<T>): T[];
export function select(board: Blackboard, kind: Kind, find: Finder<Structure>): Structure[] {
  const { selectors, room } = board.layout;
  let selector = selectors.get(find)?.get(kind);
  if (!selector) {
    selector = selectorOf(room.placeById, find(board, kind));
    selectors.set(find, new Map(selectors.get(find)).set(kind, selector));
  }
  return selector(board.structures);
}
