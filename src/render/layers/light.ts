import { isStore } from '../../world/state/things.ts';
import { GLOW } from '../art/energy.ts';
import { fullness } from './fullness.ts';
import type { Layer } from './layer.ts';

/** Wherever there is energy, it lights the ground. */
export const light: Layer = {
  isLight: true,
  draw(stamp, { scene: { world }, clock, poses }): void {
    for (const source of world.sources) {
      const share = fullness(source);
      const breath = Math.sin(clock * 1.7 + source.x) * 0.06;
      if (share > 0)
        stamp(GLOW, source.x, source.y + 0.1, {
          scale: 1.4 + share,
          alpha: 0.35 + share * 0.4 + breath,
        });
    }
    for (const store of world.structures) {
      if (!isStore(store) || store.energy === 0) continue;
      const scale = store.type === 'spawn' || store.type === 'storage' ? 1.7 : 1;
      stamp(GLOW, store.x, store.y + 0.2, { scale, alpha: 0.1 + fullness(store) * 0.35 });
    }
    for (const { x, y } of world.piles) stamp(GLOW, x, y + 0.1, { scale: 0.8, alpha: 0.5 });
    for (const { creep, x, y, heading } of poses.values()) {
      if (creep.energy === 0) continue;
      const alpha = 0.5 * Math.min(1, creep.energy / creep.capacity);
      stamp(GLOW, x - Math.sin(heading) * 0.3, y + Math.cos(heading) * 0.3, { scale: 0.8, alpha });
    }
  },
};
