import { describe, expect, it } from 'vitest';
import { levelProblems } from '../../../src/levels/checks/level-problems.ts';
import { planProblems } from '../../../src/levels/checks/plan-problems.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { parsePlan } from '../../../src/levels/format/plan-format.ts';
import type { Level } from '../../../src/run/level.ts';
import { describeExcess } from '../../../src/words/input/plan.ts';
import { inEnglish } from '../../../src/words/translator.ts';
import { building, design, sketch } from '../../run/sketch.ts';

const raider = design('Raider', 'AM', ['attack']);
const raid = { tick: 50, design: 'Raider', count: 2, from: [{ x: 4, y: 1 }], spread: 10 };
const { level, plan } = sketch('#HT... .g.... ....r.', {
  designs: [design('Guard', 'AM', ['attack'])],
  foes: [raider],
  level: {
    goal: { type: 'survive' },
    tickLimit: 100,
    raids: [raid],
    protect: [{ x: 1, y: 0 }],
    limits: { cards: 3 },
  },
});

describe('a level with foes', () => {
  it('is read as it was written, and needs no par', () => {
    expect(parseLevel(JSON.stringify({ ...level, par: undefined }))).toEqual({ ...level, par: {} });
  });

  it.each<[string, Partial<Level>, RegExp]>([
    ['objects[3]', { foes: [], raids: [] }, /no creep among the foes/],
    ['raids[0].design', { raids: [{ ...raid, design: 'Ogre' }] }, /"?Ogre/],
    ['raids[0].design', { foes: [{ ...raider, body: [] }] }, /has no body/],
    ['raids[0].tick', { tickLimit: 60 }, /may come at tick 60/],
    ['raids[0].from[0]', { raids: [{ ...raid, from: [{ x: 0, y: 0 }] }] }, /rock/],
    ['raids[0].from[0]', { raids: [{ ...raid, from: [{ x: 9, y: 0 }] }] }, /outside/],
    ['raids', { raids: Array(11).fill({ ...raid, count: 50 }) }, /550 creeps/],
    ['foes[0].orders[0]', { foes: [design('Raider', 'AM', ['send'])] }, /cannot follow Send/],
    ['protect[0]', { protect: [{ x: 3, y: 0 }] }, /no building/],
    ['limits.cards', { limits: { cards: 0 } }, /starter plan has 1/],
    [
      'goal.design',
      { goal: { type: 'escort', design: 'Raider', to: { x: 5, y: 0 } } },
      /no such creep/,
    ],
    [
      'goal.to',
      { goal: { type: 'escort', design: 'Guard', to: { x: 2, y: 1 } } },
      /starts at its goal/,
    ],
    ['goal.at', { goal: { type: 'destroy', at: { x: 1, y: 0 } } }, /the foe has no building/],
    [
      'goal',
      { goal: { type: 'destroy' }, raids: [], objects: level.objects.slice(0, 3) },
      /there is none/,
    ],
  ])('has a problem at %s', (field, change, text) => {
    expect(
      levelProblems({ ...level, ...change }).map((each) => ({
        ...each,
        text: inEnglish(each.text),
      })),
    ).toMatchObject([{ field, text: expect.stringMatching(text) }]);
  });
});

describe('a design for a building', () => {
  const tight = {
    ...level,
    offer: { ...level.offer, designs: 1, cards: ['attack', 'send', 'flee'] as const },
  };
  const problemsWith = (...designs) =>
    planProblems(tight, { ...plan, designs: [...plan.designs, ...designs] })
      .map(describeExcess)
      .map(inEnglish);
  const tower = building('tower', ['attack']);

  it('does not count against the designs on offer', () => {
    expect(problemsWith(tower)).toEqual([]);
  });

  it('needs its building, its own cards, and no rival', () => {
    expect(problemsWith(building('link', ['send']))).toEqual([
      'This level has no link to give cards to.',
    ]);
    expect(problemsWith(building('tower', ['flee']))).toEqual([
      'A tower cannot follow the Flee card.',
    ]);
    expect(problemsWith(tower, { ...tower, name: 'Other' })).toEqual([
      'All towers follow one design, and this plan has 2 for them.',
    ]);
  });

  it('has no body and no count', () => {
    expect(() => parsePlan({ ...plan, designs: [{ ...tower, count: 1 }] })).toThrow(
      /an empty body and a count of 0/,
    );
  });
});
