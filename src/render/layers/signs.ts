import { SIGNS } from '../art/signs.ts';
import type { Layer } from './layer.ts';

/** Where raiders come in. They lie on the ground, under the creeps. */
export const burrows: Layer = {
  inputs: ({ scene }) => [scene.marks],
  draw(stamp, { scene }): void {
    for (const { x, y, kind } of scene.marks) if (kind === 'raid') stamp(SIGNS.raid, x, y);
  },
};

export const signs: Layer = {
  inputs: ({ scene, signSize }) => [scene.marks, signSize],
  draw(stamp, { scene, signSize: scale }): void {
    for (const { x, y, kind } of scene.marks) {
      if (kind !== 'raid')
        stamp(SIGNS[kind], x + (kind === 'problem' ? 0.3 : -0.4), y - 0.35, { scale });
    }
  },
};
