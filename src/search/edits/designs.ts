import { freeName } from '../../levels/names.ts';
import { countDesigns } from '../../levels/offer/offer.ts';
import type { Design } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import { countCreeps } from '../../run/plan.ts';
import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import { ofType } from '../../world/state/lookup.ts';
import { bodyCost } from '../../world/stats/body.ts';
import { resizeBody } from '../sketch/bodies.ts';
import { designFor, LINK, rolesOnOffer, TOWER } from '../sketch/roles.ts';
import { capacityWith } from '../sketch/sketcher.ts';
import { asOffered, type Survey } from '../survey.ts';
import type { DesignEditor, PlanEditor } from './editor.ts';
import type { EditGroup, PlanEdit } from './plan-edit.ts';

export function addition({ designs }: Plan, added: Design, design = designs.length): PlanEdit {
  return { type: 'addDesign', design, added: { ...added, name: freeName(added.name, designs) } };
}

/** A creep for each role, early or late in the spawn's list, and cards for towers and links that have none. */
export const designAdditions: PlanEditor = (survey, { plan }) => {
  const { designs, pieces } = plan;
  const forBuildings = [TOWER, LINK]
    .filter(({ building }) => designs.every((design) => design.building !== building))
    .filter(
      ({ building = 'tower' }) => ofType([...survey.buildings, ...pieces], building).length > 0,
    )
    .map((design) => [addition(plan, { ...design, orders: asOffered(survey, design.orders) })]);
  if (!hasRoom(survey, plan) || countCreeps(designs) >= survey.offer.creeps) return forBuildings;
  const prices = new Set([0, 200, TRICKLE_LIMIT, capacityWith(survey, plan)]);
  const places = new Set([0, Math.min(1, designs.length), designs.length]);
  const creeps = rolesOnOffer(survey).flatMap((role) =>
    [...prices].map((energy) => designFor(survey, role, role.shapes[0], energy)),
  );
  return [
    ...forBuildings,
    ...creeps.flatMap((added) => [...places].map((place) => [addition(plan, added, place)])),
  ];
};

function hasRoom({ offer }: Survey, { designs }: Plan): boolean {
  return countDesigns(designs) < offer.designs;
}

/** A design goes, or moves in the spawn's list, or one of its creeps becomes a design of its own. */
export const designChanges: DesignEditor = (survey, { plan }, design, index) => {
  const { designs } = plan;
  const isGiven = survey.given.some(({ name }) => name === design.name);
  const removal: EditGroup[] =
    isGiven || designs.length === 1 ? [] : [[{ type: 'removeDesign', design: index }]];
  if (design.building) return removal;
  const places = [...designs.keys()].filter((to) => to !== index && to !== index + 1);
  const moves = places.map((to): EditGroup => [{ type: 'moveDesign', design: index, to }]);
  return [...removal, ...moves, ...splits(survey, plan, design, index)];
};

/** So that the first of a design can come sooner and smaller, or the last one later. */
function splits(survey: Survey, plan: Plan, design: Design, index: number): EditGroup[] {
  if (design.count < 2 || !hasRoom(survey, plan)) return [];
  const fewer: PlanEdit = { type: 'count', design: index, count: design.count - 1 };
  const one = { ...design, count: 1 };
  const canShrink = survey.level.offer.parts.length > 0 && bodyCost(design.body) > TRICKLE_LIMIT;
  const small = canShrink ? { ...one, body: resizeBody(design.body, TRICKLE_LIMIT) } : one;
  return [
    [fewer, addition(plan, small, index)],
    [fewer, addition(plan, one, Math.max(0, index - 1))],
    [fewer, addition(plan, one)],
  ];
}
