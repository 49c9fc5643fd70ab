import { landingIndex } from '../../game/drag/lists.ts';
import type { GameState } from '../../game/state.ts';

/** A list while something hovers over it. */
export interface Opening {
  /** The lifted item's place; the list's length for one that comes from the tray. */
  readonly from: number;
  /** Where it would land. */
  readonly to: number;
}

export function openingIn(
  { drag }: GameState,
  list: 'body' | 'orders',
  length: number,
): Opening | null {
  if (drag?.spot?.type !== list || drag.result.type !== 'change') return null;
  const from = typeof drag.held.from === 'number' ? drag.held.from : null;
  return { from: from ?? length, to: landingIndex(from, Math.min(length, drag.spot.index)) };
}

/**
 * Slides a list's children to where they would be after the drop, the empty slot at its end
 * included. Only transforms change, so the layout that the pointer is measured against holds still.
 */
export function makeRoom(list: HTMLElement | null, opening: Opening | null): void {
  const children = [...(list?.children ?? [])].filter((child) => child instanceof HTMLElement);
  const order = [...children];
  if (opening) order.splice(opening.to, 0, ...order.splice(opening.from, 1));
  const [first, second] = children;
  if (!list || !first) return;
  const isColumn = list.dataset.drop === 'orders';
  const spacing = second ? second.offsetTop - first.offsetTop - first.offsetHeight : 0;
  let top = first.offsetTop;
  const shifts = order.map((child, index) => {
    // Cards differ in height and are stacked afresh; parts are all one size and swap places.
    const seat = children[index] ?? child;
    const x = isColumn ? 0 : seat.offsetLeft - child.offsetLeft;
    const y = (isColumn ? top : seat.offsetTop) - child.offsetTop;
    top += child.offsetHeight + spacing;
    return opening ? `${x}px ${y}px` : '';
  });
  for (const [index, child] of order.entries()) child.style.translate = shifts[index] ?? '';
}
