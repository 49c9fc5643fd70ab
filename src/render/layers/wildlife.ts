import { groundAt } from '../../world/state/terrain.ts';
import { FIREFLY, RIPPLE } from '../art/specks.ts';
import { easeOut } from '../geometry/easing.ts';
import { hash, noise } from '../geometry/noise.ts';
import type { Layer } from './layer.ts';

const RIPPLE_TRIES = 24;
const FIREFLIES = 12;

/** Rings on the pools: by chance, and round every creep that wades. */
export const ripples: Layer = {
  draw(stamp, { scene: { world }, clock, poses, isStill }): void {
    if (isStill) return;
    const { terrain } = world;
    for (let index = 0; index < RIPPLE_TRIES; index++) {
      const time = clock * 0.4 + index / RIPPLE_TRIES;
      const round = Math.floor(time);
      const x = Math.floor(hash(index, round, 1) * terrain.width);
      const y = Math.floor(hash(index, round, 2) * terrain.height);
      const age = time - round;
      if (groundAt(terrain, { x, y }) === 'swamp')
        stamp(RIPPLE, x, y + 0.05, { scale: easeOut(age) * 0.7, alpha: (1 - age) * 0.5 });
    }
    for (const { x, y } of poses.values()) {
      if (world.footing[Math.round(y) * terrain.width + Math.round(x)] !== '~') continue;
      for (const delay of [0.1, 0.6]) {
        const age = (clock * 1.1 + delay) % 1;
        stamp(RIPPLE, x, y + 0.05, { scale: 0.8 + age * 0.65, alpha: (1 - age) * 0.7 });
      }
    }
  },
};

export const fireflies: Layer = {
  inputs: ({ scene, clock, isStill }) => [scene.world.terrain, clock, isStill],
  draw(stamp, { scene, clock, isStill }): void {
    if (isStill) return;
    const { width, height } = scene.world.terrain;
    for (let index = 0; index < FIREFLIES; index++) {
      const x = hash(index, 0, 3) * width + (noise(clock * 0.2, index, 4) - 0.6) * 4;
      const y = hash(index, 0, 5) * height + (noise(clock * 0.2, index, 6) - 0.6) * 4;
      stamp(FIREFLY, x, y, { alpha: 0.4 + 0.4 * Math.sin(clock * 1.3 + index * 2.4) });
    }
  },
};
