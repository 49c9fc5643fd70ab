// A binary heap with the least number at its root.

export function push(heap: number[], entry: number): void {
  let place = heap.length;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    const above = heap[parent] ?? 0;
    if (above <= entry) break;
    heap[place] = above;
    place = parent;
  }
  heap[place] = entry;
}

export function pop(heap: number[]): number {
  const least = heap[0] ?? 0;
  const entry = heap.pop() ?? 0;
  if (heap.length === 0) return least;
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && (heap[child + 1] ?? 0) < (heap[child] ?? 0)) child++;
    const below = heap[child] ?? 0;
    if (entry <= below) break;
    heap[place] = below;
    place = child;
  }
  heap[place] = entry;
  return least;
}
