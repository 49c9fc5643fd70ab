import {
  ACTIONS,
  CHOICES,
  type Choice,
  type Condition,
  KINDS,
  type Kind,
  type Order,
  TESTS,
  type Test,
} from '../../orders/order.ts';
import { PIECE_TYPES, type PieceType } from '../../run/plan.ts';
import { CARD_WORDS } from '../../words/cards/cards.ts';
import {
  aimLabel,
  PART_LABELS,
  PIECE_LABELS,
  PIN_LABEL,
  TEST_LABELS,
  TOOL_LABELS,
} from '../../words/labels.ts';
import type { Message } from '../../words/message.ts';
import { verbatim } from '../../words/message.ts';
import { PARTS, type Part } from '../../world/stats/body.ts';
import type { EditContext } from '../editing/edit-context.ts';
import { PAINTED_PIECES } from '../editing/map-things.ts';
import { type HeldTool, paints, toolFrom } from '../editor/tools.ts';

/** What a target chip sets on a card. */
export type Aim = Pick<Order, 'kind' | 'choose' | 'flag' | 'pin'>;

/** Where a condition sits: on a card of the open design, or on the design itself. */
export interface ConditionPlace {
  readonly card: number | null;
  readonly index: number;
}

/** What is in the hand. `from` is its place in the plan, or null when it came from the tray. */
export type Held =
  | { readonly type: 'part'; readonly part: Part; readonly from: number | null }
  | { readonly type: 'order'; readonly order: Order; readonly from: number | null }
  | {
      readonly type: 'condition';
      readonly condition: Condition;
      readonly from: ConditionPlace | null;
    }
  | { readonly type: 'target'; readonly aim: Aim; readonly from: number | null }
  | { readonly type: 'pin'; readonly from: number }
  | { readonly type: 'piece'; readonly piece: PieceType; readonly from: number | null }
  | { readonly type: 'eraser'; readonly from: null }
  | { readonly type: 'design'; readonly name: string; readonly from: number }
  | HeldTool;

export const NEW_CONDITIONS: Readonly<Record<Test, Condition>> = {
  cargo: { test: 'cargo', is: 'atLeast', value: 100 },
  health: { test: 'health', is: 'below', value: 50 },
  foe: { test: 'foe', is: 'below', value: 6 },
  stored: { test: 'stored', is: 'atLeast', value: 300 },
  level: { test: 'level', is: 'atLeast', value: 2 },
  tick: { test: 'tick', is: 'atLeast', value: 100 },
};

/**
 * Reads a `data-drag` value. The tray's are `part:work`, `order:deliver`, `condition:cargo`,
 * `target:fullest`, `near:A`, `piece:road` and `eraser`. Those of the plan give places in the open
 * design: `body:2`, `card:1`, `aim:1`, `pin:1`, `when:1.0`, `when:design.0`, `design:0`, `placed:7`.
 * The editor's are read by `toolFrom`.
 */
export function heldFrom(
  source: string,
  { level, plan, design: openDesign }: EditContext,
): Held | null {
  const [kind, ...rest] = source.split(':');
  const detail = rest.join(':');
  const from = Number.parseInt(detail, 10);
  const design = plan.designs[openDesign];
  const order = design?.orders[from];
  const named = <Word extends string>(words: readonly Word[]): Word | undefined =>
    words.find((word) => word === detail);
  switch (kind) {
    case 'part':
      return given(named(PARTS), (part) => ({ type: 'part', part, from: null }));
    case 'order':
      return given(named(ACTIONS), (action) => ({ type: 'order', order: { action }, from: null }));
    case 'condition':
      return given(named(TESTS), (test) => ({
        type: 'condition',
        condition: NEW_CONDITIONS[test],
        from: null,
      }));
    case 'target':
      return given(aimOf(named(KINDS), named(CHOICES)), (aim) => ({
        type: 'target',
        aim,
        from: null,
      }));
    case 'near':
      return { type: 'target', aim: { choose: 'nearFlag', flag: detail }, from: null };
    case 'piece':
      return given(named(PIECE_TYPES), (piece) => ({ type: 'piece', piece, from: null }));
    case 'eraser':
      return { type: 'eraser', from: null };
    case 'body':
      return given(design?.body[from], (part) => ({ type: 'part', part, from }));
    case 'card':
      return given(order, (found) => ({ type: 'order', order: found, from }));
    case 'aim':
      return given(order, ({ action: _action, when: _when, ...aim }) => ({
        type: 'target',
        aim,
        from,
      }));
    case 'pin':
      return given(order, () => ({ type: 'pin', from }));
    case 'when': {
      const place = { card: Number.isNaN(from) ? null : from, index: Number(detail.split('.')[1]) };
      const holder = place.card === null ? design : order;
      return given(holder?.when?.[place.index], (condition) => ({
        type: 'condition',
        condition,
        from: place,
      }));
    }
    case 'design':
      return given(plan.designs[from], ({ name }) => ({ type: 'design', name, from }));
    case 'placed':
      return given(plan.pieces[from], ({ type }) => ({ type: 'piece', piece: type, from }));
    default:
      return toolFrom(kind ?? '', detail, level);
  }
}

function given<Value>(value: Value | undefined, hold: (value: Value) => Held): Held | null {
  return value === undefined ? null : hold(value);
}

function aimOf(kind: Kind | undefined, choose: Choice | undefined): Aim | undefined {
  if (kind) return { kind };
  return choose && choose !== 'nearFlag' ? { choose } : undefined;
}

/** Whether it is laid down in strokes, and so stays in the hand after each one. */
export function isBrush(held: Held): boolean {
  if (held.type === 'tool') return paints(held);
  if (held.type !== 'piece') return held.type === 'eraser';
  return held.from === null && PAINTED_PIECES.includes(held.piece);
}

export function labelOf(held: Held): Message {
  switch (held.type) {
    case 'part':
      return PART_LABELS[held.part];
    case 'order':
      return CARD_WORDS[held.order.action].title;
    case 'condition':
      return TEST_LABELS[held.condition.test];
    case 'target':
      return aimLabel(held.aim);
    case 'pin':
      return PIN_LABEL;
    case 'piece':
      return PIECE_LABELS[held.piece];
    case 'eraser':
      return TOOL_LABELS.remover;
    case 'design':
      return verbatim(held.name);
    case 'tool':
      return TOOL_LABELS[held.tool];
  }
}
