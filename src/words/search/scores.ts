import type { Scores } from '../../run/level.ts';
import type { ScoreName } from '../../run/scores/scores.ts';
import { type Message, msg } from '../message.ts';

export const SCORE_LABELS: Readonly<Record<ScoreName, Message>> = {
  ticks: msg('Ticks'),
  damage: msg('Damage'),
  cost: msg('Cost'),
  cards: msg('Cards'),
};

/** "118 ticks", "a cost of 20" */
export function describeScore(name: ScoreName, value: number): Message {
  switch (name) {
    case 'ticks':
      return msg('{value, plural, one {# tick} other {# ticks}}', { value });
    case 'damage':
      return msg('{value, number} damage', { value });
    case 'cost':
      return msg('a cost of {value, number}', { value });
    case 'cards':
      return msg('{value, plural, one {# card} other {# cards}}', { value });
  }
}

/** Those of the scores that are given, for a list. */
export function describeScores(names: readonly ScoreName[], scores: Partial<Scores>): Message[] {
  return names.flatMap((name) => {
    const value = scores[name];
    return value === undefined ? [] : [describeScore(name, value)];
  });
}
