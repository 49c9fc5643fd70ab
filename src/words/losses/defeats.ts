import type { Death } from '../../run/casualties.ts';
import type { Defeat } from '../../run/defeat.ts';
import { describeBrokenLimit } from '../goals/limits.ts';
import { type Message, msg } from '../message.ts';
import { nounFor } from '../nouns.ts';
import { describeTile } from '../things.ts';
import { describeDeath, describeDestroyed, describeStriker } from './casualties.ts';

/** What lost a run before its tick limit. */
export function describeDefeat(defeat: Defeat): Message {
  switch (defeat.type) {
    case 'overLimit':
      return describeBrokenLimit(defeat);
    case 'protectedLost': {
      const { what, at, by } = defeat;
      return by
        ? describeDestroyed(what, at, by)
        : msg('The {noun} at {tile} crumbled away.', {
            noun: nounFor(what),
            tile: describeTile(at),
          });
    }
    case 'nobodyToEscort':
      return msg('The plan has no design named {design}.', { design: defeat.design });
    case 'escortedDied':
      return describeDeath(defeat.death);
    case 'lastCreepDied':
      return describeLastDeath(defeat.death);
    case 'lastSpawnDestroyed':
      return defeat.by
        ? msg('The spawn, the last of the colony, was destroyed by {striker}.', {
            striker: describeStriker(defeat.by),
          })
        : msg('The spawn, the last of the colony, was destroyed.');
    case 'noColony':
      return msg('The colony has no creep and no spawn.');
  }
}

function describeLastDeath({ name, cause, by }: Death): Message {
  if (by) {
    return msg('{name}, the last of the colony, was killed by {striker}.', {
      name,
      striker: describeStriker(by),
    });
  }
  if (cause === 'damage') return msg('{name}, the last of the colony, was killed.', { name });
  return cause === 'age'
    ? msg('{name}, the last of the colony, died of old age.', { name })
    : msg('{name}, the last of the colony, died.', { name });
}
