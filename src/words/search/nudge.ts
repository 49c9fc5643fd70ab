import type { Scores } from '../../run/level.ts';
import type { ScoreName } from '../../run/scores/scores.ts';
import { type Message, msg, sentences } from '../message.ts';
import { describeScore, describeScores } from './scores.ts';

export const SEARCHING = msg('Trying small changes to your plan…');

export const NONE_FOUND = msg(
  'No nudge was found. None of the small changes that were tried helps, so this plan may need a new idea.',
);

export function searchFailed(cause: Message): Message {
  return msg('The search could not be run: {cause}', { cause });
}

export function lookAt(places: readonly Message[]): Message {
  return msg('Look at {places}.', { places });
}

/** How a plan fares over its three trials. */
interface Showing {
  /** Null unless it passes. */
  readonly scores: Scores | null;
  readonly wins: number;
  /** How much of the goal its hardest trial does, from 0 to 1. */
  readonly share: number;
}

export function describeForecast(
  names: readonly ScoreName[],
  before: Showing,
  after: Showing,
): Message {
  const [old, next] = [before.scores, after.scores];
  if (!next) return describeNearer(before, after);
  if (!old) return msg('Then it passes, with {scores}.', { scores: describeScores(names, next) });
  const scores = names.map((name) => {
    const score = describeScore(name, next[name]);
    if (next[name] === old[name]) return msg('{score} (unchanged)', { score });
    return next[name] < old[name]
      ? msg('{score} (down from {old, number})', { score, old: old[name] })
      : msg('{score} (up from {old, number})', { score, old: old[name] });
  });
  return msg('Then it passes with {scores}.', { scores });
}

function describeNearer(before: Showing, after: Showing): Message {
  // A loss never reads as all of the goal.
  const percentOf = ({ share }: Showing): number => Math.min(99, Math.floor(share * 100));
  const [old, percent] = [percentOf(before), percentOf(after)];
  return sentences(
    msg('It will not pass yet, but it gets nearer.'),
    after.wins === before.wins
      ? null
      : msg('It wins {wins} of the three trials, not {old}.', {
          wins: after.wins,
          old: before.wins,
        }),
    percent === old
      ? null
      : msg('Its hardest trial does {percent}% of the goal, not {old}%.', { percent, old }),
  );
}
