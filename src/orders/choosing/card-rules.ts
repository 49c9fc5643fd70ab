import type { ResolvedOrder } from '../blackboard/colony.ts';
import type { Card } from '../card.ts';
import type { Condition } from '../order.ts';

/** The load that a card starts with. It also needs its conditions to hold, and a target. */
export type StartRule =
  /** None, or a part load that no card can spend. */
  | 'empty'
  /** Whatever its cargo condition allows, short of full. */
  | 'chosenRoom'
  | 'loaded'
  /** As much as its cargo condition asks for. */
  | 'chosenLoad'
  | 'anyLoad';

/** What ends a card, besides running out of targets. */
export type EndRule = 'full' | 'empty' | 'targetDone' | 'clear' | 'conditionFails';

/** Whether a card that can start breaks in on a lower one. Any card breaks in on a Go to. */
export type InterruptRule =
  | 'never'
  | 'always'
  /** Not on a card that gathers, if that began while this one's conditions held. */
  | 'afterFilling'
  /** Not on a card that spends, if that began while this one's conditions held. */
  | 'afterSpending'
  | 'neverSpending';

/** For each rule, how the cards end that it may leave alone. */
export const SPARED: Readonly<Partial<Record<InterruptRule, EndRule>>> = {
  afterFilling: 'full',
  afterSpending: 'empty',
  neverSpending: 'empty',
};

/** The decision obeys these, and `words/cards/rules.ts` puts them on the card. */
export interface CardRules {
  readonly start: StartRule;
  readonly end: EndRule;
  readonly interrupt: InterruptRule;
}

export function rulesOf({ role }: Card, when: readonly Condition[]): CardRules {
  const cargo = when.filter(({ test }) => test === 'cargo');
  const byChips = when.length > 0 ? 'always' : 'never';
  switch (role) {
    case 'gather': {
      if (cargo.length === 0) return { start: 'empty', end: 'full', interrupt: byChips };
      // A condition that holds for a nearly full creep would call it back after every stroke of work.
      const isLowMark = cargo.some(({ is, value }) => is === 'below' && value < 100);
      const interrupt = isLowMark ? 'afterSpending' : 'neverSpending';
      return { start: 'chosenRoom', end: 'full', interrupt };
    }
    case 'spend':
      if (cargo.some(({ is, value }) => is === 'atLeast' && value > 0))
        return { start: 'chosenLoad', end: 'empty', interrupt: 'always' };
      // `Upgrade if level is below 2` above `Harvest` must not set off with every bite.
      return {
        start: 'loaded',
        end: 'empty',
        interrupt: when.length > 0 ? 'afterFilling' : 'never',
      };
    case 'wait':
      return { start: 'anyLoad', end: 'conditionFails', interrupt: byChips };
    case 'fight':
      return { start: 'anyLoad', end: 'targetDone', interrupt: 'always' };
    case 'flee':
      return { start: 'anyLoad', end: 'clear', interrupt: 'always' };
  }
}

/** Shoot could always start, so a Flee directly below it counts as above it. */
export function fleeBelow(
  orders: readonly ResolvedOrder[],
  { action, index }: ResolvedOrder,
): ResolvedOrder | undefined {
  const below = action === 'shoot' ? orders[index + 1] : undefined;
  return below?.action === 'flee' ? below : undefined;
}
