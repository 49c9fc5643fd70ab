import { BadInput } from '../levels/format/bad-input.ts';
import { isClutter } from '../storage/clutter.ts';
import { msg } from '../words/message.ts';

/** A file, and its path within whatever was dropped or picked. */
export interface Dropped {
  readonly path: string;
  readonly file: File;
}

/** A whole disk dropped by mistake is not walked to its end. */
const MOST_FILES = 5000;

export function picked(files: readonly File[]): readonly Dropped[] {
  return files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Lets files and folders be dropped anywhere on the game. */
export function acceptDrops(
  root: HTMLElement,
  take: (files: Promise<readonly Dropped[]>) => void,
  signal: AbortSignal,
): void {
  const onDrag = (event: DragEvent): void => {
    const { dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // The code editor would otherwise paste a dropped file's text.
    event.stopPropagation();
    event.preventDefault();
    root.classList.toggle('receiving', event.type === 'dragover');
    if (event.type !== 'drop') return;
    // The entries must be taken before this listener returns.
    const entries = [...dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    take(
      entries.some((entry) => entry.isDirectory)
        ? walk(entries)
        : Promise.resolve(picked([...dataTransfer.files])),
    );
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    root.addEventListener(type, onDrag, { signal, capture: true });
}

async function walk(roots: readonly FileSystemEntry[]): Promise<readonly Dropped[]> {
  const found: Dropped[] = [];
  const entries = [...roots];
  for (const entry of entries) {
    if (entries.length > MOST_FILES)
      throw new BadInput(msg('The folder holds more than {most} files.', { most: MOST_FILES }));
    if (isFile(entry))
      found.push({
        path: entry.fullPath.slice(1),
        file: await new Promise((resolve, reject) => entry.file(resolve, reject)),
      });
    if (isFolder(entry))
      entries.push(...(await contentsOf(entry)).filter(({ name }) => !isClutter(name)));
  }
  return found;
}

/** A reader gives a folder's entries a hundred or so at a time, and then none. */
async function contentsOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const all: FileSystemEntry[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (some.length === 0) return all;
    all.push(...some);
  }
}

function isFile(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile;
}

function isFolder(entry: FileSystemEntry): entry is FileSystemDirectoryEntry {
  return entry.isDirectory;
}
