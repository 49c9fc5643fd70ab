/** How many of the items are at or before a tick. They must be in order of time. */
export function countUntil<T>(
  items: readonly T[],
  tick: number,
  tickOf: (item: T) => number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const item = items[middle];
    if (item !== undefined && tickOf(item) <= tick) low = middle + 1;
    else high = middle;
  }
  return low;
}
