import type { Level, Scores } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import { RULES_VERSION, type ScoreName, scoreNames } from '../../run/scores/scores.ts';
import { type Best, type LevelKey, type Progress, SCORE_NAMES } from './saved.ts';

/** A script has no cards to count, so it competes for the first two scores. */
export function scoresFor(level: Level, plan: Plan): readonly ScoreName[] {
  return scoreNames(level).filter((name) => name !== 'cards' || !plan.script);
}

/** The scores that have a par to beat. */
export function starsOnOffer(level: Level): readonly ScoreName[] {
  return scoreNames(level).filter((name) => level.par[name] !== undefined);
}

export function starsFor(level: Level, plan: Plan, scores: Scores): readonly ScoreName[] {
  return scoresFor(level, plan).filter((name) => scores[name] <= (level.par[name] ?? -1));
}

/** The progress that one passing plan earns by itself. */
export function progressOf(key: LevelKey, level: Level, plan: Plan, scores: Scores): Progress {
  const { revision } = level;
  const bests = scoresFor(level, plan).map((name): [ScoreName, Best] => [
    name,
    { score: scores[name], plan, rules: RULES_VERSION, revision },
  ]);
  return { level: key, stars: starsFor(level, plan, scores), bests: Object.fromEntries(bests) };
}

/** Stars add up and are never lost. On a tie the earlier best stays. */
export function mergeProgress(earlier: Progress, later: Progress): Progress {
  const bests = SCORE_NAMES.flatMap((name): [ScoreName, Best][] => {
    const best = better(earlier.bests[name], later.bests[name]);
    return best ? [[name, best]] : [];
  });
  return {
    level: earlier.level,
    stars: SCORE_NAMES.filter((name) => earlier.stars.includes(name) || later.stars.includes(name)),
    bests: Object.fromEntries(bests),
  };
}

/** Rules 1 and 2 play nearly every plan alike, so a best under the first stands until it is matched. */
const ALIKE_UP_TO = 2;

/** Other scores under different rules cannot be compared, so the newer rules win. */
function better(a: Best | undefined, b: Best | undefined): Best | undefined {
  if (!a || !b) return a ?? b;
  const era = ({ rules }: Best): number => Math.max(rules, ALIKE_UP_TO);
  const order =
    era(a) - era(b) || a.revision - b.revision || b.score - a.score || a.rules - b.rules;
  return order >= 0 ? a : b;
}
