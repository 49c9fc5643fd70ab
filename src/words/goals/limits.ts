import type { Level } from '../../run/level.ts';
import type { BrokenLimit } from '../../run/limits.ts';
import { type Message, msg } from '../message.ts';

/** "with at most 600 energy and 4 cards" */
export function describeLimits({ limits = {} }: Level): Message | null {
  const { cost, cards, creeps } = limits;
  const bounds = [
    cost !== undefined && msg('{cost, number} energy', { cost }),
    cards !== undefined && msg('{cards, plural, one {# card} other {# cards}}', { cards }),
    creeps !== undefined && msg('{creeps, plural, one {# creep} other {# creeps}}', { creeps }),
  ].filter((bound) => bound !== false);
  return bounds.length > 0 ? msg('with at most {bounds}', { bounds }) : null;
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
