import type { Draft } from 'immer';
import { PIECE_LABELS } from '../../levels/labels.ts';
import { LIMITS } from '../../levels/limits.ts';
import { blueprint } from '../../levels/placement.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Design, Order, Pin } from '../../orders/order.ts';
import { describeTarget } from '../../orders/wording.ts';
import { allThings } from '../../world/lookup.ts';
import { groundAt } from '../../world/terrain.ts';
import { sameTile, type Tile } from '../../world/tile.ts';
import type { World } from '../../world/world.ts';
import { type Desk, editDesign } from '../desk.ts';
import { NOTHING, refuse, type Verdict } from '../verdict.ts';
import { type Aim, type ConditionPlace, type Held, labelOf } from './held.ts';

type HeldCondition = Extract<Held, { type: 'condition' }>;
type HeldTarget = Extract<Held, { type: 'target' }>;

function orderAt(desk: Desk, card: number): Order | undefined {
  return desk.plan.designs[desk.design]?.orders[card];
}

function takeCondition(design: Draft<Design>, { card, index }: ConditionPlace): void {
  const holder = card === null ? design : design.orders[card];
  holder?.when?.splice(index, 1);
  if (holder?.when?.length === 0) delete holder.when;
}

/** Puts a condition on a card, or with no card on the design, where it gates spawning. */
export function placeCondition(desk: Desk, held: HeldCondition, card: number | null): Verdict {
  const holder = card === null ? desk.plan.designs[desk.design] : orderAt(desk, card);
  if (!holder || held.from?.card === card) return NOTHING;
  const { test } = held.condition;
  if (card === null && (test === 'cargo' || test === 'health')) {
    return refuse(`A creep has no ${test} before it is spawned. Put this on a card.`);
  }
  if (card === null && desk.plan.designs[desk.design]?.building)
    return refuse('A building is not spawned. Put this on a card.');
  const count = holder.when?.length ?? 0;
  if (count >= LIMITS.conditions)
    return refuse(`There is room for ${LIMITS.conditions} conditions.`);
  const plan = editDesign(desk, (design) => {
    if (held.from) takeCondition(design, held.from);
    const to = card === null ? design : design.orders[card];
    if (to) to.when = [...(to.when ?? []), held.condition];
  });
  const subject = card === null ? 'Spawning' : `Card ${card + 1}`;
  const says = `${subject} has a ${labelOf(held)} condition`;
  return { type: 'change', plan, says, lands: `when:${card ?? 'design'}.${count}` };
}

export function removeCondition(desk: Desk, from: ConditionPlace): Verdict {
  const plan = editDesign(desk, (design) => takeCondition(design, from));
  return { type: 'change', plan, says: 'The condition is removed' };
}

/** The order with another target. What equals the obvious one is left unsaid. */
function aimed({ action, when }: Order, { kind, choose, flag, pin }: Aim): Order {
  const { obvious } = CARDS[action];
  return {
    action,
    ...(pin && { pin }),
    ...(!pin && kind && kind !== obvious.kind && { kind }),
    ...(!pin && choose && choose !== obvious.choose && { choose }),
    ...(!pin && choose === 'nearFlag' && { choose, flag }),
    ...(when && { when }),
  };
}

function aim(desk: Desk, card: number, target: Aim): Verdict {
  const order = orderAt(desk, card);
  if (!order) return NOTHING;
  const next = aimed(order, target);
  if (JSON.stringify(next) === JSON.stringify(aimed(order, order))) return NOTHING;
  const plan = editDesign(desk, (design) => void Object.assign(design.orders, { [card]: next }));
  const says = `Card ${card + 1} is ${CARDS[order.action].title} ${describeTarget(next)}`;
  return { type: 'change', plan, says, lands: `card:${card}` };
}

export function placeTarget(desk: Desk, held: HeldTarget, card: number): Verdict {
  const order = orderAt(desk, card);
  if (!order || held.from === card) return NOTHING;
  const { title, kinds, choices, pins } = CARDS[order.action];
  const { kind, choose, pin } = held.aim;
  const fits = pin
    ? pins.includes(pin.type)
    : (!kind || kinds.includes(kind)) && (!choose || choices.includes(choose));
  if (!fits) return refuse(`“${labelOf(held)}” is no target for ${title}.`);
  const left = held.from === null ? NOTHING : removeTarget(desk, held.from);
  const after = left.type === 'change' ? { ...desk, plan: left.plan } : desk;
  return aim(after, card, { ...order, pin: undefined, ...held.aim });
}

export function removeTarget(desk: Desk, card: number): Verdict {
  return aim(desk, card, {});
}

/** Every pin that a card could have in this room, the most telling one on each tile first. */
export function possiblePins(room: World, order: Order): readonly Pin[] {
  const accepted = CARDS[order.action].pins;
  const pins = allThings(room).flatMap((thing) => {
    const named = thing.type === 'constructionSite' ? thing.structureType : thing.type;
    const type = accepted.find((each) => each === named);
    return type ? [{ type, x: thing.x, y: thing.y }] : [];
  });
  const isCover = (pin: Pin): number => Number(pin.type === 'road' || pin.type === 'rampart');
  return pins.toSorted((a, b) => isCover(a) - isCover(b));
}

export function takesTilePin(room: World, order: Order, tile: Tile): boolean {
  return CARDS[order.action].pins.includes('tile') && groundAt(room.terrain, tile) !== 'wall';
}

export function placePin(desk: Desk, card: number, tile: Tile): Verdict {
  const order = orderAt(desk, card);
  if (!order) return NOTHING;
  const room = blueprint(desk.level, desk.plan.pieces);
  const onThing = possiblePins(room, order).find((pin) => sameTile(pin, tile));
  if (onThing) return aim(desk, card, { pin: onThing });
  if (takesTilePin(room, order, tile)) return aim(desk, card, { pin: { type: 'tile', ...tile } });
  return refuse(`Pin ${CARDS[order.action].title} to ${pinChoices(room, order)}.`);
}

function pinChoices(room: World, order: Order): string {
  if (CARDS[order.action].pins.includes('tile')) return 'open ground';
  const types = [...new Set(possiblePins(room, order).map((pin) => pin.type))];
  const nouns = types.map((type) =>
    type === 'constructedWall' ? PIECE_LABELS[type].toLowerCase() : type,
  );
  const article = /^[aeiou]/.test(nouns[0] ?? '') ? 'an' : 'a';
  return nouns.length > 0
    ? `${article} ${nouns.join(' or ')}`
    : 'its target, once the room has one';
}
