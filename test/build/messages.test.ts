import { expect, it } from 'vitest';
import { compileMessages } from '../../src/build/messages.ts';

it('compiles a message inside another, after text that is not ASCII', () => {
  const code = compileMessages("'…’'; return msg('A {b}', { b: msg('C') });", 'a.ts');
  expect(new Function('msg', code)((text, slots) => [text, slots])).toEqual([
    ['A ', ['b']],
    { b: [['C'], undefined] },
  ]);
});

it.each([
  ['msg(text)', 'The text must be one string literal'],
  ["msg('{n, plural, other {{name}}}', { n })", 'Nothing fills the slot {name}'],
  ["msg('Full', { name })", 'The text has no slot {name}'],
  ["msg('{name}', slots)", 'Write the slots out'],
  ["msg('{name}', { ...slots })", 'Give each slot by its name'],
  ["msg('{name')", ''],
])('refuses %s, and names its line', (call, cause) => {
  expect(() => compileMessages(`\n${call};`, 'a.ts')).toThrow(`a.ts:2: ${cause}`);
});
