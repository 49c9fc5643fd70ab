import * as v from 'valibot';
import type { FieldFault } from '../../words/input/fields.ts';
import {
  describeFieldFault,
  inputInvalid,
  inputTooLarge,
  inputTooNew,
} from '../../words/input/fields.ts';
import type { InputName } from '../../words/input/names.ts';
import { quoteText, WHOLE_INPUT } from '../../words/input/names.ts';
import { BadInput, NewerFormat } from './bad-input.ts';
import { LIMITS } from './limits.ts';
import { fieldOf, isRecord, SPELT_TWICE, STRAY_LIST, tidy } from './tidy.ts';

/** Checks outside data against a schema, and names the place and the cause of its first fault. */
export function validate<Output>(
  schema: v.GenericSchema<unknown, Output>,
  data: unknown,
  what: InputName,
): Output {
  const result = v.safeParse(schema, tidy(schema, withoutSchemaKey(data)), { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const given = issue.input === STRAY_LIST ? [] : issue.input;
  const cause = describeFieldFault(placeOf(issue) || WHOLE_INPUT, given, faultOf(issue));
  throw new BadInput(inputInvalid(what, cause));
}

/** Text editors find a file's JSON Schema by this key. It says nothing to us. */
function withoutSchemaKey(data: unknown): unknown {
  if (!isRecord(data)) return data;
  const { $schema: _, ...fields } = data;
  return fields;
}

/** A newer format has fields that we cannot know, so its version is the only useful thing to say. */
export function checkVersion(data: unknown, newest: number, what: InputName): void {
  const version = fieldOf(data, 'version');
  if (typeof version !== 'object' && Number(version) > newest) {
    throw new NewerFormat(inputTooNew(what, Number(version), newest));
  }
}

function placeOf(issue: v.BaseIssue<unknown>): string {
  const steps = (issue.path ?? []).map(({ key }) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^\w{1,40}$/.test(String(key)) ? `.${key}` : `[${quoteText(String(key))}]`;
  });
  return steps.join('').replace(/^\./, '');
}

function faultOf(issue: v.BaseIssue<unknown>): FieldFault {
  const { type, input, expected } = issue;
  if (input === SPELT_TWICE) return { type: 'speltTwice' };
  if (issue.kind === 'schema') {
    if (expected === 'never') return { type: type === 'strict_tuple' ? 'oneTooMany' : 'unknown' };
    if (input === undefined) return { type: 'missing' };
    // The validator writes a choice as `("a" | "b")`.
    const options = String(expected).replace(/[()]/g, '').split(' | ');
    return options.length > 1
      ? { type: 'notAmong', options }
      : { type: 'wrongType', expected: options.join() };
  }
  const limit = Number(issue.requirement);
  switch (type) {
    case 'integer':
      return { type: 'notWhole' };
    case 'min_value':
      return { type: 'tooLow', limit };
    case 'max_value':
      return { type: 'tooHigh', limit };
    case 'min_length':
      return limit === 1 ? { type: 'empty' } : { type: 'tooShort', limit };
    case 'max_length':
      return { type: 'tooLong', length: Number(issue.received), limit };
    default:
      return { type: 'brokenRule', rule: issue.message, mostCreeps: LIMITS.creeps };
  }
}

export function checkSize(text: string, what: InputName, maxBytes: number = LIMITS.bytes): void {
  if (text.length <= maxBytes) return;
  throw new BadInput(inputTooLarge(what, maxBytes));
}
