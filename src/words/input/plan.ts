import type { Action, Building, Choice, Kind, Test } from '../../orders/order.ts';
import type { PieceType } from '../../run/plan.ts';
import type { Part } from '../../world/stats/body.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { PART_LABELS, PIECE_LABELS, TARGET_LABELS, TEST_LABELS } from '../labels.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { countedFor, nounFor, pluralFor } from '../nouns.ts';

/** One way in which a plan goes beyond what its level offers. */
export type Excess =
  | { readonly type: 'script' | 'pins' | 'body' }
  | { readonly type: 'designs' | 'creeps' | 'allPieces'; readonly most: number }
  | { readonly type: 'pieces'; readonly piece: PieceType; readonly most: number }
  | { readonly type: 'part'; readonly part: Part }
  | { readonly type: 'card'; readonly action: Action }
  | { readonly type: 'target'; readonly target: Kind | Choice }
  | { readonly type: 'condition'; readonly test: Test }
  | { readonly type: 'wrongCard'; readonly follower: Building | 'creep'; readonly action: Action }
  | { readonly type: 'noBuilding'; readonly building: Building }
  | { readonly type: 'buildingDesigns'; readonly building: Building; readonly count: number };

/** A sentence. */
export function describeExcess(excess: Excess): Message {
  switch (excess.type) {
    case 'script':
      return msg('This level does not allow scripts.');
    case 'pins':
      return msg('This level has no pins.');
    case 'body':
      return msg('Bodies cannot be changed in this level.');
    case 'designs':
      return msg('This level allows {most, plural, one {# design} other {# designs}}.', {
        most: excess.most,
      });
    case 'creeps':
      return msg('This level allows {most, plural, one {# creep} other {# creeps}} in all.', {
        most: excess.most,
      });
    case 'allPieces':
      return msg('A plan holds at most {most} pieces.', { most: excess.most });
    case 'pieces':
      return excess.most > 0
        ? msg('This level allows {pieces}.', { pieces: countedFor(excess.piece, excess.most) })
        : msg('This level does not offer the {label} piece.', {
            label: PIECE_LABELS[excess.piece],
          });
    case 'part':
      return msg('This level does not offer the {label} part.', {
        label: PART_LABELS[excess.part],
      });
    case 'card':
      return msg('This level does not offer the {label} card.', {
        label: CARD_WORDS[excess.action].title,
      });
    case 'target':
      return msg('This level does not offer the {label} target.', {
        label: TARGET_LABELS[excess.target],
      });
    case 'condition':
      return msg('This level does not offer the {label} condition.', {
        label: TEST_LABELS[excess.test],
      });
    case 'wrongCard':
      return msg('A {noun} cannot follow the {label} card.', {
        noun: nounFor(excess.follower),
        label: CARD_WORDS[excess.action].title,
      });
    case 'noBuilding':
      return msg('This level has no {noun} to give cards to.', { noun: nounFor(excess.building) });
    case 'buildingDesigns':
      return msg('All {nouns} follow one design, and this plan has {count} for them.', {
        nouns: pluralFor(excess.building),
        count: excess.count,
      });
  }
}
