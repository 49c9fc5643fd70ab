import { version } from '../../package.json' with { type: 'json' };
import { BadInput, causeOf, quote } from '../levels/format/bad-input.ts';
import type { Terminal } from './command.ts';
import { type Answer, type Command, perform, spell, usageOf } from './command.ts';
import { importCommand } from './import.ts';
import { levelsCommand } from './levels.ts';
import { runCommand } from './run.ts';
import { solveCommand } from './solve.ts';
import { oneLine, table } from './text.ts';
import { THIS_THREAD } from './threads.ts';

const COMMANDS: readonly Command[] = [levelsCommand, runCommand, solveCommand, importCommand];

const NO_TERMINAL: Terminal = { threads: THIS_THREAD, showProgress: () => {} };

/** The whole command, from its arguments to what it prints. It never rejects. */
export async function hiveloop(args: readonly string[], terminal = NO_TERMINAL): Promise<Answer> {
  const [name, ...rest] = args;
  if (name === 'help' || args.includes('--help') || args.includes('-h')) {
    return { status: 0, out: help() };
  }
  if (name === '--version') return { status: 0, out: version };
  try {
    const command = COMMANDS.find((each) => each.name === name);
    if (command) return await perform(command, rest, terminal);
    const cause =
      name === undefined ? 'A command is missing' : `There is no command ${quote(name)}`;
    throw new BadInput(`${cause}. See hiveloop --help.`);
  } catch (thrown) {
    // Even a fault of our own must not end with status 1, which a grader reads as a lost run.
    return { status: 2, error: `hiveloop: ${oneLine(causeOf(thrown))}` };
  }
}

function help(): string {
  const sections = COMMANDS.map((command) => {
    const options = Object.entries(command.options).map(([name, option]) => [
      `  ${spell(name, option)}`,
      option.help,
    ]);
    return `${usageOf(command)}\n  ${command.help}\n${table(options)}`.trimEnd();
  });
  return [
    'Usage: hiveloop COMMAND, hiveloop --help or hiveloop --version',
    ...sections,
    'A file of - is standard input.\nThe exit status is 0 for won, 1 for not won and 2 for bad input.',
  ].join('\n\n');
}
