import type { Level, Scores } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { scoreNames } from '../run/scores/scores.ts';
import { allEdits } from './edits/edits.ts';
import { applyEdits, type EditGroup, sizeOf } from './edits/plan-edit.ts';
import { parsFrom } from './pars.ts';
import { type SearchResult, searchPlans } from './search.ts';
import { surveyLevel } from './survey.ts';
import { runPipeline } from './tries/pipeline.ts';
import { createPlanFilter } from './tries/plan-filter.ts';
import { type RunTry, wholeTry } from './tries/try-plan.ts';

/** What an author should know of a draft. An empty front means that no plan was found, not that none exists. */
export interface Proof extends SearchResult {
  readonly starterPasses: boolean;
  /** One drag that makes the starter pass, if it does not already. */
  readonly shortcut: EditGroup | null;
  readonly pars: Partial<Scores>;
}

export interface ProofOptions {
  readonly tries: number;
  /** The author's own plans, which the search starts from too. */
  readonly plans: readonly Plan[];
  /** Told after each try, with all that is known by then. */
  readonly onProgress?: (proof: Proof) => void;
}

/** The starter's single drags that are tried. */
const MOST_SHORTCUTS = 300;

export async function proveLevel(
  level: Level,
  { tries, plans, onProgress }: ProofOptions,
  runTry: RunTry,
): Promise<Proof> {
  const { starter } = level;
  const result = await runTry(wholeTry(starter));
  const starterPasses = result.scores !== null;
  const isWorthTrying = createPlanFilter(level);
  const drags = allEdits(surveyLevel(level), { plan: starter, result })
    .filter((edits) => sizeOf(starter, edits) <= 1 && isWorthTrying(applyEdits(starter, edits)))
    .slice(0, starterPasses ? 0 : MOST_SHORTCUTS);
  const shortcuts: EditGroup[] = [];
  await runPipeline(runTry, () => {
    const edits = shortcuts.length === 0 && drags.shift();
    if (!edits) return null;
    const plan = applyEdits(starter, edits);
    return {
      attempt: {
        plan,
        firstTrial: result.hardestTrial,
        ratingToBeat: level.tickLimit,
        scoresToBeat: [],
      },
      accept: ({ scores }) => void (scores && shortcuts.push(edits)),
    };
  });

  const proofOf = (found: SearchResult): Proof => ({
    ...found,
    starterPasses,
    shortcut: shortcuts[0] ?? null,
    pars: parsFrom(
      scoreNames(level),
      found.front.map(({ scores }) => scores),
    ),
  });
  const starts = [starter, ...plans, ...shortcuts.map((edits) => applyEdits(starter, edits))];
  const tell = onProgress && ((found: SearchResult): void => onProgress(proofOf(found)));
  return proofOf(await searchPlans(level, { seed: 1, tries, starts, onProgress: tell }, runTry));
}
