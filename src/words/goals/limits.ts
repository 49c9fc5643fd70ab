import type { BrokenLimit, LimitUse } from '../../run/limits.ts';
import { type Message, msg } from '../message.ts';

/** "450 of at most 750 energy" */
export function describeLimitUse({ on, used, limit }: LimitUse): Message {
  switch (on) {
    case 'cost':
      return msg('{used, number} of at most {limit, number} energy', { used, limit });
    case 'cards':
      return msg('{used} of at most {limit, plural, one {# card} other {# cards}}', {
        used,
        limit,
      });
    case 'creeps':
      return msg('{used} of at most {limit, plural, one {# creep} other {# creeps}}', {
        used,
        limit,
      });
  }
}

export function describeBrokenLimit({ on, reached, limit }: BrokenLimit): Message {
  switch (on) {
    case 'cards':
      return msg(
        'The plan has {reached, plural, one {# card} other {# cards}}, conditions included, over the limit of {limit, number}.',
        { reached, limit },
      );
    case 'creeps':
      return msg(
        'The spawn began on creep number {reached, number}, over the limit of {limit, number}.',
        { reached, limit },
      );
    case 'cost':
      return msg('The cost came to {reached, number} energy, over the limit of {limit, number}.', {
        reached,
        limit,
      });
  }
}

/** "cost 450/750", for a row that is headed "limits". */
export function describeLimitBriefly({ on, used, limit }: LimitUse): Message {
  switch (on) {
    case 'cost':
      return msg('cost {used, number}/{limit, number}', { used, limit });
    case 'cards':
      return msg('cards {used}/{limit}', { used, limit });
    case 'creeps':
      return msg('creeps {used}/{limit}', { used, limit });
  }
}
