/** Made by `src/build/sandbox-parts.ts`. */
declare module 'virtual:sandbox-parts' {
  /** QuickJS, metered, deflated and in base 64. */
  export const WASM: string;
  /** Source text whose value is the `start` of `guest/start.ts`. */
  export const GUEST: string;
  export const LODASH: string;
  /** Emscripten's loader for `WASM`, which takes the time and the time zone from `clock`. */
  export function loaderWith(clock: unknown): import('./vm/quickjs.ts').Loader;
}
