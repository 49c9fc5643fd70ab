/** Any text as a JavaScript string, on one line. */
export function literal(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)
    .replace(
      /[\p{Cc}\p{Cf}\u2028\u2029]/gu,
      (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`,
    );
  return `'${escaped}'`;
}

/** A different identifier for each name. The prefix keeps them clear of keywords and of the API. */
export function functionNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const name of names) {
    const words = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+/gi) ?? ['design'];
    const stem = `run${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}`;
    let identifier = stem;
    for (let number = 2; taken.has(identifier); number++) identifier = `${stem}${number}`;
    taken.add(identifier);
  }
  return [...taken];
}
