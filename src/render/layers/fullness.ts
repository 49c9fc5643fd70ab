import type { Source, Store } from '../../world/state/things.ts';

/** How full something looks, from 0 to 1. Large stores are flattered, or a level's worth of energy would not show. */
export function fullness({ type, energy, capacity }: Store | Source): number {
  const share = energy / Math.max(1, capacity, energy);
  return type === 'storage' ? Math.cbrt(share) : share;
}
