import { expect, it } from 'vitest';
import { blankLevel } from '../../../src/levels/blank-level.ts';
import { levelProblems } from '../../../src/levels/checks/level-problems.ts';
import { inEnglish } from '../../../src/words/translator.ts';

const blank = blankLevel();
const textsOf = (fields) =>
  levelProblems({ ...blank, ...fields }).map(({ text }) => inEnglish(text));
const withObjects = (...objects) => ({ objects: [...blank.objects, ...objects] });
const at = { x: 6, y: 6 };

it('counts a site against the kit, since only one of the two buildings would work', () => {
  const offer = { ...blank.offer, kit: [{ type: 'tower', count: 1, price: 0 }] };
  const site = { type: 'constructionSite', structureType: 'tower', ...at };
  expect(textsOf({ offer })).toEqual([]);
  expect(textsOf({ offer, ...withObjects({ type: 'tower', owner: 'foe', ...at }) })).toEqual([]);
  expect(textsOf({ offer, ...withObjects(site) })).toEqual([
    'the kit has 1 tower, but controller level 4 lets 0 more work',
  ]);
});

it('refuses a script as the starter plan of a level that allows none', () => {
  const starter = { ...blank.starter, script: { modules: [{ name: 'main', code: '' }] } };
  expect(textsOf({ starter })).toEqual([]);
  expect(textsOf({ starter, offer: { ...blank.offer, script: false } })).toEqual([
    'scripts are not allowed, but the starter plan is one',
  ]);
});

const creep = { type: 'creep', design: 'Worker', body: ['move'] };
const towerSite = { type: 'constructionSite', structureType: 'tower' };

it.each([
  [creep, { type: 'container' }, true],
  [{ type: 'tower' }, { type: 'rampart' }, true],
  [{ type: 'source' }, { type: 'road' }, true],
  [{ type: 'road' }, { type: 'road' }, false],
  [{ type: 'tower' }, { type: 'container' }, false],
  [{ type: 'source' }, { type: 'link' }, false],
  [creep, towerSite, false],
])('knows whether %j and %j share a tile, in either order', (a, b, canShare) => {
  const isSound = (...pair) =>
    textsOf(withObjects(...pair.map((object) => ({ ...object, ...at })))).length === 0;
  expect([isSound(a, b), isSound(b, a)]).toEqual([canShare, canShare]);
});
