import type { Condition } from '../../orders/order.ts';
import { type Message, msg } from '../message.ts';

/** The words on a chip: "cargo below 50%", "a foe within 3". */
export function describeCondition({ test, is, value }: Condition): Message {
  const isAtLeast = is === 'atLeast';
  switch (test) {
    case 'cargo':
      return isAtLeast
        ? msg('cargo at least {value, number}%', { value })
        : msg('cargo below {value, number}%', { value });
    case 'health':
      return isAtLeast
        ? msg('health at least {value, number}%', { value })
        : msg('health below {value, number}%', { value });
    case 'foe':
      return isAtLeast
        ? msg('no foe within {range}', { range: value - 1 })
        : msg('a foe within {range}', { range: value - 1 });
    case 'stored':
      return isAtLeast
        ? msg('stored energy at least {value, number}', { value })
        : msg('stored energy below {value, number}', { value });
    case 'level':
      return isAtLeast
        ? msg('level at least {value, number}', { value })
        : msg('level below {value, number}', { value });
    case 'tick':
      return isAtLeast
        ? msg('from tick {value, number}', { value })
        : msg('before tick {value, number}', { value });
  }
}

/** Why a condition does not hold. It ends a sentence such as "Deliver was skipped because…". */
export function describeUnmet({ test, is, value }: Condition): Message {
  const isAtLeast = is === 'atLeast';
  switch (test) {
    case 'cargo':
      return isAtLeast
        ? msg('its cargo is below {value, number}%', { value })
        : msg('its cargo is not below {value, number}%', { value });
    case 'health':
      return isAtLeast
        ? msg('its health is below {value, number}%', { value })
        : msg('its health is not below {value, number}%', { value });
    case 'foe': {
      const range = value - 1;
      return isAtLeast
        ? msg('a foe is within {range, plural, =1 {# tile} other {# tiles}}', { range })
        : msg('no foe is within {range, plural, =1 {# tile} other {# tiles}}', { range });
    }
    case 'stored':
      return isAtLeast
        ? msg('the stored energy is below {value, number}', { value })
        : msg('the stored energy is not below {value, number}', { value });
    case 'level':
      return isAtLeast
        ? msg("the controller's level is below {value, number}", { value })
        : msg("the controller's level is not below {value, number}", { value });
    case 'tick':
      return isAtLeast
        ? msg('tick {value, number} has not come yet', { value })
        : msg('tick {value, number} has come', { value });
  }
}
