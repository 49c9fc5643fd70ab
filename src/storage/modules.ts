import { BadInput } from '../levels/format/bad-input.ts';
import { LIMITS } from '../levels/format/limits.ts';
import type { Module } from '../run/plan.ts';
import { inputTooLarge } from '../words/input/fields.ts';
import { THE_SCRIPT } from '../words/input/names.ts';
import type { Message } from '../words/message.ts';
import { msg } from '../words/message.ts';
import { isClutter } from './clutter.ts';
import { decodeText } from './decode.ts';

export interface SourceFile {
  /** With `/` between folders. */
  readonly path: string;
  readonly size: number;
  read(): Promise<Uint8Array>;
}

export interface Bot {
  readonly modules: readonly Module[];
  /** Sentences on what had to be guessed. */
  readonly notes: readonly Message[];
}

/** Reads a bot's `.js` files. Modules are named from the folder that holds `main.js`, if one does. */
export async function readBot(files: readonly SourceFile[]): Promise<Bot> {
  const scripts = files.filter(
    ({ path }) => /\.js$/i.test(path) && !path.split('/').slice(1).some(isClutter),
  );
  const root = rootOf(scripts.map(({ path }) => path));
  const own = scripts
    .filter(({ path }) => path.startsWith(root))
    .toSorted((a, b) => (a.path < b.path ? -1 : 1));
  if (own.length === 0) throw new BadInput(msg('There is no .js file.'));
  if (own.length > LIMITS.modules) {
    throw new BadInput(
      msg('There are {count} modules, but the limit is {most}.', {
        count: own.length,
        most: LIMITS.modules,
      }),
    );
  }
  if (own.reduce((sum, { size }) => sum + size, 0) > LIMITS.bytes) {
    throw new BadInput(inputTooLarge(THE_SCRIPT, LIMITS.bytes));
  }
  const notes: Message[] = [];
  const modules: Module[] = [];
  for (const { path, read } of own) {
    const name = path.slice(root.length, -'.js'.length).replace(/^main$/i, 'main');
    const code = decodeSource(await read(), `${name}.js`, notes).replace(/\r\n?/g, '\n');
    modules[name === 'main' ? 'unshift' : 'push']({ name, code });
  }
  return { modules, notes };
}

/** The shallowest folder with a `main.js`, with its closing slash. */
function rootOf(paths: readonly string[]): string {
  const depth = (folder: string): number => folder.split('/').length;
  const folders = paths
    .filter((path) => /(^|\/)main\.js$/i.test(path))
    .map((path) => path.slice(0, -'main.js'.length));
  const [first = '', second] = folders.toSorted((a, b) => depth(a) - depth(b));
  if (second !== undefined && depth(second) === depth(first)) {
    throw new BadInput(
      msg('Both {first} and {second} hold a main.js. Choose one of those folders.', {
        first,
        second,
      }),
    );
  }
  return first;
}

/** Code is ASCII but for its comments and strings, so an old code page need not stop it from running. */
function decodeSource(bytes: Uint8Array, file: string, notes: Message[]): string {
  try {
    return decodeText(bytes, file);
  } catch (thrown) {
    if (bytes.includes(0)) throw thrown;
    notes.push(
      msg(
        '{file} is not Unicode text, so it was read as Windows-1252. Letters beyond ASCII may be wrong.',
        { file },
      ),
    );
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
