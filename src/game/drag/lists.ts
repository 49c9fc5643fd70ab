import { castDraft, produce } from 'immer';
import { LIMITS } from '../../levels/format/limits.ts';
import { canFollow } from '../../levels/offer/offer.ts';
import {
  cardGiven,
  cardPlaced,
  cardRemoved,
  designMoved,
  partPlaced,
  partRemoved,
} from '../../words/editing/changes.ts';
import {
  cannotFollow,
  hasNoBody,
  NO_DESIGN,
  tooManyCards,
  tooManyParts,
} from '../../words/editing/refusals.ts';
import { MAX_BODY_SIZE } from '../../world/stats/body.ts';
import { type EditContext, editDesign } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import type { Held } from './held.ts';

type HeldPart = Extract<Held, { type: 'part' }>;
type HeldCard = Extract<Held, { type: 'order' }>;
type HeldDesign = Extract<Held, { type: 'design' }>;

/** Where an item ends up when it leaves `from` for a gap that was counted with it still in place. */
export function landingIndex(from: number | null, gap: number): number {
  return from !== null && from < gap ? gap - 1 : gap;
}

function insert<Item>(list: Item[], item: Item, from: number | null, index: number): void {
  if (from !== null) list.splice(from, 1);
  list.splice(index, 0, item);
}

export function placePart(context: EditContext, held: HeldPart, gap: number): EditResult {
  const { body, building } = context.plan.designs[context.design] ?? {};
  if (!body) return refuse(NO_DESIGN);
  if (building) return refuse(hasNoBody(building));
  const index = landingIndex(held.from, Math.min(gap, body.length));
  if (index === held.from) return NOTHING;
  if (held.from === null && body.length >= MAX_BODY_SIZE) {
    return refuse(tooManyParts(MAX_BODY_SIZE));
  }
  return {
    type: 'change',
    plan: editDesign(context, (design) => insert(design.body, held.part, held.from, index)),
    says: partPlaced(held.part, index),
    lands: `body:${index}`,
  };
}

export function removePart(context: EditContext, held: HeldPart, from: number): EditResult {
  const plan = editDesign(context, (design) => void design.body.splice(from, 1));
  return { type: 'change', plan, says: partRemoved(held.part) };
}

export function placeCard(context: EditContext, held: HeldCard, gap: number): EditResult {
  const open = context.plan.designs[context.design];
  if (!open) return refuse(NO_DESIGN);
  const { orders, building = 'creep' } = open;
  if (!canFollow(open, held.order.action)) return refuse(cannotFollow(building, held.order.action));
  const index = landingIndex(held.from, Math.min(gap, orders.length));
  if (index === held.from) return NOTHING;
  if (held.from === null && orders.length >= LIMITS.cards)
    return refuse(tooManyCards(LIMITS.cards));
  return {
    type: 'change',
    plan: editDesign(context, (design) =>
      insert(design.orders, castDraft(held.order), held.from, index),
    ),
    says: cardPlaced(held.order.action, index),
    lands: `card:${index}`,
  };
}

/** A card dropped on a design's tab goes to the end of that design's orders. */
export function giveCard(context: EditContext, held: HeldCard, to: number): EditResult {
  const design = context.plan.designs[to];
  if (!design) return NOTHING;
  if (to === context.design) return placeCard(context, held, design.orders.length);
  const { from } = held;
  const plan =
    from === null ? context.plan : editDesign(context, (old) => void old.orders.splice(from, 1));
  const placed = placeCard(
    { ...context, plan, design: to },
    { ...held, from: null },
    design.orders.length,
  );
  if (placed.type !== 'change') return placed;
  return {
    ...placed,
    design: to,
    says: cardGiven(held.order.action, design.orders.length, design.name),
  };
}

export function removeCard(context: EditContext, held: HeldCard, from: number): EditResult {
  const plan = editDesign(context, (design) => void design.orders.splice(from, 1));
  return { type: 'change', plan, says: cardRemoved(held.order.action) };
}

export function moveDesign(context: EditContext, held: HeldDesign, gap: number): EditResult {
  const index = landingIndex(held.from, Math.min(gap, context.plan.designs.length));
  const design = context.plan.designs[held.from];
  if (index === held.from || !design) return NOTHING;
  return {
    type: 'change',
    plan: produce(context.plan, (plan) =>
      insert(plan.designs, castDraft(design), held.from, index),
    ),
    says: designMoved(held.name, index),
    design: index,
    lands: `design:${index}`,
  };
}
