import type { Scores } from '../run/level.ts';
import type { ScoreName } from '../run/scores/scores.ts';
import fronts from './records.json' with { type: 'json' };

/** The scores of the best plans known for a built-in level. Empty for any other. */
export function knownFront(id: string): readonly Scores[] {
  return Object.entries(fronts).find(([each]) => each === id)?.[1] ?? [];
}

/** The best known figure for a score; null where none is known. */
export function recordOf(front: readonly Scores[], name: ScoreName): number | null {
  return front.length > 0 ? Math.min(...front.map((scores) => scores[name])) : null;
}
