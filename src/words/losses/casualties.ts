import type { Death } from '../../run/casualties.ts';
import type { StructureType, Thing } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import { type Message, msg, naming } from '../message.ts';
import { nounFor } from '../nouns.ts';
import { describeThing, describeTile } from '../things.ts';

/** "Raider 2", "the foe’s tower" */
export function describeStriker(striker: Thing): Message {
  const isFoeTower = striker.type === 'tower' && striker.owner === 'foe';
  return isFoeTower ? naming('tower', msg('the foe’s tower')) : describeThing(striker);
}

export function describeDeath({ name, cause, by }: Death): Message {
  if (by) return msg('{name} was killed by {striker}.', { name, striker: describeStriker(by) });
  if (cause === 'damage') return msg('{name} was killed.', { name });
  return cause === 'age' ? msg('{name} died of old age.', { name }) : msg('{name} died.', { name });
}

export function describeDestroyed(
  what: StructureType,
  at: Tile,
  by: Thing | null,
  isFoes = false,
): Message {
  const noun = nounFor(what);
  const tile = describeTile(at);
  if (!by) {
    return isFoes
      ? msg('The foe’s {noun} at {tile} was destroyed.', { noun, tile })
      : msg('The {noun} at {tile} was destroyed.', { noun, tile });
  }
  const striker = describeStriker(by);
  return isFoes
    ? msg('The foe’s {noun} at {tile} was destroyed by {striker}.', { noun, tile, striker })
    : msg('The {noun} at {tile} was destroyed by {striker}.', { noun, tile, striker });
}
