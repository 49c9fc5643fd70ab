import { PIECE_LABELS } from '../../levels/labels.ts';
import type { Thing } from '../../world/state/things.ts';

/** What the player calls a thing. */
export function nameOf(thing: Thing): string {
  switch (thing.type) {
    case 'creep':
      return thing.name;
    case 'flag':
      return `Flag ${thing.name}`;
    case 'constructionSite':
      return `${PIECE_LABELS[thing.structureType]} site`;
    case 'source':
      return 'Source';
    case 'controller':
      return 'Controller';
    case 'energy':
      return 'Pile of energy';
    case 'tombstone':
      return 'Tombstone';
    case 'ruin':
      return 'Ruin';
    default:
      return PIECE_LABELS[thing.type];
  }
}
