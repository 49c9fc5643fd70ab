// What is wrong with a text before its fields are looked at.

import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import type { InputName } from './names.ts';
import { quoteText } from './names.ts';

export function inputEmpty(input: InputName): Message {
  return msg('{input} is empty.', { input });
}

export function inputIsWebPage(input: InputName): Message {
  return msg('{input} is a web page, not JSON.', { input });
}

export function inputTooDeep(input: InputName, most: number): Message {
  return msg('{input} is nested more than {most} levels deep.', { input, most });
}

export function fieldRepeated(input: InputName, name: string, line: number): Message {
  return msg('{input} gives {name} twice in one object, on line {line}.', {
    input,
    name: quoteText(name),
    line,
  });
}

export function notJson(input: InputName, line: number, column: number, cause: Message): Message {
  return msg('{input} is not valid JSON at line {line}, column {column}: {cause}.', {
    input,
    line,
    column,
    cause,
  });
}

export const JSON_CUT_OFF = msg('it ends too early, so it may have been cut off');

const SYNTAX_ERRORS: Readonly<Record<string, Message>> = {
  PropertyNameExpected: msg('a name in double quotes is missing'),
  ValueExpected: msg('a value is missing'),
  ColonExpected: msg('a colon is missing'),
  CommaExpected: msg('a comma is missing'),
  CloseBraceExpected: msg("a closing '}' is missing"),
  CloseBracketExpected: msg('a closing ] is missing'),
  EndOfFileExpected: msg('there is more after the end'),
  UnexpectedEndOfString: msg('a closing quote is missing'),
};

/** `code` is the parser's name for the error, and `found` is the text that it stopped at. */
export function describeSyntaxError(code: string, found: string): Message {
  return SYNTAX_ERRORS[code] ?? msg('{found} is out of place', { found: quoteText(found) });
}
