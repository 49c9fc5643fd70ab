import type { Design } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import type { Survey } from '../survey.ts';
import type { TryResult } from '../tries/try-plan.ts';
import type { EditGroup } from './plan-edit.ts';

/** A plan, and how it ran. */
export interface Tried {
  readonly plan: Plan;
  readonly result: TryResult;
}

/** Lists the edits of one sort that could make sense, for the plan as a whole or for one design. */
export type PlanEditor = (survey: Survey, tried: Tried) => EditGroup[];
export type DesignEditor = (
  survey: Survey,
  tried: Tried,
  design: Design,
  index: number,
) => EditGroup[];
