import type { Plugin } from 'vite';

/**
 * Vitest reads every imported name through a getter of an object that V8 keeps as a hash table, so no
 * call between modules is inlined. V8 gives an object its quick form once it is walked as a prototype.
 */
export function quickExports(): Plugin {
  return {
    name: 'hiveloop:quick-exports',
    enforce: 'post',
    transform: {
      filter: { id: /\/src\/.+\.ts$/ },
      handler: (code) => ({
        code: `${code}\nfor (const _ in Object.create(__vite_ssr_exports__));`,
        map: null,
      }),
    },
  };
}
