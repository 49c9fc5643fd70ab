import type { Point } from '../game/view/camera.ts';

/** How near an edge, in CSS pixels, a drag begins to scroll. */
const EDGE = 36;

/** At the very edge, in CSS pixels a millisecond. */
const TOP_SPEED = 0.6;

/** A drag from the tray crosses the list's edge on its way, which must not scroll it. */
const LINGER_MS = 250;

/** The way in which a swipe that starts here scrolls a list that has more to show, if it does. */
export function swipeAxis(target: Element): 'x' | 'y' | null {
  const { touchAction } = getComputedStyle(target.closest('.card-handle, [data-drag]') ?? target);
  const row = target.closest('[data-scroll-across]');
  if (touchAction === 'pan-x' && row && row.scrollWidth > row.clientWidth + 1) return 'x';
  const list = target.closest('[data-scroll], .tray');
  return touchAction === 'pan-y' && list && list.scrollHeight > list.clientHeight + 1 ? 'y' : null;
}

/** Moves the row that holds `target`, for a mouse with no sideways wheel. Returns whether it moved. */
export function scrollAcross(target: Element, pixels: number): boolean {
  const row = target.closest('[data-scroll-across]');
  if (!row) return false;
  const before = row.scrollLeft;
  row.scrollLeft += pixels;
  return row.scrollLeft !== before;
}

/** How hard a point presses on a list's top (-1) or bottom (1) edge; 0 when it is outside. */
function edgePressure(list: Element, { x, y }: Point): number {
  const { left, right, top, bottom } = list.getBoundingClientRect();
  if (x < left || x > right || y < top || y > bottom) return 0;
  const depth = (distance: number): number => Math.max(0, 1 - distance / EDGE);
  return depth(bottom - y) - depth(y - top);
}

/** How far the places that are lit run on beyond an edge. Scrolling further would take them away. */
function hidden(list: Element, pressure: number): number {
  const box = list.getBoundingClientRect();
  const beyond = [...list.querySelectorAll('.lit, .refuses')].map((place) => {
    const { top, bottom } = place.getBoundingClientRect();
    return pressure > 0 ? bottom - box.bottom : box.top - top;
  });
  return Math.max(0, ...beyond);
}

/** Returns a function to call on each frame of a drag, which scrolls a list whose edge it is on. */
export function createEdgeScroller(root: Element): (at: Point, time: number) => void {
  let arrived: number | null = null;
  let lastTime = 0;
  return (at, time) => {
    const list = root.querySelector('[data-scroll]');
    const pressure = list ? edgePressure(list, at) : 0;
    arrived = pressure === 0 ? null : (arrived ?? time);
    if (list && arrived !== null && time - arrived > LINGER_MS) {
      const distance = Math.abs(pressure) * TOP_SPEED * Math.min(time - lastTime, 100);
      list.scrollTop += Math.sign(pressure) * Math.min(Math.ceil(distance), hidden(list, pressure));
    }
    lastTime = time;
  };
}
