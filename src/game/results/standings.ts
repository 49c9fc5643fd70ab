import { recordOf } from '../../levels/records.ts';
import type { Scores } from '../../run/level.ts';
import type { ScoreName } from '../../run/scores/scores.ts';
import { RULES_VERSION } from '../../run/scores/scores.ts';
import { hashData } from '../../world/state/hash.ts';
import { scoresFor, starsFor, starsOnOffer } from '../saves/progress.ts';
import { type GameState, isShared } from '../state.ts';

/** How one score of a pass stands against its par, its record and the player's earlier plans. */
export interface ScoreStanding {
  readonly name: ScoreName;
  readonly score: number;
  /** Null where there is no par. */
  readonly star: 'earned' | 'earlier' | 'missed' | null;
  readonly record: number | null;
  /** `set` beats the record and all of the player's earlier plans; `beaten` is no better than one of those. */
  readonly feat: 'set' | 'beaten' | 'matched' | null;
  /** The player's best before this pass, where that is better. */
  readonly best: number | null;
}

export function standingsOf(
  state: GameState,
  scores: Scores,
  front: readonly Scores[],
): readonly ScoreStanding[] {
  const { level, plan, trials } = state;
  const earlier = earnsStars(state) ? trials?.earlier : undefined;
  const stars = starsFor(level, plan, scores);
  const isOwn = isOwnWork(state);
  return scoresFor(level, plan).map((name) => {
    const score = scores[name];
    // A script has no cards, so a front of scripts says nothing of them.
    const record = scoresFor(level, level.starter).includes(name) ? recordOf(front, name) : null;
    const saved = earlier?.bests[name];
    const isCurrent = saved?.rules === RULES_VERSION && saved.revision === level.revision;
    const best = isCurrent ? saved.score : Infinity;
    const unmet = earlier?.stars.includes(name) ? 'earlier' : 'missed';
    return {
      name,
      score,
      star: level.par[name] === undefined ? null : stars.includes(name) ? 'earned' : unmet,
      record,
      feat: isOwn && record !== null ? featOf(score, record, best) : null,
      best: best < score ? best : null,
    };
  });
}

function featOf(score: number, record: number, best: number): ScoreStanding['feat'] {
  if (score < record) return score < best ? 'set' : 'beaten';
  return score === record ? 'matched' : null;
}

function earnsStars(state: GameState): boolean {
  return !state.readOnly && !isShared(state);
}

/** A plan that was handed to the player is not theirs for having been edited and put back. */
function isOwnWork(state: GameState): boolean {
  const { plan, shared, starter } = state;
  return (
    earnsStars(state) && [shared, starter].every((given) => hashData(given) !== hashData(plan))
  );
}

/** Whether this pass brings the last star of the level, with others from earlier plans. */
export function completesStars(state: GameState, standings: readonly ScoreStanding[]): boolean {
  const had = state.trials?.earlier?.stars ?? [];
  const missing = starsOnOffer(state.level).filter((name) => !had.includes(name));
  const isEarned = (name: ScoreName): boolean =>
    standings.some((each) => each.name === name && each.star === 'earned');
  return (
    earnsStars(state) &&
    missing.length > 0 &&
    missing.every(isEarned) &&
    !starsOnOffer(state.level).every(isEarned)
  );
}
