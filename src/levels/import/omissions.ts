import type { OmissionCause, OmittedType } from '../../words/input/import-notes.ts';
import { leftOut } from '../../words/input/import-notes.ts';
import type { Message } from '../../words/message.ts';
import type { Tile } from '../../world/state/tile.ts';
import { fold } from '../format/tidy.ts';
import type { Find } from './survey.ts';

/** Something that was left out of the room. */
export interface Omission extends Tile {
  readonly type: OmittedType;
  readonly cause: OmissionCause;
}

/** Planners name a mineral by its letter. */
const MINERALS = ['mineral', 'h', 'o', 'u', 'l', 'k', 'z', 'x'];

const STRANGERS: readonly {
  readonly types: readonly OmittedType[];
  readonly cause: OmissionCause;
}[] = [
  { types: ['mineral', 'deposit'], cause: { type: 'resource' } },
  {
    types: [
      'extractor',
      'factory',
      'invaderCore',
      'keeperLair',
      'lab',
      'nuker',
      'observer',
      'portal',
      'powerBank',
      'powerSpawn',
      'terminal',
    ],
    cause: { type: 'noSuchBuilding' },
  },
  {
    types: ['constructionSite', 'creep', 'energy', 'flag', 'powerCreep', 'ruin', 'tombstone'],
    cause: { type: 'notImported' },
  },
];

/** Why something of a type that we do not import is left out. */
export function unknownTo(find: Find): Omission {
  const given = MINERALS.includes(fold(find.type)) ? 'mineral' : fold(find.type);
  for (const { types, cause } of STRANGERS) {
    const type = types.find((each) => fold(each) === given);
    if (type) return { ...find, type, cause };
  }
  return { ...find, type: 'object', cause: { type: 'unknown', given } };
}

/** One sentence for each type and cause. */
export function describeOmissions(omissions: readonly Omission[]): Message[] {
  const groups = new Map<string, Omission & { readonly tiles: Tile[] }>();
  for (const omission of omissions) {
    const key = JSON.stringify([omission.type, omission.cause]);
    const group = groups.get(key) ?? { ...omission, tiles: [] };
    group.tiles.push(omission);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ type, cause, tiles }) => leftOut(type, tiles, cause));
}
