import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { readText } from '../engine/read-text.ts';
import { BadInput, causeOf } from '../levels/format/bad-input.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Parses a file, or standard input for `-`. `what` names it in messages, as in "The plan". */
export async function parseFile<Data>(
  path: string,
  what: string,
  parse: (text: string) => Data,
): Promise<Data> {
  const isInput = path === '-';
  try {
    const stream = Readable.toWeb(isInput ? process.stdin : createReadStream(path));
    return parse(await readText(stream, what));
  } catch (thrown) {
    throw refusalOf(isInput ? 'standard input' : path, what, thrown);
  }
}

/** Puts whatever went wrong with a file into one line that starts with its path. */
export function refusalOf(path: string, what: string, thrown: unknown): BadInput {
  const code = thrown instanceof Error && 'code' in thrown ? String(thrown.code) : null;
  const cause = code ? `${what} cannot be read: ${CAUSES[code] ?? code}.` : causeOf(thrown);
  return new BadInput(`${path}: ${cause}`);
}
