/** Whether a chunk of code did not arrive, so that the same `import()` may yet succeed. */
export function isLoadError(thrown: unknown): boolean {
  // `build/chunks/chunk-loader.ts` gives it this name.
  return thrown instanceof Error && thrown.name === 'LoadError';
}
