import { CanvasSource, Texture } from 'pixi.js';
import { type Art, rasterise } from '../art/art.ts';
import { createTextureAtlas } from './texture-atlas.ts';

/** Each picture is painted once, at the size at which it is seen. */
export interface Textures {
  /** Device pixels a tile, on screen. */
  readonly tileSize: number;
  /** Texture pixels a tile. */
  readonly density: number;
  of(picture: Art): Texture;
  /** Makes the pictures that are new since the last call ready to draw. */
  flush(): void;
  /** Whether a long game has left so many pictures behind that it is time to start again. */
  isCrowded(): boolean;
  destroy(): void;
}

/** Small art is painted at twice its size, so that it stays crisp when it is turned. */
const DOUBLED_UP_TO = 160;
const DENSEST = 384;
const CROWD = 1000;

export function textureFrom(canvas: HTMLCanvasElement): Texture {
  return new Texture({ source: new CanvasSource({ resource: canvas, resolution: 1 }) });
}

export function createTextures(tileSize: number): Textures {
  const density = Math.min(DENSEST, Math.max(tileSize, Math.min(tileSize * 2, DOUBLED_UP_TO)));
  const painted = new Map<string, Texture>();
  const textureAtlas = createTextureAtlas();

  function paint(picture: Art): Texture {
    const texture = textureAtlas.add(rasterise(picture, density));
    painted.set(picture.key, texture);
    return texture;
  }

  return {
    tileSize,
    density,
    of: (picture) => painted.get(picture.key) ?? paint(picture),
    flush: textureAtlas.flush,
    isCrowded: () => painted.size > CROWD,
    destroy(): void {
      for (const texture of painted.values()) texture.destroy();
      painted.clear();
      textureAtlas.destroy();
    },
  };
}
