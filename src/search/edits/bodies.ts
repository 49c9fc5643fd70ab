import { countPieces } from '../../levels/offer/offer.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Design } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import { countCreeps } from '../../run/plan.ts';
import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import { type Body, bodyCost, type Part } from '../../world/stats/body.ts';
import { structureCapacity } from '../../world/stats/buildings.ts';
import { resizeBody, withArmsLast, withLegsLast, withoutPart, withPart } from '../sketch/bodies.ts';
import { buildingPlots, kitCount, piecesOn } from '../sketch/places.ts';
import { capacityWith } from '../sketch/sketcher.ts';
import type { Survey } from '../survey.ts';
import type { DesignEditor } from './editor.ts';
import type { EditGroup, PlanEdit } from './plan-edit.ts';

export const countEdits: DesignEditor = ({ offer }, { plan }, { count, building }, design) => {
  if (building) return [];
  const spare = offer.creeps - countCreeps(plan.designs);
  const to = (next: number): PlanEdit => ({ type: 'count', design, count: next });
  const alone = [-2, -1, 1, 2].filter((by) => count + by >= 0 && by <= spare);
  const fromOthers = plan.designs.flatMap((other, index): EditGroup[] =>
    index !== design && other.count > 1
      ? [[{ type: 'count', design: index, count: other.count - 1 }, to(count + 1)]]
      : [],
  );
  return [
    ...alone.map((by) => [to(count + by)]),
    ...fromOthers.slice(0, spare > 0 ? 1 : undefined),
  ];
};

/** A part more or fewer, one for another, and the same shape at another size. */
export const bodyEdits: DesignEditor = (survey, { plan }, design, index) => {
  if (design.building || design.count === 0) return [];
  const others =
    survey.level.offer.parts.length > 0
      ? variantsOf(survey, plan, design)
      : survey.level.starter.designs.map(({ body }) => body);
  const distinct = new Map(others.map((body) => [body.join(), body]));
  distinct.delete(design.body.join());
  distinct.delete('');
  return [...distinct.values()].flatMap((body) =>
    paidFor(survey, plan, body, { type: 'body', design: index, body }),
  );
};

function variantsOf(survey: Survey, plan: Plan, design: Design): Body[] {
  const { body } = design;
  const useful = usefulParts(survey, design);
  const held = [...new Set(body)];
  const cost = bodyCost(body);
  const sizes = [cost * 0.6, cost * 1.5, TRICKLE_LIMIT, capacityWith(survey, plan)];
  const nimble = [
    ...body.filter((part) => part !== 'move').flatMap((part): Body => [part, 'move']),
  ];
  return [
    ...useful.map((part) => withPart(body, part)),
    ...held.map((part) => withoutPart(body, part)),
    ...held.flatMap((old) => useful.map((part) => withPart(withoutPart(body, old), part))),
    ...useful.map((part) => withPart(withPart(body, part), 'move')),
    ...held.map((part) => withoutPart(withoutPart(body, part), 'move')),
    ...sizes.map((energy) => resizeBody(body, energy)),
    resizeBody(nimble, cost),
    ...(survey.hasFoes ? [withLegsLast(body), withArmsLast(body)] : []),
  ];
}

function usefulParts({ offer, hasFoes }: Survey, { orders }: Design): Part[] {
  const needs = orders.flatMap(({ action }) => CARDS[action].needs);
  const parts: Part[] = [...needs, 'move', ...(hasFoes ? (['tough'] as const) : [])];
  return [...new Set(parts)].filter((part) => offer.parts.includes(part));
}

/** The edit, with any extensions from the kit that its body needs. Nothing if no spawn could make it. */
export function paidFor(survey: Survey, plan: Plan, body: Body, ...edits: PlanEdit[]): EditGroup[] {
  const each = structureCapacity('extension', survey.level.controllerLevel);
  const missing = Math.ceil((bodyCost(body) - capacityWith(survey, plan)) / each);
  if (missing <= 0) return [edits];
  const placed = countPieces(plan, 'extension');
  const inKit = kitCount(survey, 'extension');
  if (placed + missing <= inKit) {
    const pieces = piecesOn(survey, plan, 'extension', buildingPlots(survey, survey.home), missing);
    return [[...edits, { type: 'addPieces', pieces }]];
  }
  const sites = survey.room.sites.filter(({ structureType }) => structureType === 'extension');
  return missing <= sites.length + Math.max(0, placed - inKit) ? [edits] : [];
}
