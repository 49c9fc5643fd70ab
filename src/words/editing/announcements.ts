// What a screen reader hears.

import type { Level } from '../../run/level.ts';
import type { Ground } from '../../world/state/terrain.ts';
import type { Thing } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import { nameOf } from '../labels.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { describeTile } from '../things.ts';

export const UNDONE = msg('Undone.');
export const REDONE = msg('Redone.');
export const NO_CHANGE_HERE = msg('No change here.');
export const KEYS_HELP = msg('Arrows move it, Enter drops it, Escape puts it back.');
export const NOTHING_SELECTED = msg('Nothing is selected.');
export const LEVEL_PASSED = msg('All three trials are won. The level is passed.');

export function levelOpened({ name, text }: Level): Message {
  return msg('{name}. {text}', { name, text });
}

export function holding(label: Message): Message {
  return msg('Holding {label}.', { label });
}

export function putBack(label: Message): Message {
  return msg('Put {label} back.', { label });
}

/** What a drop here would do. */
export function changeOffered(change: Message): Message {
  return msg('{change}.', { change });
}

export function changeDone(change: Message): Message {
  return msg('Done: {change}.', { change });
}

export function saidOfTile(tile: Tile, sentence: Message): Message {
  return msg('{tile}: {sentence}', { tile: describeTile(tile), sentence });
}

export function editingTile(tile: Tile): Message {
  return msg('Editing {tile}.', { tile: describeTile(tile) });
}

export function thingSelected(thing: Thing): Message {
  return msg('{name} is selected.', { name: nameOf(thing) });
}

const GROUNDS: Readonly<Record<Ground, Message>> = {
  plain: msg('plain'),
  swamp: msg('swamp'),
  wall: msg('wall'),
};

export function cursorOn(tile: Tile, things: readonly Thing[], ground: Ground): Message {
  const [first = GROUNDS[ground], ...others] = things.map(nameOf);
  const contents = others.reduce(
    (before, next) => msg('{before}, {next}', { before, next }),
    first,
  );
  return msg('{tile}: {contents}.', { tile: describeTile(tile), contents });
}
