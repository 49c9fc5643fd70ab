import {
  getNodeValue,
  type ParseErrorCode,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import {
  describeSyntaxError,
  fieldRepeated,
  inputEmpty,
  inputIsWebPage,
  inputTooDeep,
  JSON_CUT_OFF,
  notJson,
} from '../../words/input/json.ts';
import type { InputName } from '../../words/input/names.ts';
import { BadInput } from './bad-input.ts';
import { LIMITS } from './limits.ts';
import { checkSize } from './validate.ts';

const OPTIONS = { allowTrailingComma: true };

/**
 * Reads JSON as people save it: with a byte-order mark, comments, trailing commas, or quotes or a
 * code fence around it all. `what` names it in messages, as in "The plan".
 */
export function readJson(text: string, what: InputName, maxBytes: number = LIMITS.bytes): unknown {
  checkSize(text, what, maxBytes);
  const json = unwrap(unfence(text));
  if (json.trim() === '') throw new BadInput(inputEmpty(what));
  if (json.trimStart().startsWith('<')) throw new BadInput(inputIsWebPage(what));
  checkSyntax(json, what);
  return parseChecked(json);
}

/** Text that is copied from a chat often comes with its Markdown fence. Lines keep their numbers. */
export function unfence(text: string): string {
  const fenced = /^(\s*)```(?:[a-z][a-z0-9]{0,9}(?=\s))?(.*)```$/is.exec(text.trimEnd());
  return fenced ? `${fenced[1]}${fenced[2]}` : text;
}

/** The library's own `parse` would take a field named `__proto__` for the object's prototype. */
function parseChecked(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    const tree = parseTree(json, [], OPTIONS);
    return tree && getNodeValue(tree);
  }
}

/**
 * Web pages indent with no-break spaces, which JSON refuses. Leading blank lines stay, so that line
 * numbers in messages are those of the file.
 */
function unwrap(text: string): string {
  const spaced = text
    .replace(/(?<=^|[\r\n])[^\S\r\n]+/g, (lead) => ' '.repeat(lead.length))
    .trimEnd();
  const trimmed = spaced.trimStart();
  const isQuoted = /^["'`]\s*(\\[nrt]\s*)*[{[]/.test(trimmed) && trimmed.at(-1) === trimmed[0];
  if (!isQuoted) return spaced;
  try {
    return String(JSON.parse(trimmed));
  } catch {
    return trimmed.slice(1, -1);
  }
}

function checkSyntax(json: string, what: InputName): void {
  const open: Set<string>[] = [];
  const enter = (): void => {
    if (open.push(new Set()) > LIMITS.nesting) {
      throw new BadInput(inputTooDeep(what, LIMITS.nesting));
    }
  };
  const leave = (): void => void open.pop();
  const onObjectProperty = (name: string, _at: number, _length: number, line: number): void => {
    const names = open.at(-1);
    if (names?.has(name)) {
      throw new BadInput(fieldRepeated(what, name, line + 1));
    }
    names?.add(name);
  };
  const onError = (
    code: ParseErrorCode,
    at: number,
    length: number,
    line: number,
    column: number,
  ): never => {
    const isCutOff = at + length >= json.length && open.length > 0;
    const fault = isCutOff
      ? JSON_CUT_OFF
      : describeSyntaxError(printParseErrorCode(code), json.slice(at, at + length));
    throw new BadInput(notJson(what, line + 1, column + 1, fault));
  };
  const visitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty,
    onError,
  };
  visit(json, visitor, OPTIONS);
}
