import { Container, Sprite } from 'pixi.js';
import type { Stamp } from '../art/art.ts';
import type { Layer } from '../layers/layer.ts';
import type { Frame } from '../motion/frame.ts';
import type { Textures } from './textures.ts';

/** The sprites of one layer. They are used again from frame to frame, in the order of its stamps. */
interface SpritePool {
  readonly container: Container;
  draw(frame: Frame, textures: Textures): void;
}

export function createSpritePool(layer: Layer): SpritePool {
  const container = new Container({ isRenderGroup: true });
  const sprites: Sprite[] = [];
  let shown = 0;
  let drawnFrom: readonly unknown[] = [];

  function addSprite(): Sprite {
    const sprite = new Sprite({ anchor: 0.5, blendMode: layer.isLight ? 'add' : 'normal' });
    sprites.push(container.addChild(sprite));
    return sprite;
  }

  function redraw(frame: Frame, textures: Textures): void {
    let used = 0;
    const stamp: Stamp = (picture, x, y, { scale = 1, squash = 0, turn = 0, alpha = 1 } = {}) => {
      const sprite = sprites[used++] ?? addSprite();
      const size = scale / textures.density;
      if (used > shown) sprite.visible = true;
      sprite.texture = textures.of(picture);
      sprite.position.set(x + 0.5, y + 0.5);
      sprite.scale.set(size * (1 + squash), size * (1 - squash));
      sprite.rotation = turn;
      sprite.alpha = alpha;
    };
    layer.draw(stamp, frame);
    for (let spare = used; spare < shown; spare++) container.getChildAt(spare).visible = false;
    shown = used;
    // Even an empty render group costs a few calls to the GPU.
    container.visible = used > 0;
  }

  return {
    container,
    draw(frame, textures): void {
      const inputs = [textures, ...(layer.inputs?.(frame) ?? [frame.poses])];
      if (
        inputs.length === drawnFrom.length &&
        inputs.every((input, at) => input === drawnFrom[at])
      )
        return;
      drawnFrom = inputs;
      redraw(frame, textures);
    },
  };
}
