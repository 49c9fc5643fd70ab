import type { Part } from '../world/stats/body.ts';

/** One silhouette for each part, as filled SVG path data in a 24 × 24 box. */
export const PART_SHAPES: Readonly<Record<Part, string>> = {
  // A pick.
  work: 'M4.5 2.6C9.5.6 14.6 1.4 18 4l1-1 2 2-1 1c2.6 3.4 3.4 8.5 1.4 13.5-.9-3.7-2.5-6.6-4.7-8.9L5.3 22a2.33 2.33 0 0 1-3.3-3.3L13.4 7.3C11.1 5.1 8.2 3.5 4.5 2.6Z',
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
