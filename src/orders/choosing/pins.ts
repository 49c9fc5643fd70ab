import { findAt, thingsAt } from '../../world/state/lookup.ts';
import { groundAt } from '../../world/state/terrain.ts';
import type { Thing } from '../../world/state/things.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { Pin } from '../order.ts';

/** Whether a thing is what the pin names, or the site of it. */
export function isPinned(thing: Thing, pin: Pin): boolean {
  if (!sameTile(thing, pin)) return false;
  return (thing.type === 'constructionSite' ? thing.structureType : thing.type) === pin.type;
}

/** A pin is broken when what it names is not there. A pin on a tile is broken by rock. */
export function isPinBroken(world: World, pin: Pin): boolean {
  if (pin.type !== 'tile') return !thingsAt(world, pin).some((thing) => isPinned(thing, pin));
  return groundAt(world.terrain, pin) === 'wall' && !findAt(world.structures, 'road', pin);
}
