import type { Target } from '../orders/choosing/targets.ts';
import type { Tile } from '../world/state/tile.ts';
import { type Message, msg, naming, verbatim } from './message.ts';
import { type Noun, nounFor, pluralFor, siteNounFor } from './nouns.ts';

/** "4, 7" */
export function describeTile({ x, y }: Tile): Message {
  return msg('{x}, {y}', { x, y });
}

/** "the container at 4, 7" */
export function describeThingAt(type: Noun, tile: Tile): Message {
  return naming(
    type,
    msg('the {noun} at {tile}', { noun: nounFor(type), tile: describeTile(tile) }),
  );
}

/** "flag A" */
export function describeFlag(name: string): Message {
  return naming('flag', msg('flag {name}', { name }));
}

/** "the spawn" */
export function describeType(type: Noun): Message {
  return naming(type, msg('the {noun}', { noun: nounFor(type) }));
}

/** "the spawn", "flag A", "Hauler 2" */
export function describeThing(target: Target): Message {
  switch (target.type) {
    case 'creep':
      return naming('creep', verbatim(target.name));
    case 'flag':
      return describeFlag(target.name);
    case 'tile':
      return describeThingAt('tile', target);
    case 'constructionSite':
      return naming(target.type, msg('the {noun}', { noun: siteNounFor(target.structureType) }));
    default:
      return describeType(target.type);
  }
}

/** One phrase for each type among them: "the spawn and the extensions". */
export function describeThings(targets: readonly Target[]): Message | Message[] {
  const phrases = [...new Set(targets.map(({ type }) => type))].map((type) => {
    const [first, second] = targets.filter((target) => target.type === type);
    if (first && !second) return describeThing(first);
    return naming(type, msg('the {nouns}', { nouns: pluralFor(type) }));
  });
  const [only, another] = phrases;
  return only && !another ? only : phrases;
}

/** Stands in for a name that is not known. */
export const SOME_CREEP: Message = msg('a creep');
