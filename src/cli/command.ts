import { parseArgs } from 'node:util';
import { BadInput, quote } from '../levels/format/bad-input.ts';
import type { TryThreads } from '../workers/search/try-pool.ts';

/** What a command prints, and its exit status. */
export interface Answer {
  readonly status: 0 | 1 | 2;
  readonly out?: string;
  readonly error?: string;
}

/** What the process gives a command that takes long. */
export interface Terminal {
  readonly threads: TryThreads;
  showProgress(text: string): void;
}

interface Option {
  /** What its value is called in the help. Without one, the option is a switch. */
  readonly value?: string;
  readonly help: string;
}

export interface Command {
  readonly name: string;
  /** What its operands are called in the help. All are required. */
  readonly operands: readonly string[];
  readonly options: Readonly<Record<string, Option>>;
  readonly help: string;
  /** A switch that is on has the empty string as its value. */
  perform(
    operands: readonly string[],
    options: ReadonlyMap<string, string>,
    terminal: Terminal,
  ): Promise<Answer>;
}

export function usageOf({ name, operands, options }: Command): string {
  const optional = Object.entries(options).map((entry) => `[${spell(...entry)}]`);
  return ['hiveloop', name, ...operands, ...optional].join(' ');
}

export function spell(name: string, { value }: Option): string {
  return value ? `--${name} ${value}` : `--${name}`;
}

/** Checks the arguments here, since the messages of Node's strict mode run to several lines. */
export function perform(
  command: Command,
  args: readonly string[],
  terminal: Terminal,
): Promise<Answer> {
  const refuse = (cause: string): BadInput => new BadInput(`${cause} Usage: ${usageOf(command)}`);
  const known = new Map(Object.entries(command.options));
  const kinds = [...known].map(([name, { value }]) => [
    name,
    { type: value ? 'string' : 'boolean' },
  ]);
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(kinds),
    strict: false,
    tokens: true,
  });

  const options = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value = '' } = token;
    const option = known.get(name);
    if (!option) throw refuse(`There is no option ${quote(rawName)}.`);
    if (options.has(name)) throw refuse(`${rawName} is given twice.`);
    if (option.value && /^(--|$)/.test(value)) throw refuse(`${rawName} needs a value.`);
    if (!option.value && value) throw refuse(`${rawName} takes no value.`);
    options.set(name, value);
  }
  const missing = command.operands[positionals.length];
  if (missing) throw refuse(`${missing} is missing.`);
  const extra = positionals[command.operands.length];
  if (extra !== undefined) throw refuse(`${quote(extra)} is one argument too many.`);
  return command.perform(positionals, options, terminal);
}

/** Undefined for an option that was not given. */
export function wholeNumber(
  options: ReadonlyMap<string, string>,
  name: string,
  { least = 0, most = Infinity } = {},
): number | undefined {
  const text = options.get(name);
  if (text === undefined) return undefined;
  const value = Number(text);
  if (/^\d+$/.test(text.trim()) && value >= least && value <= most) return value;
  const range = most === Infinity ? `from ${least} up` : `from ${least} to ${most}`;
  throw new BadInput(`--${name} is ${quote(text)}, but must be a whole number ${range}.`);
}
