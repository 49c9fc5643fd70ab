import { mix, smoothStep } from './easing.ts';

/** A number from 0 up to 1 that depends only on three whole numbers. */
export function hash(x: number, y: number, salt: number): number {
  let bits = Math.imul(x, 0x2c1b3c6d) ^ Math.imul(y, 0x297a2d39) ^ Math.imul(salt + 1, 0x5bd1e995);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** A tile's own endless run of such numbers. */
export function scatter(x: number, y: number, salt: number): () => number {
  let drawn = salt * 1000;
  return () => hash(x, y, drawn++);
}

/** Rolling hills from 0 to 1, about one unit across. */
export function noise(x: number, y: number, salt: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const across = smoothStep(x - left);
  const upper = mix(hash(left, top, salt), hash(left + 1, top, salt), across);
  const lower = mix(hash(left, top + 1, salt), hash(left + 1, top + 1, salt), across);
  return mix(upper, lower, smoothStep(y - top));
}
