import { Container } from 'pixi.js';
import { project, type Size } from '../../game/view/camera.ts';
import type { Layer } from '../layers/layer.ts';
import type { Frame } from '../motion/frame.ts';
import { createBackdrop, isSameRoom, isSameShot, type Shot } from './backdrop.ts';
import { createSpritePool } from './sprite-pool.ts';
import { createTextures, type Textures } from './textures.ts';

/** The backdrop and the layers as a tree of sprites, in which one unit is one tile. */
export interface Stage {
  readonly root: Container;
  /** Returns whether some art is still to be painted at its proper size. */
  arrange(frame: Frame, view: Size): boolean;
  /** Has the art painted again, as when its typeface arrives. */
  refresh(): void;
  destroy(): void;
}

/** Milliseconds without a change, after which a pinch or a resize counts as over. */
const SETTLING_TIME = 160;

export function createStage(layers: readonly Layer[]): Stage {
  const backdrop = createBackdrop();
  const pools = layers.map(createSpritePool);
  const root = new Container();
  root.addChild(backdrop.container, ...pools.map((pool) => pool.container));
  let textures: Textures | null = null;
  let last: Shot | null = null;
  let settlesAt = 0;

  function refresh(): void {
    textures?.destroy();
    textures = null;
  }

  return {
    root,
    refresh,
    arrange(frame, view): boolean {
      const { camera, world } = frame.scene;
      const shot = { terrain: world.terrain, camera, view };
      if (!last || !isSameRoom(last.terrain, shot.terrain)) settlesAt = frame.now;
      else if (!isSameShot(last, shot)) settlesAt = frame.now + SETTLING_TIME;
      last = shot;
      const isSettled = frame.now >= settlesAt;

      const { x, y, tileSize } = project(camera, world.terrain, view);
      root.position.set(x, y);
      root.scale.set(tileSize);
      const isPainting = backdrop.show(shot, isSettled, frame.now);
      if (isSettled && (textures?.tileSize !== tileSize || textures.isCrowded())) refresh();
      textures ??= createTextures(tileSize);
      for (const pool of pools) pool.draw(frame, textures);
      textures.flush();
      return isPainting || !isSettled;
    },
    destroy(): void {
      backdrop.destroy();
      root.destroy({ children: true });
      refresh();
    },
  };
}
