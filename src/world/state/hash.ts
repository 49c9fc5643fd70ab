import { allThings } from './lookup.ts';
import type { World } from './world.ts';

/**
 * Sixteen hex digits that stand for the state of a world. The order of keys and of lists plays no
 * part, and nor do the happenings. It tells runs apart; it is no defence against forgery.
 */
export function hashWorld(world: World): string {
  const { tick, terrain, fixedLevel } = world;
  const things = allThings(world).map(canonical).sort();
  return hashData({ tick, terrain, fixedLevel, dormant: world.dormant.toSorted(), things });
}

/** The same for any two pieces of plain data that say the same, whatever the order of their keys. */
export function hashData(data: unknown): string {
  const text = canonical(data);
  return digest(text, 0x811c9dc5, 0x01000193) + digest(text, 0x9e3779b9, 0x85ebca6b);
}

function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${JSON.stringify(key)}:${canonical(field)}`);
  return `{${fields.sort().join()}}`;
}

/** Only 32-bit integer arithmetic, on which every JavaScript engine agrees. */
function digest(text: string, seed: number, multiplier: number): string {
  let hash = seed;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), multiplier);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
