import { produce } from 'immer';
import { LIMITS } from '../../levels/format/limits.ts';
import { freeName, tidyName } from '../../levels/names.ts';
import type { Condition, Design } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import { countCreeps } from '../../run/plan.ts';
import {
  conditionSet,
  countChanged,
  designAdded,
  designRemoved,
  designRenamed,
  PLAN_REPLACED,
} from '../../words/editing/changes.ts';
import {
  BAD_CONDITION_VALUE,
  DESIGN_NEEDS_NAME,
  designInUse,
  LAST_DESIGN,
  NO_PARTS,
  nameInUse,
  nameTaken,
  tooManyCreeps,
  tooManyDesigns,
} from '../../words/editing/refusals.ts';
import type { ConditionPlace } from '../drag/held.ts';
import { type EditContext, editDesign, withinOffer } from './edit-context.ts';
import { type EditResult, NOTHING, refuse } from './edit-result.ts';

/** The edits that are typed or clicked rather than dragged. Most apply to the open design. */
export type Edit =
  | { readonly type: 'addDesign'; readonly building?: Design['building'] }
  | { readonly type: 'removeDesign'; readonly design: number }
  | { readonly type: 'renameDesign'; readonly name: string }
  | { readonly type: 'changeCount'; readonly by: number }
  | { readonly type: 'setCondition'; readonly place: ConditionPlace; readonly condition: Condition }
  | { readonly type: 'replacePlan'; readonly plan: Plan };

// Names are saved in plans and read by scripts, so they are the same in every language.
const BUILDING_NAMES = { tower: 'Tower', link: 'Link' };
const DESIGN_NAMES = ['Worker', 'Scout', 'Porter', 'Runner', 'Digger', 'Mason'];

export function applyEdit(context: EditContext, edit: Edit): EditResult {
  switch (edit.type) {
    case 'addDesign':
      return withinOffer(context, addDesign(context, edit.building));
    case 'removeDesign':
      return removeDesign(context, edit.design);
    case 'renameDesign':
      return renameDesign(context, tidyName(edit.name));
    case 'changeCount':
      return withinOffer(context, changeCount(context, edit.by));
    case 'setCondition':
      return setCondition(context, edit.place, edit.condition);
    case 'replacePlan':
      return {
        type: 'change',
        plan: edit.plan,
        says: PLAN_REPLACED,
        design: 0,
        isFreshStart: true,
      };
  }
}

/** The kinds of design that the plan has room for: a creep's (undefined), or a building's. */
export function addableDesigns(context: EditContext): readonly Design['building'][] {
  const { level, plan } = context;
  const stands = (type: string): boolean =>
    [...level.objects, ...plan.pieces].some((each) => each.type === type && !('owner' in each));
  const buildings = (['tower', 'link'] as const).filter(
    (type) => stands(type) && plan.designs.every(({ building }) => building !== type),
  );
  return [undefined, ...buildings].filter(
    (building) => applyEdit(context, { type: 'addDesign', building }).type === 'change',
  );
}

/** Creeps that stand in the room at the start find their design by its name. */
export function hasStandingCreeps({ level }: EditContext, { name }: Design): boolean {
  return level.objects.some(
    (object) => object.type === 'creep' && object.owner !== 'foe' && object.design === name,
  );
}

function addDesign({ level, plan }: EditContext, building: Design['building']): EditResult {
  if (plan.designs.length >= LIMITS.designs) return refuse(tooManyDesigns(LIMITS.designs));
  const isFree = (name: string): boolean => plan.designs.every((design) => design.name !== name);
  const name = DESIGN_NAMES.find(isFree) ?? freeName('Worker', plan.designs);
  const creeps = countCreeps(plan.designs);
  const fixedBody =
    level.offer.parts.length > 0 ? [] : level.starter.designs.find((each) => !each.building)?.body;
  if (!building && !fixedBody) return refuse(NO_PARTS);
  const design: Design = building
    ? {
        name: freeName(BUILDING_NAMES[building], plan.designs),
        building,
        count: 0,
        body: [],
        orders: [],
      }
    : { name, count: creeps < level.offer.creeps ? 1 : 0, body: fixedBody ?? [], orders: [] };
  return {
    type: 'change',
    plan: { ...plan, designs: [...plan.designs, design] },
    says: designAdded(design.name),
    design: plan.designs.length,
  };
}

function removeDesign(context: EditContext, index: number): EditResult {
  const design = context.plan.designs[index];
  if (!design) return NOTHING;
  if (hasStandingCreeps(context, design)) return refuse(designInUse(design.name));
  if (context.plan.designs.length === 1) return refuse(LAST_DESIGN);
  return {
    type: 'change',
    plan: produce(context.plan, (plan) => void plan.designs.splice(index, 1)),
    says: designRemoved(design.name),
    design: index < context.design ? context.design - 1 : context.design,
  };
}

function renameDesign(context: EditContext, name: string): EditResult {
  const old = context.plan.designs[context.design];
  if (!old || old.name === name) return NOTHING;
  if (!name) return refuse(DESIGN_NEEDS_NAME);
  if (hasStandingCreeps(context, old)) return refuse(nameInUse(old.name));
  if (context.plan.designs.some((each) => each.name === name)) {
    return refuse(nameTaken(name));
  }
  const plan = editDesign(context, (design) => {
    design.name = name;
  });
  return { type: 'change', plan, says: designRenamed(old.name, name) };
}

function changeCount(context: EditContext, by: number): EditResult {
  const old = context.plan.designs[context.design];
  if (!old || old.building || old.count + by < 0) return NOTHING;
  const total = countCreeps(context.plan.designs) + by;
  if (total > LIMITS.creeps) return refuse(tooManyCreeps(LIMITS.creeps));
  const plan = editDesign(context, (design) => {
    design.count += by;
  });
  return { type: 'change', plan, says: countChanged(old.name, old.count + by) };
}

function setCondition(
  context: EditContext,
  { card, index }: ConditionPlace,
  condition: Condition,
): EditResult {
  const { value } = condition;
  if (!Number.isInteger(value) || value < 0 || value > LIMITS.amount) {
    return refuse(BAD_CONDITION_VALUE);
  }
  const plan = editDesign(context, (design) => {
    const old = (card === null ? design : design.orders[card])?.when?.[index];
    if (old) Object.assign(old, condition);
  });
  return { type: 'change', plan, says: conditionSet(condition) };
}
