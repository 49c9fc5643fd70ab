/** A whole number from 0 up to, but not including, `sides`. */
export type Roll = (sides: number) => number;

/** The same seed gives the same rolls in every engine. Sandboxes are named by seed, so it is fixed. */
export function createRoll(seed: number): Roll {
  let state = seed;
  return (sides) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const stirred = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((stirred ^ (stirred >>> 16)) >>> 0) % sides;
  };
}

export function chance(roll: Roll, percent: number): boolean {
  return roll(100) < percent;
}

export function pick<T>(roll: Roll, items: readonly [T, ...T[]]): T;
export function pick<T>(roll: Roll, items: readonly T[]): T | undefined;
export function pick<T>(roll: Roll, items: readonly T[]): T | undefined {
  return items[roll(items.length || 1)];
}

const FINE = 2 ** 30;

/** An item of twice the weight comes up twice as often. */
export function pickWeighted<T>(
  roll: Roll,
  items: readonly T[],
  weightOf: (item: T, index: number) => number,
): T | undefined {
  const weights = items.map(weightOf);
  let left = (weights.reduce((sum, weight) => sum + weight, 0) * roll(FINE)) / FINE;
  return items.find((_, index) => {
    left -= weights[index] ?? 0;
    return left < 0;
  });
}
