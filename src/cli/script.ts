import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { BadInput } from '../levels/format/bad-input.ts';
import { isClutter } from '../storage/clutter.ts';
import { type Bot, readBot, type SourceFile } from '../storage/modules.ts';
import { refusalOf } from './files.ts';

/** Reads a folder of modules, or one file as the whole script. */
export async function readScript(path: string): Promise<Bot> {
  try {
    const isFolder = (await stat(path)).isDirectory();
    const bot = await readBot(
      isFolder ? await filesIn(path, '') : [await sourceFile(path, 'main.js')],
    );
    if (bot.modules[0]?.name !== 'main') {
      throw new BadInput('There is no main.js, where a script starts.');
    }
    return bot;
  } catch (thrown) {
    throw refusalOf(path, 'The script', thrown);
  }
}

async function filesIn(folder: string, prefix: string): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const { name } = entry;
    if (isClutter(name)) continue;
    const location = join(folder, name);
    if (entry.isDirectory()) files.push(...(await filesIn(location, `${prefix}${name}/`)));
    else if (/\.js$/i.test(name)) files.push(await sourceFile(location, prefix + name));
  }
  return files;
}

async function sourceFile(location: string, path: string): Promise<SourceFile> {
  return { path, size: (await stat(location)).size, read: () => readFile(location) };
}
