import type { Scene } from '../game/view/scene.ts';
import { LAYERS } from './layers/layers.ts';
import { type Frame, nextFrame } from './motion/frame.ts';
import { createRenderer } from './stage/renderer.ts';
import { createStage } from './stage/stage.ts';
import { watchSurroundings } from './stage/surroundings.ts';

export interface RoomView {
  /**
   * Renders once, `between` of the way from `scene.previous` to `scene.world`, at `now`
   * milliseconds. Returns whether an animation still needs frames.
   */
  draw(scene: Scene, between: number, now: number): boolean;
  destroy(): void;
}

interface Options {
  /** The picture needs drawing again, though the scene may be the same. */
  onStale(): void;
}

const TYPEFACE_ADDED = 'hiveloop-typeface';

/** Has every room on the page painted again. A face made from bytes fires no event of its own. */
export function announceTypeface(): void {
  document.fonts.dispatchEvent(new Event(TYPEFACE_ADDED));
}

/** Adds a canvas that fills `host`. It draws only when told to. */
export async function createRoomView(host: HTMLElement, options: Options): Promise<RoomView> {
  const canvas = document.createElement('canvas');
  const renderer = await createRenderer(canvas);
  canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
  host.append(canvas);

  const stage = createStage(LAYERS);
  let frame: Frame | null = null;
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const onStale = (): void => options.onStale();
  const surroundings = watchSurroundings(canvas, onStale, signal);
  canvas.addEventListener('webglcontextrestored', onStale, { signal });
  const onTypeface = (): void => {
    stage.refresh();
    onStale();
  };
  document.fonts.addEventListener(TYPEFACE_ADDED, onTypeface, { signal });

  return {
    draw(scene, between, now): boolean {
      const { box, view, isStill } = surroundings();
      const isLost = 'gl' in renderer && renderer.gl.isContextLost();
      if (signal.aborted || isLost || view.width === 0 || view.height === 0) return false;
      if (canvas.width !== view.width || canvas.height !== view.height)
        renderer.resize(view.width, view.height);
      frame = nextFrame(frame, { scene, between, now, box, isStill });
      const isPainting = stage.arrange(frame, view);
      renderer.render(stage.root);
      return frame.isMoving || isPainting;
    },
    destroy(): void {
      if (signal.aborted) return;
      lifetime.abort();
      stage.destroy();
      // Pixi's global pools are left alone: other games on the page draw from them.
      renderer.destroy({ removeView: true });
    },
  };
}
