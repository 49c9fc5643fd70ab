import type { Rolldown } from 'vite';

/** A build's chunks, by file name. */
export type ChunkGraph = Readonly<Record<string, Rolldown.RenderedChunk>>;

/** The chunks that come with these by static imports, or else by imports of any kind. */
function reachedFrom(graph: ChunkGraph, starts: readonly string[], isStatic: boolean): string[] {
  const reached = new Set(starts);
  // A set's loop also visits what is added during it.
  for (const name of reached) {
    const { imports = [], dynamicImports = [] } = graph[name] ?? {};
    for (const each of isStatic ? imports : [...imports, ...dynamicImports]) {
      if (each in graph) reached.add(each);
    }
  }
  return [...reached];
}

/** The chunks that only an `import()` leads to, from any entry. */
export function onDemandChunks(graph: ChunkGraph): string[] {
  const entries = Object.keys(graph).filter((name) => graph[name]?.isEntry);
  const atStart = reachedFrom(graph, entries, true);
  return Object.keys(graph).filter((name) => !atStart.includes(name));
}

/** What the loader in a chunk needs to know of. */
export function reachedOnDemand(graph: ChunkGraph, name: string): string[] {
  const reached = reachedFrom(graph, [name], false);
  return onDemandChunks(graph).filter((each) => reached.includes(each));
}

/** The chunks that this entry needs only later, but that another starts with. */
export function sharedWithOtherEntries(graph: ChunkGraph, entry: string): string[] {
  const others = [...reachedFrom(graph, [entry], true), ...onDemandChunks(graph)];
  return reachedFrom(graph, [entry], false).filter((name) => !others.includes(name));
}

export function importsItself(graph: ChunkGraph, name: string): boolean {
  return reachedFrom(graph, graph[name]?.imports ?? [], true).includes(name);
}
