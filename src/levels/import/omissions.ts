import { describeTile } from '../../orders/wording.ts';
import { quote } from '../format/bad-input.ts';
import { fold } from '../format/tidy.ts';
import { type Find, listSome } from './survey.ts';

/** Something that was left out of the room. */
export interface Omission extends Find {
  /** A clause. */
  readonly cause: string;
}

/** Planners name a mineral by its letter. */
const MINERALS = ['mineral', 'h', 'o', 'u', 'l', 'k', 'z', 'x'];

const STRANGERS: readonly { readonly nouns: readonly string[]; readonly cause: string }[] = [
  { nouns: ['mineral', 'deposit'], cause: 'energy is the only resource in Hiveloop' },
  {
    nouns: [
      'extractor',
      'factory',
      'invader core',
      'keeper lair',
      'lab',
      'nuker',
      'observer',
      'portal',
      'power bank',
      'power spawn',
      'terminal',
    ],
    cause: 'Hiveloop has no such building',
  },
  {
    nouns: ['construction site', 'creep', 'energy', 'flag', 'power creep', 'ruin', 'tombstone'],
    cause: 'only sources, the controller and finished buildings are imported',
  },
];

/** Why something of a type that we do not import is left out. */
export function unknownTo(find: Find): Omission {
  const given = MINERALS.includes(fold(find.type)) ? 'mineral' : fold(find.type);
  for (const { nouns, cause } of STRANGERS) {
    const type = nouns.find((noun) => fold(noun) === given);
    if (type) return { ...find, type, cause };
  }
  return { ...find, type: 'object', cause: `the type ${quote(given)} is unknown` };
}

const NOUNS: Readonly<Record<string, string>> = { constructedWall: 'wall', energy: 'pile' };

/** "an extension", "3 factories" */
export function nounOf(type: string, count: number): string {
  const noun = NOUNS[type] ?? type;
  if (count === 1) return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
  return `${count} ${noun.replace(/y$/, 'ie')}s`;
}

/** One sentence for each type and cause. */
export function describeOmissions(omissions: readonly Omission[]): string[] {
  const groups = new Map<string, Omission & { readonly tiles: string[] }>();
  for (const omission of omissions) {
    const key = `${omission.type}: ${omission.cause}`;
    const group = groups.get(key) ?? { ...omission, tiles: [] };
    group.tiles.push(describeTile(omission));
    groups.set(key, group);
  }
  return [...groups.values()].map(({ type, cause, tiles }) => {
    if (tiles.length === 1)
      return `The ${NOUNS[type] ?? type} at ${tiles[0]} was left out: ${cause}.`;
    const places = listSome(tiles.map((tile) => `(${tile})`));
    return `${nounOf(type, tiles.length)}, at ${places}, were left out: ${cause}.`;
  });
}
