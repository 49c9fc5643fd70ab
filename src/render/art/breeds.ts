import { type Body, countParts, type Part } from '../../world/stats/body.ts';

/** How a kind of foe looks. */
interface Breed {
  readonly colour: string;
  /** SVG path data. */
  readonly shell: string;
}

/** From the corners of the shell's right half, front to back. */
function breed(colour: string, half: string): Breed {
  const corners = half.split(' ');
  return { colour, shell: `M${half} -${corners.toReversed().join(' -')}Z` };
}

const BRUTE = breed('#d8284c', '0,-22 18,-21 37,-27 29,-8 41,2 28,9 33,26 16,23 0,40');
const ARMOURED = breed('#a3405e', '0,-23 26,-23 39,-9 34,-4 40,12 32,15 30,31 14,30 0,37');
const RUNNER = breed('#f2572b', '0,-22 16,-20 24,-4 42,26 20,17 17,44 0,28');
const ARCHER = breed('#b02fd0', '0,-22 15,-19 44,-14 25,5 20,24 7,29 0,52');
const MEDIC = breed('#8a9a2b', '0,-24 22,-22 30,-31 34,-12 46,-4 38,8 43,24 27,27 20,42 8,34 0,43');
const WRECKER = breed('#a8622e', '0,-21 22,-21 24,-30 38,-30 36,22 24,22 24,35 0,31');

/** The first wins a tie. */
const BY_PART: readonly (readonly [Part, Breed])[] = [
  ['heal', MEDIC],
  ['ranged_attack', ARCHER],
  ['work', WRECKER],
  ['attack', BRUTE],
];

/** A foe's look tells what it mostly does, and a fighter's whether it is armoured or quick. */
export function breedOf(body: Body): Breed {
  const count = (part: Part): number => countParts(body, part);
  const most = Math.max(...BY_PART.map(([part]) => count(part)));
  const found = most > 0 && BY_PART.find(([part]) => count(part) === most)?.[1];
  if (found && found !== BRUTE) return found;
  if (count('tough') >= Math.max(1, most)) return ARMOURED;
  return count('move') * 2 >= body.length ? RUNNER : BRUTE;
}
