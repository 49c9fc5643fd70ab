import type { LimitName } from '../../run/limits.ts';
import { type Message, msg } from '../message.ts';

export const LOOKING_AHEAD = msg('looking ahead…');

export function describeWins(won: number, all: number): Message {
  if (won === all) return msg('wins all three trials');
  return won === 0 ? msg('wins no trial') : msg('wins {won} of {all} trials', { won, all });
}

export const OVER_LIMIT: Readonly<Record<LimitName, Message>> = {
  cost: msg('goes over the limit on cost'),
  cards: msg('goes over the limit on cards'),
  creeps: msg('goes over the limit on creeps'),
};

/** Both are the worst trial's percentage of the goal. `before` is the present plan's. */
export function describeNearness(percent: number, before: number | null): Message {
  if (before === null) return msg('gets {percent}% of the way', { percent });
  if (percent === before) return msg('gets {percent}% of the way, as now', { percent });
  return percent > before
    ? msg('gets {percent}% of the way, up from {before}%', { percent, before })
    : msg('gets {percent}% of the way, down from {before}%', { percent, before });
}

export function describeChange(change: number): Message {
  if (change === 0) return msg('same');
  return change < 0
    ? msg('−{less, number}', { less: -change })
    : msg('+{more, number}', { more: change });
}
