import { chance, createRoll, pick, type Roll } from '../levels/dice.ts';
import { isPinBroken } from '../orders/choosing/pins.ts';
import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { scoreNames } from '../run/scores/scores.ts';
import { sameTile } from '../world/state/tile.ts';
import type { Tried } from './edits/editor.ts';
import { type Purpose, randomEdit } from './edits/edits.ts';
import { applyEdits } from './edits/plan-edit.ts';
import { addToFront, type Passing } from './front.ts';
import { addToNiches, type Niche, pickNiche, ratingToBeat } from './niches.ts';
import { sketchPlan } from './sketch/sketch.ts';
import { type Survey, surveyLevel } from './survey.ts';
import { type Proposal, runPipeline } from './tries/pipeline.ts';
import { createPlanFilter } from './tries/plan-filter.ts';
import type { RunTry } from './tries/try-plan.ts';

export interface SearchOptions {
  readonly seed: number;
  readonly tries: number;
  /** Plans to start from, beside the search's own sketches. */
  readonly starts: readonly Plan[];
  readonly onProgress?: (progress: SearchResult) => void;
}

export interface SearchResult {
  readonly tries: number;
  readonly front: readonly Passing[];
  /** How much of the goal the best plan did, from 0 to 1. */
  readonly share: number;
}

interface State {
  readonly survey: Survey;
  readonly roll: Roll;
  niches: readonly Niche[];
  front: readonly (Passing & Tried)[];
  proposed: number;
}

/** The search sketches whole plans at first, and ever more seldom after this many tries. */
const OPENING = 60;
/** Of the tries after a plan has passed, those that look for a cheaper or a shorter one, in per cent. */
const TRIMMING = 30;
/** After this many ideas in a row that were tried before or are not on offer, a try is let go to waste. */
const MOST_MISSES = 50;

/**
 * Looks for the front of a level. It sketches plans and edits the most promising, as a player would.
 * The same level and options give the same result, wherever `runTry` does its work.
 */
export async function searchPlans(
  level: Level,
  { seed, tries, starts, onProgress }: SearchOptions,
  runTry: RunTry,
): Promise<SearchResult> {
  const survey = surveyLevel(level);
  const state: State = { survey, roll: createRoll(seed), niches: [], front: [], proposed: 0 };
  const isWorthTrying = createPlanFilter(level);
  const waiting = starts.filter(({ script }) => !script);
  let done = 0;
  let patience = MOST_MISSES;

  const summary = (): SearchResult => ({
    tries: done,
    front: state.front.map(({ plan, scores }) => ({ plan, scores })),
    share: state.niches[0]?.best.result.share ?? 0,
  });

  function proposalFor({ plan, parent }: Idea): Proposal {
    const attempt = {
      plan,
      firstTrial: parent?.result.hardestTrial ?? 0,
      ratingToBeat: ratingToBeat(state.niches, plan),
      scoresToBeat: state.front.map(({ scores }) => scores),
    };
    state.proposed++;
    return {
      attempt,
      accept(result): void {
        const { scores } = result;
        done++;
        // A run that was given up has only an estimate for a rating.
        if (result.rating <= attempt.ratingToBeat || scores) {
          state.niches = addToNiches(state.niches, { plan, result });
        }
        if (scores)
          state.front = addToFront(scoreNames(level), state.front, { plan, scores, result });
        onProgress?.(summary());
      },
    };
  }

  await runPipeline(runTry, () => {
    if (state.proposed === tries) return null;
    for (let misses = 0; misses < patience; misses++) {
      const start = waiting.shift();
      const idea = start ? { plan: start } : nextIdea(state, MOST_MISSES - patience + misses);
      if (!isWorthTrying(idea.plan) || !(start || pinsHold(survey, idea.plan))) continue;
      patience = MOST_MISSES;
      return proposalFor(idea);
    }
    // A level with only a few plans would spend all its time on looking for another.
    patience = Math.ceil(patience / 2);
    return proposalFor({ plan: { version: 1, designs: survey.given, pieces: [] } });
  });
  return summary();
}

interface Idea {
  readonly plan: Plan;
  readonly parent?: Tried;
}

function nextIdea(state: State, misses: number): Idea {
  const { survey, roll, niches, front, proposed } = state;
  const isSketching = chance(roll, Math.max(3, (80 * OPENING) / Math.max(OPENING, proposed)));
  if (isSketching) return { plan: sketchPlan(survey, roll) };
  if (front.length > 0 && chance(roll, TRIMMING)) {
    // The ends of the front hold the records, so they get more than their share.
    const name = pick(roll, ['cost', 'cards', null] as const);
    const ends = name
      ? front.toSorted((a, b) => a.scores[name] - b.scores[name]).slice(0, 2)
      : front;
    const parent = pick(roll, ends);
    if (parent) return edited(state, parent, 'trim', misses);
  }
  const niche = pickNiche(roll, niches);
  if (!niche) return { plan: sketchPlan(survey, roll) };
  niche.failures++;
  return edited(state, niche.best, 'improve', misses);
}

/** Mostly one edit. It makes more as the plans that lie one edit away get used up. */
function edited({ survey, roll }: State, parent: Tried, purpose: Purpose, misses: number): Idea {
  let { plan } = parent;
  do plan = applyEdits(plan, randomEdit(survey, { ...parent, plan }, roll, purpose));
  while (chance(roll, Math.min(75, 30 + 2 * misses)));
  return { plan, parent };
}

/** An edit can take away the piece that a card is pinned to. */
function pinsHold(survey: Survey, { designs, pieces }: Plan): boolean {
  const pins = designs.flatMap(({ orders }) => orders).flatMap(({ pin }) => pin ?? []);
  return pins.every(
    (pin) =>
      !isPinBroken(survey.room, pin) ||
      pieces.some((piece) => piece.type === pin.type && sameTile(piece, pin)),
  );
}
