import type { RangeMark } from '../game/view/scene.ts';
import type { Part } from '../world/stats/body.ts';

/** The panels' background, into which the rock fades. */
export const NIGHT = '#10161d';
export const INK = '#171a2b';
export const PAPER = '#fbf6ea';
/** Energy, and nothing else. */
export const AMBER = '#ffb73d';
export const MINT = '#6fe3c1';
export const LILAC = '#e3b4ff';
export const CORAL = '#ff7a6b';

export const PART_COLOURS: Readonly<Record<Part, string>> = {
  work: '#f3e77a',
  carry: '#f0c3a0',
  move: '#a5dcff',
  attack: '#ff7d92',
  ranged_attack: '#c0a6ff',
  heal: '#86eb9a',
  tough: '#dfe5ee',
};

export const RANGE_COLOURS: Readonly<Record<RangeMark['kind'], string>> = {
  shoot: CORAL,
  towerClose: CORAL,
  towerFar: PAPER,
  heal: PART_COLOURS.heal,
  condition: LILAC,
};

const DESIGN_COLOURS = ['#4fb0ff', '#ff86bd', '#a98bff', '#b4e05c', '#ece7f2', '#3fdce0'] as const;

export function designColour(index: number): string {
  return DESIGN_COLOURS[index % DESIGN_COLOURS.length] ?? DESIGN_COLOURS[0];
}

/** A colour some way from one `#rrggbb` to another. */
export function blend(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const start = Number.parseInt(from.slice(at, at + 2), 16);
    const end = Number.parseInt(to.slice(at, at + 2), 16);
    return hexByte(start + (end - start) * share);
  });
  return `#${channels.join('')}`;
}

export function faded(colour: string, alpha: number): string {
  return colour + hexByte(alpha * 255);
}

function hexByte(value: number): string {
  return Math.round(value).toString(16).padStart(2, '0');
}

/** A script's creeps have no design, but those of one role tend to share the start of their name. */
export function designIndexFor(name: string): number {
  const stem = /^[^\d\s_-]*/.exec(name)?.[0] ?? '';
  return [...stem].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % DESIGN_COLOURS.length;
}
