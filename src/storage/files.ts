import type { Saved } from '../game/saves/saved.ts';
import { BadInput, describeThrown } from '../levels/format/bad-input.ts';
import { isGrid, kindOf } from '../levels/format/file-kind.ts';
import { readJson } from '../levels/format/json.ts';
import { parseLevel } from '../levels/format/level-format.ts';
import { LIMITS } from '../levels/format/limits.ts';
import { parsePlan } from '../levels/format/plan-format.ts';
import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { inputTooLarge } from '../words/input/fields.ts';
import { THE_FILE } from '../words/input/names.ts';
import type { Message } from '../words/message.ts';
import { msg } from '../words/message.ts';
import { BACKUP_FORMAT, readBackup } from './backup.ts';
import { decodeText } from './decode.ts';

export type FileContents =
  | { readonly type: 'backup'; readonly saved: Saved; readonly damaged: number }
  | { readonly type: 'plan'; readonly plan: Plan }
  | { readonly type: 'level'; readonly level: Level }
  | { readonly type: 'room'; readonly level: Level; readonly notes: readonly Message[] };

/** Goes by the contents, not the name. Throws a `BadInput` that names the cause. */
export async function readFile(file: Blob): Promise<FileContents> {
  if (file.size > LIMITS.backupBytes) {
    throw new BadInput(inputTooLarge(THE_FILE, LIMITS.backupBytes));
  }
  const buffer = await file.arrayBuffer().catch((thrown: unknown) => {
    throw new BadInput(
      msg('The file cannot be read, and may be a folder: {cause}', {
        cause: describeThrown(thrown),
      }),
    );
  });
  const text = decodeText(new Uint8Array(buffer), THE_FILE);
  if (isGrid(text)) return readRoom(text);
  const limit = text.includes(BACKUP_FORMAT) ? LIMITS.backupBytes : LIMITS.bytes;
  const data = readJson(text, THE_FILE, limit);
  switch (kindOf(data)) {
    case 'level':
      return { type: 'level', level: parseLevel(text) };
    case 'plan':
      return { type: 'plan', plan: parsePlan(text) };
    case 'backup':
      return { type: 'backup', ...readBackup(data) };
    case 'room':
      return readRoom(text);
    case null:
      throw new BadInput(
        msg('The file is JSON, but not a Hiveloop backup, plan or level, nor a room.'),
      );
  }
}

async function readRoom(text: string): Promise<FileContents> {
  const { importRoom } = await import('../levels/import/import-room.ts');
  return { type: 'room', ...importRoom(text) };
}
