// Pixi brings all of this whatever is drawn. The room is plain sprites with textures from canvases,
// drawn straight to the screen, in WebGL or on a 2D canvas. Paths are below `pixi.js/lib`.

const GL = 'rendering/renderers/gl';
const GPU = 'rendering/renderers/gpu';
const SHARED = 'rendering/renderers/shared';
const CONTAINER = 'scene/container';

/** Modules of which nothing is ever called. */
export const UNUSED_MODULES: readonly string[] = [
  // Other kinds of things to draw
  `${CONTAINER}/CustomRenderPipe`,
  'scene/graphics/canvas/CanvasGraphicsAdaptor',
  'scene/graphics/gl/GlGraphicsAdaptor',
  'scene/mesh/gl/GlMeshAdaptor',
  'scene/particle-container/shared/ParticleBuffer',
  'unsafe-eval/particle/generateParticleUpdatePolyfill',
  // Masks and filters
  'filters/FilterEffect',
  'filters/mask/MaskFilter',
  'rendering/mask/MaskEffectManager',
  'rendering/mask/alpha/AlphaMask',
  'rendering/mask/alpha/AlphaMaskPipe',
  'rendering/mask/color/ColorMask',
  'rendering/mask/stencil/CanvasStencilMaskPipe',
  'rendering/mask/stencil/StencilMask',
  'rendering/mask/stencil/StencilMaskPipe',
  `${GL}/GlBackBufferSystem`,
  `${GL}/GlColorMaskSystem`,
  `${GL}/GlStencilSystem`,
  // Other sources of textures
  'assets/cache/Cache',
  'spritesheet/init',
  `${GL}/texture/uploaders/glUploadCompressedTextureResource`,
  `${GL}/texture/uploaders/glUploadVideoResource`,
  `${SHARED}/extract/ExtractSystem`,
  `${SHARED}/extract/GenerateTextureSystem`,
  `${SHARED}/texture/TextureMatrix`,
  `${SHARED}/texture/TextureView`,
  `${SHARED}/texture/sources/VideoSource`,
  // Uniform buffers, and the shader code that needs `eval`
  `${GL}/GlUboSystem`,
  `${GL}/shader/GenerateShaderSyncCode`,
  `${GL}/shader/utils/generateUniformsSync`,
  `${SHARED}/buffer/BufferResource`,
  `${SHARED}/shader/UboSystem`,
  'unsafe-eval/ubo/generateUboSyncPolyfill',
  // WebGPU
  `${GPU}/GpuUboSystem`,
  `${GPU}/shader/GpuProgram`,
  // Measuring
  `${CONTAINER}/bounds/getGlobalBounds`,
  `${CONTAINER}/bounds/getLocalBounds`,
  `${SHARED}/geometry/utils/getGeometryBounds`,
  // What runs by itself
  'environment-browser/browserAll',
  'environment-webworker/webworkerAll',
  `${SHARED}/SchedulerSystem`,
  `${SHARED}/startup/HelloSystem`,
  `${SHARED}/texture/RenderableGCSystem`,
  `${SHARED}/texture/TextureGCSystem`,
  'ticker/Ticker',
];

/** Methods and functions that are never called, in modules that are otherwise needed. */
export const UNUSED_FUNCTIONS: Readonly<Record<string, readonly string[]>> = {
  'color/Color': ['isColorLike'],
  'rendering/batcher/shared/DefaultBatcher': ['packAttributes'],
  'maths/matrix/Matrix': ['decompose'],
  'maths/shapes/Rectangle': ['intersects', 'containsRect', 'strokeContains'],
  'rendering/mask/color/ColorMaskPipe': ['push', 'pop', 'execute'],
  [`${CONTAINER}/Container`]: ['updateTransform'],
  [`${CONTAINER}/RenderGroupPipe`]: ['_addRenderableCacheAsTexture', '_executeCacheAsTexture'],
  [`${CONTAINER}/bounds/Bounds`]: ['addFrame', 'applyMatrix', 'addVertexData'],
  [`${CONTAINER}/container-mixins/childrenHelperMixin`]: [
    'swapChildren',
    'reparentChildAt',
    'replaceChild',
  ],
  [`${CONTAINER}/container-mixins/findMixin`]: ['getChildByLabel', 'getChildrenByLabel'],
  [`${CONTAINER}/container-mixins/getFastGlobalBoundsMixin`]: [
    'getFastGlobalBounds',
    '_getGlobalBoundsRecursive',
  ],
  [`${CONTAINER}/container-mixins/measureMixin`]: ['getLocalBounds'],
  [`${GL}/buffer/GlBufferSystem`]: ['bindBufferBase', 'bindBufferRange'],
  [`${GL}/renderTarget/GlRenderTargetAdaptor`]: [
    'copyToTexture',
    'copyDepthTexture',
    '_clearEachAttachment',
    '_initColor',
    '_initDepth',
    '_resizeColor',
    '_attachMsaaDepthStencil',
    '_attachDepthStencilTexture',
    '_getDepthStencilAttachmentPoint',
    '_initStencil',
    '_resizeStencil',
  ],
  [`${GL}/shader/GlShaderSystem`]: ['bindUniformBlock'],
  [`${GL}/texture/GlTextureSystem`]: [
    '_initEmptyTexture3D',
    '_initEmptyTextureCube',
    'getMsaaRenderBuffer',
    'getPixels',
  ],
  [`${SHARED}/GCSystem`]: ['run', 'runOnHash'],
  [`${SHARED}/blendModes/BlendModePipe`]: ['_beginAdvancedBlendMode'],
  [`${SHARED}/renderTarget/RenderTargetSystem`]: [
    'copyToTexture',
    'copyDepthTexture',
    'ensureDepthStencil',
  ],
};

/** Functions that Pixi does call, for a result that nothing here uses. */
export const IDLE_FUNCTIONS: Readonly<Record<string, readonly string[]>> = {
  'rendering/high-shader/compileHighShaderToProgram': ['compileHighShaderGpuProgram'],
  'rendering/high-shader/shader-bits/generateTextureBatchBit': ['generateTextureBatchBit'],
  [`${GL}/texture/uploaders/glUploadCubeTextureResource`]: ['createGlUploadCubeTextureResource'],
};

/** Pools that nothing takes from. They only hear of the screen's size. */
export const IDLE_POOLS: readonly string[] = [
  `${SHARED}/texture/CanvasPool`,
  `${SHARED}/texture/TexturePool`,
];

/** Tables with a row for each format of texture. A canvas has only these. */
export const FORMAT_TABLES = /\/mapFormatToGl\w+$/;
export const USED_FORMATS: readonly string[] = ['rgba8unorm', 'bgra8unorm'];
