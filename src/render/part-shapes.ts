import type { Part } from '../world/body.ts';

/** One silhouette for each part, as filled SVG path data in a 24 × 24 box. */
export const PART_SHAPES: Readonly<Record<Part, string>> = {
  // A pick.
  work: 'M1 12C2.5 5.5 7 2 12 2s9.5 3.5 11 10c-2.8-2.3-5.5-3.4-8.5-3.7V20.5a2.5 2.5 0 0 1-5 0V8.3C6.5 8.6 3.8 9.7 1 12Z',
  // A pot.
  carry:
    'M7 2h10a1.75 1.75 0 0 1 0 3.5h-.5v1.3c3.2 1.5 5 4.2 5 7.4 0 5-4 8-9.5 8s-9.5-3-9.5-8c0-3.2 1.8-5.9 5-7.4V5.5H7A1.75 1.75 0 0 1 7 2Z',
  // Two chevrons.
  move: 'M1 3.5h6l6.5 8.5L7 20.5H1L7.5 12ZM11 3.5h6l6.5 8.5-6.5 8.5h-6l6.5-8.5Z',
  // A sword.
  attack:
    'M22.5 1.5 21.5 8.5 13 16l2.5 2.5-2.3 2.3-3.7-3.4-5 5.1-3-3 5.1-5-3.4-3.7 2.3-2.3L8 11l7.5-8.5Z',
  // A four-pointed dart.
  ranged_attack: 'M12 .5l3.5 8 8 3.5-8 3.5-3.5 8-3.5-8-8-3.5 8-3.5Z',
  // A heart.
  heal: 'M12 22C5 17 1.5 13 1.5 8.5a5.7 5.7 0 0 1 10.5-3 5.7 5.7 0 0 1 10.5 3c0 4.5-3.5 8.5-10.5 13.5Z',
  // A shield.
  tough: 'M12 1.5 21.5 4.5v7c0 5.3-3.8 9-9.5 11.3C6.3 20.5 2.5 16.8 2.5 11.5v-7Z',
};
