import * as v from 'valibot';
import { BadInput, NewerFormat, quote } from './bad-input.ts';
import { fieldOf, isRecord, SPELT_TWICE, STRAY_LIST, tidy } from './tidy.ts';

/** Checks outside data against a schema, and names the place and the cause of its first fault. */
export function validate<Output>(
  schema: v.GenericSchema<unknown, Output>,
  data: unknown,
  what: string,
): Output {
  const result = v.safeParse(schema, tidy(schema, withoutSchemaKey(data)), { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new BadInput(`${what} is not valid: ${placeOf(issue)} ${faultOf(issue)}.`);
}

/** Text editors find a file's JSON Schema by this key. It says nothing to us. */
function withoutSchemaKey(data: unknown): unknown {
  if (!isRecord(data)) return data;
  const { $schema: _, ...fields } = data;
  return fields;
}

/** A newer format has fields that we cannot know, so its version is the only useful thing to say. */
export function checkVersion(data: unknown, newest: number, what: string): void {
  const version = fieldOf(data, 'version');
  if (typeof version !== 'object' && Number(version) > newest) {
    throw new NewerFormat(
      `${what} has format version ${Number(version)}, which needs a newer Hiveloop. This one reads up to version ${newest}.`,
    );
  }
}

function placeOf(issue: v.BaseIssue<unknown>): string {
  const steps = (issue.path ?? []).map(({ key }) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^\w{1,40}$/.test(String(key)) ? `.${key}` : `[${quote(key)}]`;
  });
  return steps.join('').replace(/^\./, '') || 'it';
}

const NOUNS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  Object: 'an object',
  Array: 'a list',
};

function faultOf(issue: v.BaseIssue<unknown>): string {
  const { type, input, expected, requirement } = issue;
  if (input === SPELT_TWICE) return 'is given twice, in two spellings';
  const is = `is ${quote(input === STRAY_LIST ? [] : input)}`;
  if (issue.kind === 'schema') {
    if (expected === 'never') {
      return type === 'strict_tuple' ? 'is one too many' : 'is not a field of this format';
    }
    if (input === undefined) return 'is missing';
    const wanted = NOUNS[expected ?? ''] ?? expected?.replace(/[()]/g, '').replaceAll(' |', ',');
    return `${is}, but must be ${expected?.includes('|') ? 'one of ' : ''}${wanted}`;
  }
  const unit = typeof input === 'string' ? 'characters' : 'entries';
  switch (type) {
    case 'integer':
      return `${is}, but must be a whole number`;
    case 'min_value':
      return `${is}, but must be at least ${requirement}`;
    case 'max_value':
      return `${is}, but the limit is ${requirement}`;
    case 'min_length':
      return requirement === 1 ? 'is empty' : `needs at least ${requirement} ${unit}`;
    case 'max_length':
      return `has ${issue.received} ${unit}, but the limit is ${requirement}`;
    default:
      return issue.message;
  }
}
