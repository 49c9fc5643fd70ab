import { levelProblems } from '../../levels/checks/level-problems.ts';
import type { Level } from '../../run/level.ts';
import type { Message } from '../../words/message.ts';
import {
  HAS_FAULTS,
  HAS_NO_CARDS,
  IS_SANDBOX,
  STARTS_AS_SCRIPT,
} from '../../words/search/proof.ts';
import { hashData } from '../../world/state/hash.ts';

/** How many plans an author's search tries, unless it is stopped. */
export const PROOF_TRIES = 2000;

/** Why a draft cannot be searched, if it cannot. */
export function proofRefusal(level: Level): Message | null {
  const { goal, starter, offer } = level;
  if (goal.type === 'sandbox') return IS_SANDBOX;
  if (starter.script) return STARTS_AS_SCRIPT;
  const hasCards =
    offer.cards.length > 0 || starter.designs.some(({ orders }) => orders.length > 0);
  if (!hasCards) return HAS_NO_CARDS;
  return levelProblems(level).length > 0 ? HAS_FAULTS : null;
}

/** Whether what was found of one draft holds of the other. Words and pars change no run. */
export function playsAlike(a: Level, b: Level): boolean {
  const rulesOf = (level: Level): string =>
    hashData({ ...level, id: '', name: '', text: '', hints: [], par: {} });
  return rulesOf(a) === rulesOf(b);
}
