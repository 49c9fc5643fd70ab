import { type Level, type Result, run } from '../engine/engine.ts';
import { withScript } from '../engine/with-script.ts';
import { scoreNames } from '../run/scores/scores.ts';
import { inEnglish } from '../words/translator.ts';
import type { Answer, Command } from './command.ts';
import { wholeNumber } from './command.ts';
import { findLevel, findPlan } from './inputs.ts';
import { readScript } from './script.ts';
import { json, oneLine, table } from './text.ts';

export const runCommand: Command = {
  name: 'run',
  operands: ['LEVEL'],
  options: {
    plan: { value: 'FILE', help: 'A plan file or a share link, in place of the starter plan.' },
    script: {
      value: 'DIR',
      help: 'A folder of .js modules to run in place of cards, from main.js.',
    },
    ticks: { value: 'N', help: 'Stop each trial after N ticks.' },
    json: { help: 'Print the result as JSON.' },
  },
  help: 'Runs the three trials of a level, given by its id, as a file or as a share link.',
  async perform([name = ''], options): Promise<Answer> {
    const ticks = wholeNumber(options, 'ticks');
    const { level, plan: linked } = await findLevel(name);
    const [given, folder] = [options.get('plan'), options.get('script')];
    const plan = given === undefined ? (linked ?? level.starter) : await findPlan(given);
    const bot = folder === undefined ? undefined : await readScript(folder);
    const result = await run(level, bot ? withScript(plan, bot.modules) : plan, { ticks });
    return {
      status: result.outcome === 'won' ? 0 : 1,
      error: bot?.notes.map(inEnglish).map(oneLine).join('\n'),
      out: options.has('json') ? json(result) : describe(level, result),
    };
  },
};

function describe(level: Level, { outcome, scores, trials, errors }: Result): string {
  const rows = trials.map((trial, index) => [
    `Trial ${index + 1}`,
    `${trial.outcome} at tick ${trial.tick}`,
    trial.hash,
    trial.cause ?? '',
  ]);
  const scored = scoreNames(level).map((name) => {
    const par = level.par[name];
    return `${name} ${scores[name]}${par === undefined ? '' : ` (par ${par})`}`;
  });
  return [
    oneLine(`${level.name}: ${outcome}`),
    table(rows),
    scored.join(', ').replace(/^./, (first) => first.toUpperCase()),
    ...errors.map((error) => oneLine(`Error: ${error}`)),
  ]
    .filter(Boolean)
    .join('\n');
}
