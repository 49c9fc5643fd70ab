import type { Id, Owner } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { Card } from '../card.ts';
import type { CardRules } from '../choosing/card-rules.ts';
import type { Action, Choice, Condition, Design, Kind, Pin } from '../order.ts';

/** An order with its blanks filled in. */
export interface ResolvedOrder {
  /** Its place among the design's orders. */
  readonly index: number;
  readonly action: Action;
  readonly card: Card;
  readonly kind: Kind;
  readonly choose: Choice;
  /** The flag's name, when `choose` is `nearFlag`. */
  readonly flag: string | null;
  readonly pin: Pin | null;
  readonly when: readonly Condition[];
  readonly rules: CardRules;
}

export interface Behaviour {
  readonly design: Design;
  /** Of one creep. */
  readonly cost: number;
  readonly orders: readonly ResolvedOrder[];
}

/** What one side's creeps and buildings go by. It never changes. */
export interface Colony {
  readonly owner: Owner;
  readonly behaviours: readonly Behaviour[];
  /** Where the level wants energy. Haulers take it for the end of the line. */
  readonly depot: Tile | null;
  /** What the level gives the foe. The rules know no owner of a wall, a road or a container. */
  readonly foeBuilt: readonly Id[];
}

/** A Drop with no place of its own. */
export function dropsOnTheSpot({ action, kind, flag, pin }: ResolvedOrder): boolean {
  return action === 'drop' && kind === 'any' && flag === null && pin === null;
}
