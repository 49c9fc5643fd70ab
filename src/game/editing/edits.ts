import { produce } from 'immer';
import { PIECE_LABELS } from '../../levels/labels.ts';
import { LIMITS } from '../../levels/format/limits.ts';
import { countCreeps } from '../../levels/offer/offer.ts';
import type { Condition, Design } from '../../orders/order.ts';
import { describeCondition } from '../../orders/wording.ts';
import type { Plan } from '../../run/plan.ts';
import { type Desk, editDesign, withinOffer } from './edit-context.ts';
import type { ConditionPlace } from '../drag/held.ts';
import { freeName, tidyName } from './names.ts';
import { NOTHING, refuse, type Verdict } from './edit-result.ts';

/** The edits that are typed or clicked rather than dragged. Most apply to the open design. */
export type Edit =
  | { readonly type: 'addDesign'; readonly building?: Design['building'] }
  | { readonly type: 'removeDesign'; readonly design: number }
  | { readonly type: 'renameDesign'; readonly name: string }
  | { readonly type: 'changeCount'; readonly by: number }
  | { readonly type: 'setCondition'; readonly place: ConditionPlace; readonly condition: Condition }
  | { readonly type: 'replacePlan'; readonly plan: Plan };

const DESIGN_NAMES = ['Worker', 'Scout', 'Porter', 'Runner', 'Digger', 'Mason'];

export function applyEdit(desk: Desk, edit: Edit): Verdict {
  switch (edit.type) {
    case 'addDesign':
      return withinOffer(desk, addDesign(desk, edit.building));
    case 'removeDesign':
      return removeDesign(desk, edit.design);
    case 'renameDesign':
      return renameDesign(desk, tidyName(edit.name));
    case 'changeCount':
      return withinOffer(desk, changeCount(desk, edit.by));
    case 'setCondition':
      return setCondition(desk, edit.place, edit.condition);
    case 'replacePlan':
      return {
        type: 'change',
        plan: edit.plan,
        says: 'The plan is replaced',
        design: 0,
        isFreshStart: true,
      };
  }
}

/** The kinds of design that the plan has room for: a creep's (undefined), or a building's. */
export function addableDesigns(desk: Desk): readonly Design['building'][] {
  const { level, plan } = desk;
  const stands = (type: string): boolean =>
    [...level.objects, ...plan.pieces].some((each) => each.type === type && !('owner' in each));
  const buildings = (['tower', 'link'] as const).filter(
    (type) => stands(type) && plan.designs.every(({ building }) => building !== type),
  );
  return [undefined, ...buildings].filter(
    (building) => applyEdit(desk, { type: 'addDesign', building }).type === 'change',
  );
}

/** Creeps that stand in the room at the start find their design by its name. */
export function hasStandingCreeps({ level }: Desk, { name }: Design): boolean {
  return level.objects.some(
    (object) => object.type === 'creep' && object.owner !== 'foe' && object.design === name,
  );
}

function addDesign({ level, plan }: Desk, building: Design['building']): Verdict {
  if (plan.designs.length >= LIMITS.designs)
    return refuse(`A plan holds at most ${LIMITS.designs} designs.`);
  const isFree = (name: string): boolean => plan.designs.every((design) => design.name !== name);
  const name = DESIGN_NAMES.find(isFree) ?? freeName('Worker', plan.designs);
  const creeps = countCreeps(plan.designs);
  const fixedBody =
    level.offer.parts.length > 0 ? [] : level.starter.designs.find((each) => !each.building)?.body;
  if (!building && !fixedBody) return refuse('This level has no parts to make a creep from.');
  const design: Design = building
    ? {
        name: freeName(PIECE_LABELS[building], plan.designs),
        building,
        count: 0,
        body: [],
        orders: [],
      }
    : { name, count: creeps < level.offer.creeps ? 1 : 0, body: fixedBody ?? [], orders: [] };
  return {
    type: 'change',
    plan: { ...plan, designs: [...plan.designs, design] },
    says: `${design.name} is added`,
    design: plan.designs.length,
  };
}

function removeDesign(desk: Desk, index: number): Verdict {
  const design = desk.plan.designs[index];
  if (!design) return NOTHING;
  if (hasStandingCreeps(desk, design)) return refuse(`A creep in the room needs ${design.name}.`);
  if (desk.plan.designs.length === 1) return refuse('A plan needs at least one design.');
  return {
    type: 'change',
    plan: produce(desk.plan, (plan) => void plan.designs.splice(index, 1)),
    says: `${design.name} is removed`,
    design: index < desk.design ? desk.design - 1 : desk.design,
  };
}

function renameDesign(desk: Desk, name: string): Verdict {
  const old = desk.plan.designs[desk.design];
  if (!old || old.name === name) return NOTHING;
  if (!name) return refuse('A design needs a name.');
  if (hasStandingCreeps(desk, old))
    return refuse(`A creep in the room goes by the name ${old.name}.`);
  if (desk.plan.designs.some((each) => each.name === name)) {
    return refuse(`Another design is called ${name}.`);
  }
  const plan = editDesign(desk, (design) => {
    design.name = name;
  });
  return { type: 'change', plan, says: `${old.name} is now ${name}` };
}

function changeCount(desk: Desk, by: number): Verdict {
  const old = desk.plan.designs[desk.design];
  if (!old || old.building || old.count + by < 0) return NOTHING;
  const total = countCreeps(desk.plan.designs) + by;
  if (total > LIMITS.creeps) return refuse(`A plan keeps at most ${LIMITS.creeps} creeps alive.`);
  const plan = editDesign(desk, (design) => {
    design.count += by;
  });
  return { type: 'change', plan, says: `${old.name}: keep ${old.count + by} alive` };
}

function setCondition(desk: Desk, { card, index }: ConditionPlace, condition: Condition): Verdict {
  const { value } = condition;
  if (!Number.isInteger(value) || value < 0 || value > LIMITS.amount) {
    return refuse('A condition needs a whole number, from 0 to a billion.');
  }
  const plan = editDesign(desk, (design) => {
    const old = (card === null ? design : design.orders[card])?.when?.[index];
    if (old) Object.assign(old, condition);
  });
  return { type: 'change', plan, says: `The condition is ${describeCondition(condition)}` };
}
