import { writeLevel } from '../levels/format/write-level.ts';
import { importRoom } from '../levels/import/import-room.ts';
import { inEnglish } from '../words/translator.ts';
import type { Answer, Command } from './command.ts';
import { parseFile } from './files.ts';
import { oneLine } from './text.ts';

export const importCommand: Command = {
  name: 'import',
  operands: ['FILE'],
  options: {},
  help: 'Prints a room as a level, with notes on standard error.',
  async perform([path = '']): Promise<Answer> {
    const { level, notes } = await parseFile(path, 'The room', importRoom);
    return {
      status: 0,
      out: writeLevel(level).trimEnd(),
      error: notes.map(inEnglish).map(oneLine).join('\n'),
    };
  },
};
