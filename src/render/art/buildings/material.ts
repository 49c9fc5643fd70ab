import type { Owner } from '../../../world/state/things.ts';
import type { Pen } from '../art.ts';

/** What a side builds with. */
interface Material {
  readonly wax: readonly [light: string, middle: string, dark: string];
  readonly trim: readonly [light: string, dark: string];
}

export const MATERIALS: Readonly<Record<Owner, Material>> = {
  me: { wax: ['#fff6e4', '#dcc3ae', '#8b6c80'], trim: ['#7ff0cc', '#22907f'] },
  foe: { wax: ['#96728c', '#5a3a58', '#2c1c36'], trim: ['#ff6b6b', '#a01f44'] },
};

/** Paints a building that is `share` full of energy. */
export type Painter = (pen: Pen, share: number, material: Material) => void;
