import { hashData } from '../world/state/hash.ts';
import { LIMITS } from './format/limits.ts';

/** A typed name as a file would hold it. Empty when nothing was typed. */
export function tidyName(typed: string): string {
  return typed.trim().slice(0, LIMITS.nameLength).trim();
}

/** The name itself if it is free, otherwise the first free one of "Name 2", "Name 3" and so on. */
export function freeName(name: string, taken: readonly { readonly name: string }[]): string {
  const names = new Set(taken.map((each) => each.name));
  const stem = name.replace(/ \d+$/, '').slice(0, LIMITS.nameLength - 6);
  let free = name;
  for (let number = 2; names.has(free); number++) free = `${stem} ${number}`;
  return free;
}

/** The first letter that nothing in the room is named by. */
export function flagName(
  things: readonly { readonly type: string; readonly name?: string }[],
): string {
  const flags = things.flatMap(({ type, name }) => (type === 'flag' && name ? { name } : []));
  const isFree = (letter: string): boolean => flags.every(({ name }) => name !== letter);
  return [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].find(isFree) ?? freeName('A', flags);
}

/** A page keeps saved work by a level's id, so names with letters beyond a to z must differ in it too. */
export function levelIdFor(name: string): string {
  const letters = name.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  const words = letters.match(/[a-z0-9]+/g) ?? [];
  const isWhole = words.length > 0 && !/(?![a-z])\p{L}/u.test(letters);
  const parts = isWhole ? words : ['level', hashData(name).slice(0, 6), ...words];
  return parts.join('-').slice(0, LIMITS.nameLength).replace(/-$/, '');
}
