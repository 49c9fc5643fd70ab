// Notices about plans, scripts and levels.

import { quoteText } from '../input/names.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';

export const READ_ONLY = msg('This game is read-only.');
export const PLAN_NEEDS_NAME = msg('A plan needs a name.');
export const NO_MAIN_MODULE = msg('None of the files is main.js, where a script starts.');

export function planDeleted(name: string): Message {
  return msg('Deleted “{name}”.', { name });
}

export function planForked(name: string): Message {
  return msg('This plan was changed in another tab or game. Your version is kept as “{name}”.', {
    name,
  });
}

export function planSavedAnew(name: string): Message {
  return msg(
    'The saved copy of this plan had gone, or could not be read. Your version is kept as “{name}”.',
    { name },
  );
}

export function moduleRemoved(name: string): Message {
  return msg('Removed the module “{name}”.', { name });
}

export function noSuchLevel(id: string): Message {
  return msg('There is no level called {id}. It may need a newer Hiveloop.', { id: quoteText(id) });
}
