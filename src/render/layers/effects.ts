import { ageOf } from '../motion/effect.ts';
import type { Layer } from './layer.ts';

export const effects: Layer = {
  draw(stamp, frame): void {
    for (const effect of frame.effects) {
      const age = ageOf(effect, frame.now);
      if (age >= 0 && effect.type === 'particle') effect.draw(stamp, age);
    }
  },
};
