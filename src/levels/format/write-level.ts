import type { Level } from '../../run/level.ts';
import { isRecord } from './tidy.ts';

const LINE_WIDTH = 100;
const INDENT = '  ';

/** The lists that have one entry to a line, however short or long. */
const LISTED: readonly string[] = ['terrain', 'objects'];

/** JSON for people to read and compare: the room shows in its rows, and each object has a line. */
export function writeLevel(level: Level): string {
  const lines = fieldsOf(level).map(([name, value]) =>
    LISTED.includes(name) && Array.isArray(value) && value.length > 0
      ? labelFor(name) + block('[', value.map(inline), ']')
      : write(labelFor(name), value, 1),
  );
  return `${block('{', lines, '}')}\n`;
}

function write(label: string, value: unknown, depth: number): string {
  const line = label + inline(value);
  if (depth * INDENT.length + line.length < LINE_WIDTH) return line;
  if (Array.isArray(value)) {
    const entries = value.map((each) => write('', each, depth + 1));
    return label + block('[', entries, ']');
  }
  if (!isRecord(value)) return line;
  const fields = fieldsOf(value).map(([name, each]) => write(labelFor(name), each, depth + 1));
  return label + block('{', fields, '}');
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const fields = fieldsOf(value).map(([name, each]) => labelFor(name) + inline(each));
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

function block(open: string, entries: readonly string[], close: string): string {
  const inside = `\n${entries.join(',\n')}`.replaceAll('\n', `\n${INDENT}`);
  return `${open}${inside}\n${close}`;
}

function labelFor(name: string): string {
  return `${JSON.stringify(name)}: `;
}

function fieldsOf(record: object): [string, unknown][] {
  return Object.entries(record).filter(([, value]) => value !== undefined);
}
