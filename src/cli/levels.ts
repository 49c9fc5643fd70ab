import { campaignLevel } from '../engine/engine.ts';
import { CHAPTERS } from '../levels/chapters.ts';
import { describeGoal } from '../words/goals/goals.ts';
import { inEnglish } from '../words/translator.ts';
import type { Answer, Command } from './command.ts';
import { json, table } from './text.ts';

export const levelsCommand: Command = {
  name: 'levels',
  operands: [],
  options: { json: { help: 'Print an array, with an id for each level.' } },
  help: "Lists the campaign's levels, in playing order.",
  async perform(_operands, options): Promise<Answer> {
    const levels = CHAPTERS.flatMap(({ title, ids }) =>
      ids.map((id) => {
        const level = campaignLevel(id);
        return {
          id,
          name: level.name,
          chapter: title,
          goal: inEnglish(describeGoal(level)),
          par: level.par,
        };
      }),
    );
    const rows = levels.map(({ id, name, goal }) => [id, name, goal]);
    return { status: 0, out: options.has('json') ? json(levels) : table(rows) };
  },
};
