import { type CanvasRenderer, WebGLRenderer } from 'pixi.js';
// Despite its name, this is what lets Pixi run without `eval`.
import 'pixi.js/unsafe-eval';
import { NIGHT } from '../palette.ts';

export type Renderer = WebGLRenderer | CanvasRenderer;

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
    background: NIGHT,
    skipExtensionImports: true,
    gcActive: false,
  });
  // The scheduler would ask for every animation frame, for ever, to run the collector.
  renderer.scheduler.destroy();
  return renderer;
}
