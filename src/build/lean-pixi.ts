import { basename } from 'node:path';
import type { Plugin } from 'vite';

/**
 * Pixi imports these whatever is drawn. The room is plain sprites, in WebGL or on a 2D canvas. The
 * WebGL adaptors must stay: the canvas renderer registers pipes that WebGL then looks them up for.
 */
const UNUSED = [
  'environment-browser/browserAll',
  'environment-webworker/webworkerAll',
  'filters/mask/MaskFilter',
  'rendering/mask/alpha/AlphaMask',
  'rendering/mask/alpha/AlphaMaskPipe',
  'rendering/renderers/gl/GlBackBufferSystem',
  'rendering/renderers/gpu/GpuUboSystem',
  'rendering/renderers/shared/extract/ExtractSystem',
  'rendering/renderers/shared/extract/GenerateTextureSystem',
  'rendering/renderers/shared/texture/sources/VideoSource',
  'scene/particle-container/shared/ParticleBuffer',
  'spritesheet/init',
  'unsafe-eval/particle/generateParticleUpdatePolyfill',
];

/**
 * Leaves them out of a build. Each one's export becomes a function that says so if it is called, and
 * that Pixi registers as an extension of no type.
 */
export function leanPixi(): Plugin {
  return {
    name: 'hiveloop:lean-pixi',
    apply: 'build',
    load: {
      filter: { id: new RegExp(`/pixi\\.js/lib/(${UNUSED.join('|')})\\.mjs$`) },
      handler(id): string {
        const name = basename(id, '.mjs');
        return `export function ${name}() { throw new Error("Pixi's ${name} is left out of the build.") }
          ${name}.extension = { type: [] };`;
      },
    },
  };
}
