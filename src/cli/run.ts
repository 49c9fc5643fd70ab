import { existsSync } from 'node:fs';
import { campaignLevel, type Level, type Result, run } from '../embed/engine.ts';
import { BadInput, quote } from '../levels/bad-input.ts';
import { parseLevel } from '../levels/level-format.ts';
import { parsePlan } from '../levels/plan-format.ts';
import { scoreNames } from '../run/scores.ts';
import type { Answer, Command } from './command.ts';
import { readFile } from './files.ts';
import { readScript } from './script.ts';
import { json, oneLine, table } from './text.ts';

export const runCommand: Command = {
  name: 'run',
  operands: ['LEVEL'],
  options: {
    plan: { value: 'FILE', help: 'The plan to run, in place of the starter. - is standard input.' },
    script: {
      value: 'DIR',
      help: 'A folder of .js modules to run in place of cards, from main.js.',
    },
    ticks: { value: 'N', help: 'Stop each trial after N ticks.' },
    json: { help: 'Print the result as JSON.' },
  },
  help: 'Runs the three trials of a level, given by its id or as a file.',
  async perform([name = ''], options): Promise<Answer> {
    const ticks = ticksIn(options.get('ticks'));
    const level = await findLevel(name);
    const path = options.get('plan');
    const plan = path === undefined ? undefined : await readFile(path, 'The plan', parsePlan);
    const folder = options.get('script');
    const bot = folder === undefined ? undefined : await readScript(folder);
    const scripted = bot && {
      ...(plan ?? level.starter),
      designs: [],
      script: { modules: bot.modules },
    };
    const result = await run(level, scripted ?? plan, { ticks });
    return {
      status: result.outcome === 'won' ? 0 : 1,
      error: bot?.notes.map(oneLine).join('\n'),
      out: options.has('json') ? json(result) : describe(level, result),
    };
  },
};

function ticksIn(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text.trim())) return Number(text);
  throw new BadInput(`--ticks is ${quote(text)}, but must be a whole number from 0 up.`);
}

/** An id comes before a file, so that no file among those handed in can stand in for the level. */
async function findLevel(name: string): Promise<Level> {
  try {
    return campaignLevel(name);
  } catch {
    const isFile = name === '-' || /[./\\]/.test(name) || existsSync(name);
    if (isFile) return readFile(name, 'The level', parseLevel);
    throw new BadInput(`There is no level or file called ${quote(name)}. See hiveloop levels.`);
  }
}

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
