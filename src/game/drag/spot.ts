import type { Tile } from '../../world/state/tile.ts';
import type { Held } from './held.ts';

/** Lists, where `index` is the gap between two items. Their `data-drop` is their type. */
export const LISTS = ['body', 'orders', 'designs'] as const;

/** Single things, whose `data-drop` is their type, a colon and their index. */
export const ITEMS = ['card', 'design'] as const;

/** Areas, whose `data-drop` is their type. `spawning` holds the open design's conditions, and `sheet` is the rest of it. */
export const AREAS = ['spawning', 'sheet', 'tray', 'bin'] as const;

/** A place where something might be dropped. */
export type Spot =
  | { readonly type: (typeof LISTS)[number] | (typeof ITEMS)[number]; readonly index: number }
  | { readonly type: (typeof AREAS)[number] }
  | ({ readonly type: 'tile' } & Tile);

const HOMES: Readonly<Record<Held['type'], readonly Spot['type'][]>> = {
  part: ['body'],
  order: ['orders', 'design'],
  condition: ['card', 'spawning'],
  target: ['card'],
  pin: ['tile'],
  piece: ['tile'],
  eraser: ['tile'],
  tool: ['tile'],
  design: ['designs'],
};

/** Whether it is the right kind of place. The drop may still be refused. */
export function isHomeFor(held: Held, spot: Spot): boolean {
  return HOMES[held.type].includes(spot.type);
}

/** Spots nest, as a card does in its list. Of those under the pointer, innermost first, picks one. */
export function chooseSpot(held: Held, spots: readonly Spot[]): Spot | null {
  return spots.find((spot) => isHomeFor(held, spot)) ?? spots[0] ?? null;
}

export function sameSpot(a: Spot | null, b: Spot | null): boolean {
  return spotKey(a) === spotKey(b);
}

function spotKey(spot: Spot | null): string {
  if (!spot) return '';
  if (spot.type === 'tile') return `${spot.x},${spot.y}`;
  return 'index' in spot ? `${spot.type}:${spot.index}` : spot.type;
}
