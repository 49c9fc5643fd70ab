import { pick, pickWeighted, type Roll } from '../../levels/dice.ts';
import type { Survey } from '../survey.ts';
import { aimEdits } from './aims.ts';
import { bodyEdits, countEdits } from './bodies.ts';
import { cardAdditions, cardMoves, cardRemovals } from './cards.ts';
import { conditionEdits } from './conditions.ts';
import { designAdditions, designChanges } from './designs.ts';
import type { DesignEditor, PlanEditor, Tried } from './editor.ts';
import { pieceAdditions, pieceMoves, pieceRemovals, roadEdits } from './pieces.ts';
import type { EditGroup } from './plan-edit.ts';
import { sizeOf } from './plan-edit.ts';

/** What an edit is for: to get further or quicker, or to do with less. */
export type Purpose = 'improve' | 'trim';

/** A sort of edit, and how often it is tried for each purpose. */
type Sort = Readonly<Record<Purpose, number>> &
  ({ readonly ofDesign: DesignEditor } | { readonly ofPlan: PlanEditor });

const SORTS: readonly Sort[] = [
  { ofDesign: bodyEdits, improve: 26, trim: 26 },
  { ofDesign: countEdits, improve: 14, trim: 14 },
  { ofDesign: cardMoves, improve: 4, trim: 2 },
  { ofDesign: cardAdditions, improve: 8, trim: 2 },
  { ofDesign: cardRemovals, improve: 4, trim: 14 },
  { ofDesign: aimEdits, improve: 9, trim: 6 },
  { ofDesign: conditionEdits, improve: 6, trim: 6 },
  { ofDesign: designChanges, improve: 8, trim: 10 },
  { ofPlan: designAdditions, improve: 4, trim: 1 },
  { ofPlan: roadEdits, improve: 9, trim: 2 },
  { ofPlan: pieceAdditions, improve: 3, trim: 1 },
  { ofPlan: pieceMoves, improve: 4, trim: 4 },
  { ofPlan: pieceRemovals, improve: 1, trim: 12 },
];

/** Every edit that could make sense, the smallest first. Within one size, the sorts take turns. */
export function allEdits(survey: Survey, tried: Tried): EditGroup[] {
  const { plan } = tried;
  const ranked = SORTS.flatMap((sort) => {
    const all =
      'ofPlan' in sort
        ? sort.ofPlan(survey, tried)
        : plan.designs.flatMap((design, index) => sort.ofDesign(survey, tried, design, index));
    return all.map((edits, turn) => ({ edits, turn, size: sizeOf(plan, edits) }));
  });
  return ranked.sort((a, b) => a.size - b.size || a.turn - b.turn).map(({ edits }) => edits);
}

/** Empty where the sort that came up has nothing to offer. */
export function randomEdit(survey: Survey, tried: Tried, roll: Roll, purpose: Purpose): EditGroup {
  const sort = pickWeighted(roll, SORTS, (each) => each[purpose]);
  if (sort && 'ofPlan' in sort) return pick(roll, sort.ofPlan(survey, tried)) ?? [];
  const index = roll(tried.plan.designs.length || 1);
  const design = tried.plan.designs[index];
  return (design && pick(roll, sort?.ofDesign(survey, tried, design, index) ?? [])) ?? [];
}
