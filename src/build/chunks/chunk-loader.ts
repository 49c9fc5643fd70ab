/** Runs a chunk's code, given the loader and the exports of the chunks that it needs. */
type Factory = (load: LoadChunk, ...needed: object[]) => object;

type LoadChunk = (index: number) => Promise<object>;

/** `path` is relative to the loader, and `needs` are places in the list of chunks. */
type ChunkEntry = readonly [
  path: string,
  importIt: () => Promise<{ default: Factory }>,
  needs: readonly number[],
];

/**
 * Browsers remember a failed `import()` for as long as the page lives, so a chunk that has failed is
 * asked for under a new address. The build copies this function's text: it can use nothing outside.
 */
export function createChunkLoader(
  chunks: readonly (ChunkEntry | null)[],
  importUrl: (url: string) => Promise<{ default: Factory }>,
  ownUrl: string,
): LoadChunk {
  const loads = new Map<number, Promise<object>>();
  const failed = new Set<number>();

  async function run(index: number, [path, importIt, needs]: ChunkEntry): Promise<object> {
    const imported = importIt().catch((thrown) => {
      if (!failed.has(index)) throw thrown;
      // A host's bundler may have moved the file. All browsers but Safari say where it is.
      const url = /https?:\S+/.exec(thrown.message)?.[0] ?? new URL(path, ownUrl).href;
      return importUrl(`${url}${url.includes('?') ? '&' : '?'}retry=${Math.random()}`);
    });
    const noted = imported.catch(({ message }) => {
      failed.add(index);
      throw Object.assign(new Error(message), { name: 'LoadError' });
    });
    const [{ default: factory }, ...needed] = await Promise.all([noted, ...needs.map(load)]);
    return factory(load, ...needed);
  }

  function load(index: number): Promise<object> {
    const chunk = chunks[index];
    if (!chunk) throw new RangeError(`There is no chunk ${index}.`);
    const loading = loads.get(index) ?? run(index, chunk);
    loads.set(index, loading);
    loading.catch(() => loads.delete(index));
    return loading;
  }

  return load;
}
