// What an import left out, and what the room still needs.

import type { Thing } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { Message } from '../message.ts';
import { msg, naming } from '../message.ts';
import { indefiniteFor, nounFor, pluralFor } from '../nouns.ts';
import { describeTile } from '../things.ts';
import { quoteText } from './names.ts';
import { listSome } from './room.ts';

/** The singular and the plural of what Hiveloop lacks, or calls otherwise than other programs do. */
const STRANGERS = {
  mineral: [msg('mineral'), msg('minerals')],
  deposit: [msg('deposit'), msg('deposits')],
  extractor: [msg('extractor'), msg('extractors')],
  factory: [msg('factory'), msg('factories')],
  invaderCore: [msg('invader core'), msg('invader cores')],
  keeperLair: [msg('keeper lair'), msg('keeper lairs')],
  lab: [msg('lab'), msg('labs')],
  nuker: [msg('nuker'), msg('nukers')],
  observer: [msg('observer'), msg('observers')],
  portal: [msg('portal'), msg('portals')],
  powerBank: [msg('power bank'), msg('power banks')],
  powerSpawn: [msg('power spawn'), msg('power spawns')],
  terminal: [msg('terminal'), msg('terminals')],
  constructionSite: [msg('construction site'), msg('construction sites')],
  powerCreep: [msg('power creep'), msg('power creeps')],
  object: [msg('object'), msg('objects')],
} as const;

type Stranger = keyof typeof STRANGERS;

export type OmittedType = Stranger | Thing['type'];

/** Why something is left out. */
export type OmissionCause =
  | { readonly type: 'resource' | 'noSuchBuilding' | 'notImported' | 'rock' }
  | { readonly type: 'unknown'; readonly given: string }
  | { readonly type: 'taken'; readonly rival: Thing['type'] }
  | { readonly type: 'full'; readonly most: number }
  | { readonly type: 'overLimit'; readonly level: number; readonly most: number };

export const TERRAIN_NEEDED = msg('The room still needs its terrain: for now it is all plain.');

export function thingNeeded(type: Thing['type']): Message {
  return msg('The room still needs {thing}.', { thing: indefiniteFor(type) });
}

export function leftOut(type: OmittedType, tiles: readonly Tile[], why: OmissionCause): Message {
  const [singular, plural] = isStranger(type) ? STRANGERS[type] : [nounFor(type), pluralFor(type)];
  const cause = describeCause(why);
  const [first, second] = tiles;
  if (first && !second)
    return msg('The {noun} at {tile} was left out: {cause}.', {
      noun: naming(type, singular),
      tile: describeTile(first),
      cause,
    });
  const places = listSome(tiles.map((tile) => msg('({tile})', { tile: describeTile(tile) })));
  return msg('{count} {nouns}, at {places}, were left out: {cause}.', {
    count: tiles.length,
    nouns: naming(type, plural),
    places,
    cause,
  });
}

function isStranger(type: OmittedType): type is Stranger {
  return type in STRANGERS;
}

function describeCause(cause: OmissionCause): Message {
  switch (cause.type) {
    case 'resource':
      return msg('energy is the only resource in Hiveloop');
    case 'noSuchBuilding':
      return msg('Hiveloop has no such building');
    case 'notImported':
      return msg('only sources, the controller and finished buildings are imported');
    case 'rock':
      return msg('there is rock there');
    case 'unknown':
      return msg('the type {name} is unknown', { name: quoteText(cause.given) });
    case 'taken':
      return msg('the tile already has {rival}', { rival: indefiniteFor(cause.rival) });
    case 'full':
      return msg('a level holds at most {most} objects', { most: cause.most });
    case 'overLimit': {
      const { level, most } = cause;
      return most > 0
        ? msg('controller level {level} allows only {most}', { level, most })
        : msg('controller level {level} allows none', { level });
    }
  }
}
