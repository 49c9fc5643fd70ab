import { Container, Sprite } from 'pixi.js';
import { type Camera, project, type Size, wholeRoom } from '../../game/camera.ts';
import type { Terrain } from '../../world/terrain.ts';
import { paintTerrain } from '../terrain/paint-terrain.ts';
import { textureFrom } from './textures.ts';

/**
 * The terrain, painted pixel for pixel. While the camera or the window moves, the old paintings
 * are stretched: a close-up, and under it the whole room for what the close-up lacks.
 */
export interface Backdrop {
  readonly container: Container;
  show(terrain: Terrain, camera: Camera, view: Size, isSettled: boolean): void;
  destroy(): void;
}

interface Painting {
  readonly framing: string;
  readonly sprite: Sprite;
}

/** Equal for two cameras and views that show the same. */
export function framingOf({ x, y, zoom }: Camera, { width, height }: Size): string {
  return [x, y, zoom, width, height].join();
}

export function createBackdrop(): Backdrop {
  const container = new Container();
  let painted: Terrain | null = null;
  let whole: Painting | null = null;
  let close: Painting | null = null;

  function discard(painting: Painting | null): null {
    painting?.sprite.destroy({ texture: true, textureSource: true });
    return null;
  }

  function repaint(old: Painting | null, terrain: Terrain, camera: Camera, view: Size): Painting {
    const framing = framingOf(camera, view);
    if (old?.framing === framing) return old;
    discard(old);
    const projection = project(camera, terrain, view);
    const sprite = new Sprite(textureFrom(paintTerrain(terrain, projection, view)));
    sprite.scale.set(1 / projection.tileSize);
    sprite.position.set(-projection.x / projection.tileSize, -projection.y / projection.tileSize);
    return { framing, sprite };
  }

  function clear(): void {
    whole = discard(whole);
    close = discard(close);
  }

  return {
    container,
    show(terrain, camera, view, isSettled): void {
      if (terrain.tiles !== painted?.tiles || terrain.width !== painted.width) clear();
      painted = terrain;
      if (!whole || isSettled) {
        const isWhole = framingOf(camera, view) === framingOf(wholeRoom(terrain), view);
        if (!whole || isWhole) whole = repaint(whole, terrain, wholeRoom(terrain), view);
        close = isWhole ? discard(close) : repaint(close, terrain, camera, view);
        for (const painting of [whole, close])
          if (painting && !painting.sprite.parent) container.addChild(painting.sprite);
      }
      whole.sprite.visible = close?.framing !== framingOf(camera, view);
    },
    destroy: clear,
  };
}
