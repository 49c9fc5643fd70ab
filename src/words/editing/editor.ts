// What an edit of the level does, as a clause, and why one is refused, as a sentence.

import type { LevelObject } from '../../run/level.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { ObjectFault } from '../input/objects.ts';
import { describeObjectFault } from '../input/objects.ts';
import type { Message } from '../message.ts';
import { msg, naming } from '../message.ts';
import { countedFor, nounFor } from '../nouns.ts';
import { describeTile } from '../things.ts';

export const LEVEL_CHANGED = msg('The level is changed');
export const NEEDS_OPEN_GROUND = msg('That needs open ground.');
export const SOMETHING_STANDS_THERE = msg('Something stands there.');
export const NOTHING_STANDS_THERE = msg('Nothing stands there.');
export const GOAL_HAS_NO_PLACE = msg(
  'This goal has no place. Choose one to deliver, escort or destroy.',
);
export const CREEP_NEEDS_BODY = msg(
  'A creep takes the body of the open design, which has none yet.',
);

export function objectsLaid(type: LevelObject['type'], count: number): Message {
  return msg('Laid {objects}', { objects: countedFor(type, count) });
}

export function objectMoved(tile: Tile): Message {
  return msg('Moved to {tile}', { tile: describeTile(tile) });
}

export function objectRemoved(label: Message): Message {
  return msg('{label} is removed', { label });
}

export function objectsErased(count: number): Message {
  return msg('Erased {count, plural, one {# thing} other {# things}}', { count });
}

export function tilesPainted(count: number): Message {
  return msg('Painted {count, plural, one {# tile} other {# tiles}}', { count });
}

export function goalPlaced(tile: Tile): Message {
  return msg('The goal is at {tile}', { tile: describeTile(tile) });
}

export function raidPlaced(tile: Tile): Message {
  return msg('Raiders come in at {tile}', { tile: describeTile(tile) });
}

export function objectRefused(object: LevelObject, fault: ObjectFault): Message {
  const thing = msg('The {noun} at {tile}', {
    noun: nounFor(object.type),
    tile: describeTile(object),
  });
  return msg('{clause}.', { clause: describeObjectFault(naming(object.type, thing), fault) });
}
