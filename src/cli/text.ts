/** Names come from players' files, and a control character in one could drive the terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

export function table(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(width(column))).join('  '));
  return lines.map((line) => oneLine(line).trimEnd()).join('\n');
}

export function json(data: unknown): string {
  return JSON.stringify(data, null, 2);
}
