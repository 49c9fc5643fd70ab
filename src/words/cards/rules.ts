import type { Behaviour, ResolvedOrder } from '../../orders/blackboard/colony.ts';
import { WORN } from '../../orders/cards/repair.ts';
import { WORTH_SENDING } from '../../orders/cards/send.ts';
import { fleeBelow, SPARED } from '../../orders/choosing/card-rules.ts';
import { foeRangeIn } from '../../orders/choosing/conditions.ts';
import { alarmRange, keepsShootingRange, MARGIN } from '../../orders/fighting/danger.ts';
import type { Condition } from '../../orders/order.ts';
import { anyOf, type Message, msg } from '../message.ts';
import { CARD_WORDS } from './cards.ts';

/** When a card starts and when it ends: "When empty or unable to spend, until full". */
export function describeSpan(behaviour: Behaviour, order: ResolvedOrder): Message {
  const { design, orders } = behaviour;
  const { action, rules, when } = order;
  if (design.orders[order.index]?.action !== action) return msg('One errand with the Drop below');
  if (rules.end === 'clear') {
    if (design.body.includes('ranged_attack') && keepsShootingRange(orders, order))
      return msg('When a close fighter nears, until at shooting range');
    const range = alarmRange(order);
    return msg('When an armed foe is within {range}, until beyond {clear}', {
      range,
      clear: range + MARGIN,
    });
  }
  if (rules.end === 'conditionFails') {
    return when.length > 0
      ? msg('While the condition holds, until a card above can start')
      : msg('Always, until a card above can start');
  }
  if (action === 'harvest' && !design.body.includes('carry'))
    return msg('While the source lasts, spilling it all');
  const start = describeStart(behaviour, order);
  const span = design.building
    ? msg('When {start}, for one tick', { start })
    : describeEnd(order, start);
  return action === 'repair'
    ? msg('{span}. Needs hits below {share}%', { span, share: 100 * WORN })
    : span;
}

function describeStart({ design, orders }: Behaviour, order: ResolvedOrder): Message {
  const { action, rules, when } = order;
  switch (rules.start) {
    case 'empty':
      return orders.some((each) => each.rules.end === 'empty')
        ? msg('empty or unable to spend')
        : msg('it has room');
    case 'chosenRoom':
    case 'chosenLoad':
      return msg('cargo is {bounds}', {
        bounds: when.filter(({ test }) => test === 'cargo').map(describeBound),
      });
    case 'loaded':
      return action === 'send' && design.building
        ? msg('it has {energy} energy', { energy: WORTH_SENDING })
        : msg('it has energy');
    case 'anyLoad': {
      if (action === 'heal') return msg('a creep is hurt');
      const range = foeRangeIn(when);
      return range === null ? msg('it has a target') : msg('a foe is within {range}', { range });
    }
  }
}

function describeBound({ is, value }: Condition): Message {
  return is === 'below' ? msg('below {value}%', { value }) : msg('at least {value}%', { value });
}

function describeEnd({ action, rules }: ResolvedOrder, start: Message): Message {
  if (rules.end === 'full') return msg('When {start}, until full', { start });
  if (rules.end === 'empty') return msg('When {start}, until empty', { start });
  return action === 'heal'
    ? msg('When {start}, until it is whole', { start })
    : msg('When {start}, until that is gone', { start });
}

/** Null for a card that waits its turn, or has none below it. */
export function describeInterrupt(
  { design, orders }: Behaviour,
  order: ResolvedOrder,
): Message | null {
  const { interrupt } = order.rules;
  const below = orders.slice(order.index + 1);
  if (design.building || interrupt === 'never' || below.length === 0) return null;
  if (fleeBelow(orders, order)) return msg('Interrupts cards below, but Flee comes first');
  const spared = below.filter(({ rules }) => rules.end === SPARED[interrupt]);
  const [first, ...others] = new Set(spared.map(({ action }) => CARD_WORDS[action].title));
  if (!first) return msg('Interrupts cards below');
  const cards = anyOf(first, ...others);
  return interrupt === 'neverSpending'
    ? msg('Interrupts cards below, but not {cards}', { cards })
    : msg('Interrupts cards below, but not {cards} begun while this condition held', {
        cards,
      });
}
