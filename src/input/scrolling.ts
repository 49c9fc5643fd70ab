import type { Point } from '../game/camera.ts';

/** How near an edge, in CSS pixels, a drag begins to scroll. */
const EDGE = 36;

/** At the very edge, in CSS pixels a millisecond. */
const TOP_SPEED = 0.6;

/** Whether a swipe that starts here belongs to a list that has more to show. */
export function swipeScrolls(target: Element): boolean {
  const list = target.closest('[data-scroll]');
  if (!list || getComputedStyle(target).touchAction === 'none') return false;
  return list.scrollHeight > list.clientHeight + 1;
}

/** How hard a point presses on an element's edges, from -1 to 1 on each axis; 0 when outside it. */
function edgePressure(element: Element, at: Point): Point {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  if (at.x < left || at.x > right || at.y < top || at.y > bottom) return { x: 0, y: 0 };
  const depth = (distance: number): number => Math.max(0, 1 - distance / EDGE);
  return {
    x: depth(right - at.x) - depth(at.x - left),
    y: depth(bottom - at.y) - depth(at.y - top),
  };
}

/** Scrolls any list whose edge the pointer is resting on. */
export function scrollAtEdges(root: Element, at: Point, elapsed: number): void {
  for (const list of root.querySelectorAll('[data-scroll]')) {
    const { y } = edgePressure(list, at);
    if (y !== 0) list.scrollTop += Math.sign(y) * Math.ceil(Math.abs(y) * TOP_SPEED * elapsed);
  }
}
