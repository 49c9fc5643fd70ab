import { expect, it } from 'vitest';
import { BadInput, describeThrown } from '../../../src/levels/format/bad-input.ts';
import { inputEmpty } from '../../../src/words/input/json.ts';
import { THE_PLAN } from '../../../src/words/input/names.ts';
import { inEnglish } from '../../../src/words/translator.ts';

it('takes plain text and a cause, as any error does', () => {
  const error = new BadInput('No {slot} here.', { cause: 7 });
  expect(error).toMatchObject({ name: 'BadInput', message: 'No {slot} here.', cause: 7 });
  expect(inEnglish(describeThrown(error))).toBe('No {slot} here.');
});

it('reads in English, and keeps its message for the interface', () => {
  const words = inputEmpty(THE_PLAN);
  const error = new BadInput(words);
  expect(error.message).toBe('The plan is empty.');
  expect(describeThrown(error)).toBe(words);
});

it('describes anything else that is thrown by its own text', () => {
  expect(inEnglish(describeThrown(new TypeError('Failed to fetch')))).toBe('Failed to fetch');
});
