import {
  getNodeValue,
  type ParseErrorCode,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import { BadInput, quote } from './bad-input.ts';
import { LIMITS } from './limits.ts';

const FAULTS: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the end',
  UnexpectedEndOfString: 'a closing quote is missing',
};

const OPTIONS = { allowTrailingComma: true };

/**
 * Reads JSON as people save it: with a byte-order mark, comments, trailing commas, or quotes or a
 * code fence around it all. `what` names it in messages, as in "The plan".
 */
export function readJson(text: string, what: string, maxBytes: number = LIMITS.bytes): unknown {
  checkSize(text, what, maxBytes);
  const json = unwrap(unfence(text));
  if (json.trim() === '') throw new BadInput(`${what} is empty.`);
  if (json.trimStart().startsWith('<')) throw new BadInput(`${what} is a web page, not JSON.`);
  checkSyntax(json, what);
  return parseChecked(json);
}

export function checkSize(text: string, what: string, maxBytes: number = LIMITS.bytes): void {
  if (text.length <= maxBytes) return;
  throw new BadInput(`${what} is larger than the limit of ${maxBytes / 1_000_000} MB.`);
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

function checkSyntax(json: string, what: string): void {
  const open: Set<string>[] = [];
  const enter = (): void => {
    if (open.push(new Set()) > LIMITS.nesting) {
      throw new BadInput(`${what} is nested more than ${LIMITS.nesting} levels deep.`);
    }
  };
  const leave = (): void => void open.pop();
  const onObjectProperty = (name: string, _at: number, _length: number, line: number): void => {
    const names = open.at(-1);
    if (names?.has(name)) {
      throw new BadInput(`${what} gives ${quote(name)} twice in one object, on line ${line + 1}.`);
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
      ? 'it ends too early, so it may have been cut off'
      : (FAULTS[printParseErrorCode(code)] ??
        `${quote(json.slice(at, at + length))} is out of place`);
    throw new BadInput(
      `${what} is not valid JSON at line ${line + 1}, column ${column + 1}: ${fault}.`,
    );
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
