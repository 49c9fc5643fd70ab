// Why a level's goal makes no sense in its room, as clauses.

import type { Tile } from '../../world/state/tile.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { describeTile } from '../things.ts';
import { quoteText } from './names.ts';

export const NO_CONTROLLER_TO_UPGRADE = msg('the goal is to upgrade, but there is no controller');
export const NO_FOE_TO_DESTROY = msg('the goal is to destroy every foe, but there is none');

export function noStoreAt(tile: Tile): Message {
  return msg('the goal is to deliver to {tile}, where no working store stands', {
    tile: describeTile(tile),
  });
}

export function storeTooSmall(amount: number, capacity: number): Message {
  return msg('the goal is {amount} energy, but its store holds {capacity}', { amount, capacity });
}

export function levelAlreadyReached(level: number): Message {
  return msg('the goal is level {level}, which the controller has from the start', { level });
}

export function nobodyToEscort(name: string): Message {
  return msg('the goal is to escort {name}, but no such creep stands in the room', {
    name: quoteText(name),
  });
}

export function startsAtGoal(name: string): Message {
  return msg('{name} starts at its goal', { name: quoteText(name) });
}

export function destinationClosed(place: Tile, fault: 'rock' | 'outside'): Message {
  const tile = describeTile(place);
  return fault === 'rock'
    ? msg('the goal is to get to {tile}, which is rock', { tile })
    : msg('the goal is to get to {tile}, which is outside the room', { tile });
}

export function nothingToDestroyAt(tile: Tile): Message {
  return msg('the goal is to destroy what is at {tile}, where the foe has no building', {
    tile: describeTile(tile),
  });
}
