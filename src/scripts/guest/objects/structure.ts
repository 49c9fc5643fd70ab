import type * as World from '../../../world/state/things.ts';
import { ERR_INVALID_ARGS, ERR_NOT_OWNER, OK } from '../../return-codes.ts';
import { host, now } from '../now.ts';
import { RoomObject, refOf, THING } from './room-object.ts';

type Built = World.Structure | World.Controller;

export class Structure<T extends Built = Built> extends RoomObject<T> {
  get structureType(): string {
    return this[THING].type;
  }
  get hits(): number | undefined {
    const thing: Built = this[THING];
    return thing.type === 'controller' ? undefined : thing.hits;
  }
  get hitsMax(): number | undefined {
    const thing: Built = this[THING];
    return thing.type === 'controller' ? undefined : thing.hitsMax;
  }
  isActive(): boolean {
    return host.isActive(refOf(this)) === 1;
  }
  destroy(): number {
    return host.act('destroy', '', refOf(this), 0, false);
  }
  notifyWhenAttacked(isWanted: unknown): number {
    if ('my' in this && !this.my) return ERR_NOT_OWNER;
    return typeof isWanted === 'boolean' ? OK : ERR_INVALID_ARGS;
  }
  override toString(): string {
    return `[structure (${this.structureType}) #${this.id}]`;
  }
}

export class OwnedStructure<T extends Built = Built> extends Structure<T> {
  get owner(): object | undefined {
    const username = ownerOf(this[THING]);
    return username && { username };
  }
  get my(): boolean | undefined {
    const owner = ownerOf(this[THING]);
    return owner && owner === now.owner;
  }
}

/** A controller is mine until it falls to level 0. */
export function ownerOf(thing: World.Thing): World.Owner | undefined {
  if (thing.type === 'controller') return thing.level > 0 ? 'me' : undefined;
  return 'owner' in thing ? thing.owner : undefined;
}
