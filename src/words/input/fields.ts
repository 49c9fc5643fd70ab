import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import type { InputName } from './names.ts';
import { describeValue } from './names.ts';

/** What is wrong with one field, in terms of its schema. */
export type FieldFault =
  | { readonly type: 'speltTwice' | 'oneTooMany' | 'unknown' | 'missing' | 'empty' | 'notWhole' }
  | { readonly type: 'wrongType'; readonly expected: string }
  | { readonly type: 'notAmong'; readonly options: readonly string[] }
  | { readonly type: 'tooLow' | 'tooHigh' | 'tooShort'; readonly limit: number }
  | { readonly type: 'tooLong'; readonly length: number; readonly limit: number }
  | { readonly type: 'brokenRule'; readonly rule: string; readonly mostCreeps: number };

/** The checks that our formats add to their schemas. Each gives its name as its message. */
export type FormatRule =
  | 'rowGlyphs'
  | 'idCharacters'
  | 'nearFlagNamesFlag'
  | 'buildingHasNoBody'
  | 'designsNamedApart'
  | 'creepLimit'
  | 'flagHasName'
  | 'modulesNamedApart'
  | 'tileAsText';

export function inputInvalid(input: InputName, cause: Message): Message {
  return msg('{input} is not valid: {cause}.', { input, cause });
}

export function inputTooNew(input: InputName, version: number, newest: number): Message {
  return msg(
    '{input} has format version {version}, which needs a newer Hiveloop. This one reads up to version {newest}.',
    { input, version, newest },
  );
}

/** A clause. `field` is a path, such as `designs[0].count`. */
export function describeFieldFault(
  field: Message | string,
  given: unknown,
  fault: FieldFault,
): Message {
  const value = describeValue(given);
  const isText = typeof given === 'string';
  switch (fault.type) {
    case 'speltTwice':
      return msg('{field} is given twice, in two spellings', { field });
    case 'oneTooMany':
      return msg('{field} is one too many', { field });
    case 'unknown':
      return msg('{field} is not a field of this format', { field });
    case 'missing':
      return msg('{field} is missing', { field });
    case 'empty':
      return msg('{field} is empty', { field });
    case 'notWhole':
      return msg('{field} is {value}, but must be a whole number', { field, value });
    case 'wrongType':
      return msg('{field} is {value}, but must be {wanted}', {
        field,
        value,
        wanted: TYPES[fault.expected] ?? fault.expected,
      });
    case 'notAmong':
      return msg('{field} is {value}, but must be one of {options}', {
        field,
        value,
        options: fault.options.join(', '),
      });
    case 'tooLow':
      return msg('{field} is {value}, but must be at least {limit}', {
        field,
        value,
        limit: fault.limit,
      });
    case 'tooHigh':
      return msg('{field} is {value}, but the limit is {limit}', {
        field,
        value,
        limit: fault.limit,
      });
    case 'tooShort': {
      const { limit } = fault;
      return isText
        ? msg('{field} needs at least {limit} characters', { field, limit })
        : msg('{field} needs at least {limit} entries', { field, limit });
    }
    case 'tooLong': {
      const { length, limit } = fault;
      return isText
        ? msg('{field} has {length} characters, but the limit is {limit}', { field, length, limit })
        : msg('{field} has {length} entries, but the limit is {limit}', { field, length, limit });
    }
    case 'brokenRule': {
      const clauses: Readonly<Record<string, Message>> = brokenRules(
        field,
        value,
        fault.mostCreeps,
      );
      // Any other is the validator's own message.
      return clauses[fault.rule] ?? msg('{field} {fault}', { field, fault: fault.rule });
    }
  }
}

const TYPES: Readonly<Record<string, Message>> = {
  string: msg('text'),
  number: msg('a number'),
  boolean: msg('true or false'),
  Object: msg('an object'),
  Array: msg('a list'),
};

function brokenRules(
  field: Message | string,
  value: Message,
  most: number,
): Record<FormatRule, Message> {
  return {
    rowGlyphs: msg('{field} may hold only . (plain), ~ (swamp) and # (wall)', { field }),
    idCharacters: msg('{field} may hold only letters, digits and hyphens', { field }),
    nearFlagNamesFlag: msg('{field} chooses "nearFlag", but names no flag', { field }),
    buildingHasNoBody: msg(
      '{field} is for a building, so it needs an empty body and a count of 0',
      { field },
    ),
    designsNamedApart: msg('{field} has two designs with the same name', { field }),
    creepLimit: msg('{field} asks for more than the limit of {most} creeps', { field, most }),
    flagHasName: msg('{field} is a flag with no name', { field }),
    modulesNamedApart: msg('{field} has two modules with the same name', { field }),
    tileAsText: msg('{field} is {value}, but must be like "12-34"', { field, value }),
  };
}

export function inputTooLarge(input: InputName, mostBytes: number): Message {
  return msg('{input} is larger than the limit of {megabytes} MB.', {
    input,
    megabytes: mostBytes / 1e6,
  });
}
