import {
  BatchTextureArray,
  type CanvasRenderer,
  extensions,
  GlBackBufferSystem,
  RenderableGCSystem,
  SchedulerSystem,
  TextureGCSystem,
  WebGLRenderer,
} from 'pixi.js';
// Despite its name, this is what lets Pixi run without `eval`.
import 'pixi.js/unsafe-eval';
import { NIGHT } from '../palette.ts';

type Renderer = WebGLRenderer | CanvasRenderer;

/** WebGL without a GPU samples every texture of a batch for every pixel: 4 is four times as fast as 32. */
const BATCH_TEXTURES = 4;

// Pixi's shared pools outlive every game, and would otherwise keep a little of each.

// Only filters need it, and it leaves a shader and a listener behind for each renderer ever made.
extensions.remove(GlBackBufferSystem);

// The scheduler would ask for every animation frame, for ever, to run the collectors.
extensions.remove(SchedulerSystem, RenderableGCSystem, TextureGCSystem);

// Pixi's own version keeps a key for each texture that the batch has ever held.
BatchTextureArray.prototype.clear = function (this: BatchTextureArray): void {
  Object.assign(this, new BatchTextureArray());
  // Without a far key, V8 makes the table an array as long as the highest id, which only ever rises.
  this.ids[2 ** 30] = 0;
};

/** A Pixi renderer that does nothing by itself: no input, no DOM, no clock. */
export async function createRenderer(canvas: HTMLCanvasElement): Promise<Renderer> {
  // Pixi asks for the same context again, and gets this one.
  const attributes = { alpha: false, antialias: false, depth: false, stencil: true };
  const hasWebGl =
    canvas.getContext('webgl2', attributes) ?? canvas.getContext('webgl', attributes);
  const renderer = hasWebGl
    ? new WebGLRenderer()
    : new (await import('./canvas-renderer.ts')).CanvasRenderer();
  await renderer.init({
    canvas,
    width: 1,
    height: 1,
    // The build leaves out Pixi's reading of CSS colours.
    background: Number.parseInt(NIGHT.slice(1), 16),
    skipExtensionImports: true,
    gcActive: false,
  });
  const limitBatches = (): void => {
    renderer.limits.maxBatchableTextures = BATCH_TEXTURES;
  };
  limitBatches();
  renderer.runners.contextChange.add({ contextChange: limitBatches });
  return renderer;
}
