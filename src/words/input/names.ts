import type { Message } from '../message.ts';
import { msg, verbatim } from '../message.ts';

/** What a message calls the input that it is about: a noun phrase, or a file's name. */
export type InputName = Message | string;

export const THE_LEVEL = msg('The level');
export const THE_PLAN = msg('The plan');
export const THE_SCRIPT = msg('The script');
export const THE_ROOM = msg('The room');
export const THE_CONTROLLER = msg('The controller');
export const THE_FILE = msg('The file');
export const THE_LINK = msg('The link');
export const THE_BACKUP = msg('The backup');

/** Stands where a field's path would, for a fault in the input as a whole. */
export const WHOLE_INPUT = msg('it');

const QUOTE_LENGTH = 40;

/** A value from outside, made short and safe to put into a one-line message. */
export function describeValue(value: unknown): Message {
  if (Array.isArray(value)) return msg('a list');
  if (typeof value === 'object' && value !== null) return msg('an object');
  return verbatim(typeof value === 'string' ? quoteText(value) : String(value));
}

export function quoteText(text: string): string {
  return JSON.stringify(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}…` : text);
}
