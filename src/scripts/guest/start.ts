import { MAX_LINE_LENGTH, OVERRUN_MESSAGE, UNREADABLE_MESSAGE } from '../limits.ts';
import type { GuestCommand, GuestSetup, News } from '../protocol.ts';
import { openGame } from './game.ts';
import { installGlobals } from './globals.ts';
import { host, now } from './now.ts';
import { adoptFlag, saveFlags } from './objects/flags.ts';
import { turnWords } from './objects/speech.ts';
import { applyNews } from './runtime/entries.ts';
import { HIVELOOP } from './runtime/hiveloop.ts';
import { globals, isObject } from './runtime/loose.ts';
import { openMemory, saveMemory } from './runtime/memory.ts';
import { runMain, setModules } from './runtime/modules.ts';
import { objectOf } from './runtime/objects.ts';

// Taken now, since a script may replace it.
const { parse } = JSON;

/** The host's one way in. What this throws comes back as the argument of `report`. */
export function start(command: GuestCommand, argument: unknown, name = ''): void {
  switch (command) {
    case 'bind':
      Reflect.set(host, name, argument);
      break;
    case 'setUp':
      setUp(parse(String(argument)));
      break;
    case 'run':
      run(parse(String(argument)));
      break;
    case 'report':
      report(argument);
      break;
    case 'finish':
      saveFlags();
      saveMemory();
      break;
  }
}

function setUp({ seed, owner, modules }: GuestSetup): void {
  now.owner = owner;
  now.objectOf = objectOf;
  setModules(modules, HIVELOOP);
  installGlobals(seed);
}

function run(news: News): void {
  now.news = news;
  now.tick = news.tick;
  applyNews(news);
  if (news.arrived) for (const { thing } of news.arrived) adoptFlag(thing);
  turnWords();
  openMemory();
  globals.Game = openGame();
  const result = runMain();
  if (result instanceof Promise) result.catch(report);
}

/** QuickJS's own words for its limits, and ours. */
const PLAINER = new Map([
  ['interrupted', OVERRUN_MESSAGE],
  [
    'stack overflow',
    'Calls are nested too deeply (stack overflow). Does a function call itself without end?',
  ],
  ['out of memory', 'The script ran out of memory.'],
]);

function report(error: unknown): void {
  let message: string = UNREADABLE_MESSAGE;
  let stack = '';
  try {
    stack = isObject(error) && typeof error.stack === 'string' ? error.stack : '';
    const isOwn = error instanceof Error && error.name === 'InternalError';
    const text =
      error instanceof Error
        ? String(error)
        : `Uncaught ${isObject(error) ? JSON.stringify(error) : String(error)}`;
    message = (isOwn ? PLAINER.get(error.message) : undefined) ?? text;
  } catch {
    // The first message stands.
  }
  host.fail(message.slice(0, 2 * MAX_LINE_LENGTH), stack);
}
