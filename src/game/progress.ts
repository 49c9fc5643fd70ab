import type { Level, Scores } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { RULES_VERSION } from '../run/scores.ts';
import { type Best, type LevelKey, type Progress, SCORE_NAMES, type ScoreName } from './saved.ts';

export function starsFor(level: Level, scores: Scores): readonly ScoreName[] {
  return SCORE_NAMES.filter((name) => scores[name] <= level.par[name]);
}

/** The progress that one passing plan earns by itself. */
export function progressOf(key: LevelKey, level: Level, plan: Plan, scores: Scores): Progress {
  const best = (name: ScoreName): Best => ({
    score: scores[name],
    plan,
    rules: RULES_VERSION,
    revision: level.revision,
  });
  return {
    level: key,
    stars: starsFor(level, scores),
    bests: { ticks: best('ticks'), cost: best('cost'), cards: best('cards') },
  };
}

/** Stars add up and are never lost. On a tie the earlier best stays. */
export function mergeProgress(earlier: Progress, later: Progress): Progress {
  const best = (name: ScoreName): Best => better(earlier.bests[name], later.bests[name]);
  return {
    level: earlier.level,
    stars: SCORE_NAMES.filter((name) => earlier.stars.includes(name) || later.stars.includes(name)),
    bests: { ticks: best('ticks'), cost: best('cost'), cards: best('cards') },
  };
}

/** Scores under different rules cannot be compared, so the newer rules win. */
function better(a: Best, b: Best): Best {
  const order = a.rules - b.rules || a.revision - b.revision || b.score - a.score;
  return order >= 0 ? a : b;
}
