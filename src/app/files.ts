import { strangersDestination } from '../game/destinations.ts';
import type { GameEvent, Send } from '../game/events.ts';
import type { Saved } from '../game/saves/saved.ts';
import { BadInput, describeThrown } from '../levels/format/bad-input.ts';
import type { Saves } from '../storage/saves.ts';
import { download } from '../ui/page/download.ts';
import { msg, sentences } from '../words/message.ts';
import type { Dropped } from './dropped.ts';

export async function exportEverything(saved: Saved, saves: Saves, send: Send): Promise<void> {
  try {
    const { backUp } = await import('../storage/backup.ts');
    download('hiveloop-save.json', await backUp(saved, saves), 'application/json');
  } catch (thrown) {
    send({
      type: 'notify',
      tone: 'error',
      text: sentences(msg('Nothing was exported.'), describeThrown(thrown)),
    });
  }
}

/** One after another, so that a level and then a plan for it can come together. */
export async function importFiles(
  files: readonly Dropped[],
  takesLevels: boolean,
  send: Send,
): Promise<void> {
  if (files.length === 0 || files.some(({ path }) => /\/|\.js$/i.test(path)))
    return importBot(files, send);
  for (const { file } of files) {
    try {
      for (const event of await eventsFor(file, takesLevels)) send(event);
    } catch (thrown) {
      send({
        type: 'notify',
        tone: 'error',
        text: sentences(
          msg('“{name}” was not imported.', { name: file.name }),
          describeThrown(thrown),
        ),
      });
    }
  }
}

async function eventsFor(file: File, takesLevels: boolean): Promise<readonly GameEvent[]> {
  const { readFile } = await import('../storage/files.ts');
  const read = await readFile(file);
  switch (read.type) {
    case 'plan':
      return [
        { type: 'addPlan', name: file.name.replace(/\.\w+$/, ''), plan: read.plan },
        {
          type: 'notify',
          tone: 'info',
          text: msg('“{name}” is open as a new plan for this level.', { name: file.name }),
        },
      ];
    case 'level':
      if (!takesLevels) throw new BadInput(msg('It is a level, and this game keeps to its own.'));
      return [{ type: 'visit', destination: strangersDestination(read.level) }];
    case 'room':
      if (!takesLevels)
        throw new BadInput(msg('It is a room, and this game keeps to its own level.'));
      return [
        {
          type: 'startDraft',
          level: read.level,
          plan: read.level.starter,
          notes: read.notes,
        },
      ];
    case 'backup': {
      const { plans, progress } = read.saved;
      const { damaged } = read;
      const skipped =
        damaged > 0
          ? msg('Left out: {damaged, plural, one {# damaged record} other {# damaged records}}.', {
              damaged,
            })
          : null;
      const text = sentences(
        msg(
          'Imported {plans, plural, one {# plan} other {# plans}} and {levels, plural, one {# passed level} other {# passed levels}}.',
          { plans: plans.length, levels: progress.length },
        ),
        skipped,
      );
      return [
        { type: 'importSaved', saved: read.saved },
        { type: 'notify', tone: skipped ? 'error' : 'info', text },
      ];
    }
  }
}

/** Script files, or a folder, become a plan of their own. */
async function importBot(files: readonly Dropped[], send: Send): Promise<void> {
  const { readBot } = await import('../storage/modules.ts');
  const { modules, notes } = await readBot(
    files.map(({ path, file }) => ({
      path,
      size: file.size,
      read: async () => new Uint8Array(await file.arrayBuffer()),
    })),
  );
  const [folder = '', rest] = files[0]?.path.split('/') ?? [];
  send({ type: 'loadBot', name: rest ? folder : 'My bot', modules });
  for (const text of notes) send({ type: 'notify', tone: 'info', text });
}
