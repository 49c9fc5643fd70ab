/** In pixels: the room left above and below an item. */
const MARGIN = 8;

/** Scrolls a list until an item shows. `scrollIntoView` would scroll the host page too. */
export function reveal(list: HTMLElement | null, selector: string): void {
  const item = list?.querySelector(selector)?.getBoundingClientRect();
  if (!list || !item) return;
  const box = list.getBoundingClientRect();
  list.scrollTop +=
    Math.max(0, item.bottom + MARGIN - box.bottom) - Math.max(0, box.top + MARGIN - item.top);
}
