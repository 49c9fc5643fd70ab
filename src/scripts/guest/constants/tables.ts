type Table = Readonly<Record<string, unknown>>;

/** `{ LINK: { HITS: 1000 } }` gives `{ LINK_HITS: 1000 }`. */
export function prefixed(families: Readonly<Record<string, Table>>): Table {
  const constants: Record<string, unknown> = {};
  for (const prefix in families) {
    const family = families[prefix];
    for (const name in family) constants[`${prefix}_${name}`] = family[name];
  }
  return constants;
}

/** Names, numbered in turn. */
export function counted(first: number, names: string): Record<string, number> {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name, index) => [name, first + index]),
  );
}

/** Figures by level, from the level `first`. */
export function byLevel(first: number, figures: readonly number[]): Record<number, number> {
  return Object.fromEntries(figures.map((figure, index) => [first + index, figure]));
}

/** The words of each line. */
export function rows(text: string): string[][] {
  return text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' '));
}
