import { CompletionContext } from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';
import { EditorState } from '@codemirror/state';
import { expect, it } from 'vitest';
import { completeApi } from '../../src/ui/scripts/completion.ts';

function offers(doc) {
  const state = EditorState.create({ doc, extensions: [javascript()] });
  return completeApi(new CompletionContext(state, doc.length, false))?.options ?? [];
}

it.each([
  ['Game.', 'getObjectById'],
  ['Game.spawns.Spawn1.', 'spawnCreep'],
  ["Game.creeps['Ada'].", 'moveTo'],
  ['creep.pos.', 'findInRange'],
  ['myTower.', 'attack'],
  ['hive.', 'pickUp'],
])('after %s puts %s among the first', (doc, label) => {
  expect(offers(doc)).toContainEqual(expect.objectContaining({ label, boost: 10 }));
});

it('offers each name once, whatever the word before the dot', () => {
  for (const doc of ['tower.', 'creep.constructor.', 'FIND']) {
    const labels = offers(doc).map(({ label }) => label);
    expect(labels.length).toBeGreaterThan(50);
    expect(labels).toEqual([...new Set(labels)]);
  }
});

it.each([
  'Math.',
  '_.',
  'console.',
  'module.exports.',
  'creep.memory.',
  'Game.spawns.',
  '1.',
  '// creep.',
  'x = ',
])('offers nothing after %s', (doc) => {
  expect(offers(doc)).toEqual([]);
});
