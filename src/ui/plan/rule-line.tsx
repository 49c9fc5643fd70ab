import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Behaviour } from '../../orders/blackboard/colony.ts';
import { describeInterrupt, describeSpan } from '../../words/cards/rules.ts';
import { useSay } from '../say.ts';

interface RuleLineProps {
  readonly behaviour: Behaviour;
  readonly index: number;
}

/** When a card starts and ends, and whether it interrupts. */
export function RuleLine({ behaviour, index }: RuleLineProps): JSX.Element {
  const say = useSay();
  return useMemo(() => {
    const order = behaviour.orders[index];
    const interrupt = order && describeInterrupt(behaviour, order);
    return (
      <span class="card-rule">
        {order && say(describeSpan(behaviour, order))} {interrupt && <em>{say(interrupt)}</em>}
      </span>
    );
  }, [say, behaviour, index]);
}
