import type { Refusal } from '../../world/intents/refusal.ts';
import type { Condition } from '../order.ts';
import type { Target } from './targets.ts';

/** Why a card turns a target down: the rules refuse it, or it makes no sense. */
export type Objection =
  | Refusal
  | 'noCarryPart'
  | 'canSpend'
  | 'pinBroken'
  | 'notBuilt'
  | 'noFlag'
  | 'noTarget'
  | 'noWay'
  | 'claimed'
  | 'crowded'
  | 'rots'
  | 'ownDrop'
  | 'noUse'
  | 'tookFrom'
  | 'upstream'
  | 'gaveIt'
  | 'walkingOff'
  | 'fillsItself'
  | 'isGoal'
  | 'waitsToGive'
  | 'undamaged'
  | 'highEnough'
  | 'crumbling'
  | 'keepsReserve'
  | 'notForIt'
  | 'unhurt'
  | 'tooFar'
  | 'tooClose'
  | 'safe'
  | 'sheltered'
  | 'unsafe'
  | 'sends'
  | 'receives'
  | 'tooLittle';

/** Why a card cannot start. The checks that decide make these; words come only on demand. */
export type Reason =
  | { readonly type: 'condition'; readonly condition: Condition }
  | { readonly type: 'objection'; readonly objection: Objection; readonly to: readonly Target[] };

export function objection(why: Objection, to: readonly Target[] = []): Reason {
  return { type: 'objection', objection: why, to };
}
