import type { Condition, Design, Order } from '../../orders/order.ts';
import type { Piece, Plan } from '../../run/plan.ts';
import { isSamePiece, withPieceAt } from '../../run/plan.ts';
import type { Tile } from '../../world/state/tile.ts';
import { type Body, countParts, PARTS } from '../../world/stats/body.ts';

/** One thing that a player could do to a plan. `design` and `card` are places in their lists. */
export type PlanEdit =
  | { readonly type: 'addDesign'; readonly design: number; readonly added: Design }
  | { readonly type: 'removeDesign'; readonly design: number }
  | { readonly type: 'moveDesign'; readonly design: number; readonly to: number }
  | { readonly type: 'count'; readonly design: number; readonly count: number }
  | { readonly type: 'body'; readonly design: number; readonly body: Body }
  | {
      readonly type: 'addCard';
      readonly design: number;
      readonly card: number;
      readonly order: Order;
    }
  | { readonly type: 'removeCard'; readonly design: number; readonly card: number }
  | {
      readonly type: 'moveCard';
      readonly design: number;
      readonly card: number;
      readonly to: number;
    }
  /** The card with another target. */
  | { readonly type: 'aim'; readonly design: number; readonly card: number; readonly order: Order }
  /** With no card, they gate the design's spawning. */
  | {
      readonly type: 'conditions';
      readonly design: number;
      readonly card: number | null;
      readonly when: readonly Condition[];
    }
  | { readonly type: 'addPieces' | 'removePieces'; readonly pieces: readonly Piece[] }
  | { readonly type: 'movePiece'; readonly piece: Piece; readonly to: Tile };

/** Edits that only make sense together, such as a flag and the Go to that names it. Mostly one. */
export type EditGroup = readonly PlanEdit[];

export function applyEdits(plan: Plan, edits: EditGroup): Plan {
  return edits.reduce(applyPlanEdit, plan);
}

/** One group after another. A count, body, target or condition that is set twice is set once. */
export function joinEdits(first: EditGroup, second: EditGroup): EditGroup {
  const [last, next] = [first.at(-1), second[0]];
  const isOverwritten =
    !!last && !!next && settingOf(last) !== null && settingOf(last) === settingOf(next);
  return [...(isOverwritten ? first.slice(0, -1) : first), ...second];
}

function settingOf(edit: PlanEdit): string | null {
  if (edit.type === 'count' || edit.type === 'body') return `${edit.type} ${edit.design}`;
  const isOnCard = edit.type === 'aim' || edit.type === 'conditions';
  return isOnCard ? `${edit.type} ${edit.design} ${edit.card}` : null;
}

/** An edit of something that is not there changes nothing. */
function applyPlanEdit(plan: Plan, edit: PlanEdit): Plan {
  const { designs, pieces } = plan;
  switch (edit.type) {
    case 'addDesign':
      return { ...plan, designs: designs.toSpliced(edit.design, 0, edit.added) };
    case 'removeDesign':
      return { ...plan, designs: designs.toSpliced(edit.design, 1) };
    case 'moveDesign':
      return { ...plan, designs: moved(designs, edit.design, edit.to) };
    case 'addPieces':
      return { ...plan, pieces: [...pieces, ...edit.pieces] };
    case 'removePieces':
      return {
        ...plan,
        pieces: pieces.filter((piece) => !edit.pieces.some((gone) => isSamePiece(gone, piece))),
      };
    case 'movePiece':
      return withPieceAt(plan, edit.piece, edit.to);
    default:
      return { ...plan, designs: changed(designs, edit.design, (old) => editDesign(old, edit)) };
  }
}

type DesignEdit = Exclude<
  Extract<PlanEdit, { design: number }>,
  { type: 'addDesign' | 'removeDesign' | 'moveDesign' }
>;

function editDesign(design: Design, edit: DesignEdit): Design {
  const { orders } = design;
  switch (edit.type) {
    case 'count':
      return { ...design, count: edit.count };
    case 'body':
      return { ...design, body: edit.body };
    case 'addCard':
      return { ...design, orders: orders.toSpliced(edit.card, 0, edit.order) };
    case 'removeCard':
      return { ...design, orders: orders.toSpliced(edit.card, 1) };
    case 'moveCard':
      return { ...design, orders: moved(orders, edit.card, edit.to) };
    case 'aim':
      return { ...design, orders: changed(orders, edit.card, () => edit.order) };
    case 'conditions':
      return edit.card === null
        ? gated(design, edit.when)
        : { ...design, orders: changed(orders, edit.card, (order) => gated(order, edit.when)) };
  }
}

function changed<T>(list: readonly T[], at: number, change: (item: T) => T): T[] {
  return list.map((item, index) => (index === at ? change(item) : item));
}

function moved<T>(list: readonly T[], from: number, to: number): T[] {
  return list.toSpliced(from, 1).toSpliced(to, 0, ...list.slice(from, from + 1));
}

function gated<T extends Design | Order>(holder: T, when: readonly Condition[]): T {
  const next: T & { when?: readonly Condition[] } = { ...holder, when };
  if (when.length === 0) delete next.when;
  return next;
}

/** About how many drags and clicks it takes. */
export function sizeOf(plan: Plan, [edit, ...rest]: EditGroup): number {
  return edit ? sizeOfOne(plan, edit) + sizeOf(applyPlanEdit(plan, edit), rest) : 0;
}

function sizeOfOne({ designs }: Plan, edit: PlanEdit): number {
  switch (edit.type) {
    case 'addDesign':
      return 1 + edit.added.orders.length + edit.added.body.length;
    case 'count':
      return Math.abs(edit.count - (designs[edit.design]?.count ?? 0));
    case 'body': {
      const old = designs[edit.design]?.body ?? [];
      const changes = PARTS.map((part) => countParts(edit.body, part) - countParts(old, part));
      return Math.max(
        1,
        changes.reduce((sum, change) => sum + Math.abs(change), 0),
      );
    }
    case 'addCard': {
      const { kind, choose, pin, when = [] } = edit.order;
      return 1 + Number(!!(kind ?? choose ?? pin)) + when.length;
    }
    case 'addPieces':
    case 'removePieces':
      // Several are one stroke of a brush.
      return 1 + (edit.pieces.length - 1) / 4;
    default:
      return 1;
  }
}
