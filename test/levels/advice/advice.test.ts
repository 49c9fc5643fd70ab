import { expect, it } from 'vitest';
import { adviceFor } from '../../../src/levels/advice/advice.ts';
import { CAMPAIGN_IDS, campaignLevel } from '../../../src/levels/campaign.ts';
import { checkDraft } from '../../../src/levels/format/level-schema.ts';
import { inEnglish } from '../../../src/words/translator.ts';

const LEGEND = {
  S: { type: 'spawn', energy: 300 },
  E: { type: 'source' },
  C: { type: 'controller' },
  B: { type: 'container' },
  F: { type: 'container', energy: 500 },
  T: { type: 'tower', energy: 500 },
  W: { type: 'constructedWall' },
  X: { type: 'extension' },
  R: { type: 'rampart', owner: 'foe' },
  '=': { type: 'road' },
  c: { type: 'creep', design: 'Worker', body: ['move'] },
};

const offer = { parts: ['work', 'carry', 'move'], cards: ['harvest', 'deliver', 'upgrade'] };

/** A room of one corridor, in which `=` is a tunnel. */
function adviceOn(corridor, fields = {}) {
  const rock = '#'.repeat(corridor.length);
  const objects = [...corridor].flatMap((sign, x) =>
    sign in LEGEND ? { ...LEGEND[sign], x, y: 1 } : [],
  );
  return adviceFor(
    checkDraft({
      version: 1,
      id: 'corridor',
      name: 'Corridor',
      terrain: [rock, corridor.replaceAll('=', '#').replace(/[^#]/g, '.'), rock],
      controllerLevel: 4,
      objects,
      goal: { type: 'sandbox' },
      tickLimit: 100,
      offer,
      starter: { version: 1, designs: [{ name: 'Worker', body: [] }] },
      ...fields,
    }),
  ).map((each) => ({ ...each, text: inEnglish(each.text) }));
}

const at = (x) => ({ x, y: 1 });
const offering = (more) => ({ offer: { ...offer, ...more } });
const goal = (type, fields) => ({ goal: { type, ...fields } });
const deliver = goal('deliver', { amount: 100, to: at(0) });
const raidFrom = (x, body = ['attack', 'move']) => ({
  ...goal('survive'),
  foes: [{ name: 'Raider', count: 0, body }],
  raids: [{ tick: 10, design: 'Raider', count: 1, from: [at(x)] }],
});

it.each(CAMPAIGN_IDS)('has nothing to say of %s', (id) => {
  expect(adviceFor(campaignLevel(id))).toEqual([]);
});

it.each([
  ['a plain room', 'E.S.C', {}],
  ['a creep and a store', 'c.F', {}],
  ['a spawn in the kit', 'E...', offering({ kit: [{ type: 'spawn', count: 1 }] })],
  [
    'a script and no cards',
    'B.S.E',
    { ...deliver, offer: {}, starter: { version: 1, designs: [], script: { modules: [] } } },
  ],
  ['a tunnel', 'S.==.E', {}],
  ['a controller in range over rock', 'E.S.##C', {}],
  ['a wall that can be taken down', 'S.W.E', offering({ cards: ['harvest', 'dismantle'] })],
  ['a creep on each side', 'E.S.#c.E', {}],
  ['a raid behind a wall', 'E.S.W..', raidFrom(6)],
  ['a raid that shoots over rock', 'E.S##.', raidFrom(5, ['ranged_attack'])],
  ['a tower that fights alone', 'T...', raidFrom(3)],
  [
    'an escort with no energy',
    'c....',
    { ...goal('escort', { design: 'Worker', to: at(4) }), ...offering({ cards: ['goto'] }) },
  ],
  [
    'cards and parts in the starter only',
    'B.S.E',
    {
      ...deliver,
      offer: {},
      starter: {
        version: 1,
        designs: [
          { name: 'A', body: offer.parts, orders: [{ action: 'harvest' }, { action: 'deliver' }] },
        ],
      },
    },
  ],
])('is content with %s', (_name, corridor, fields) => {
  expect(adviceOn(corridor, fields)).toEqual([]);
});

it.each([
  ['E..', {}, 'objects', 'there is no spawn and no creep', null],
  ['S.C', {}, 'objects', 'there is no source and no energy to gather', null],
  ['S.#.E', {}, 'objects[1]', 'the source at 4, 1 cannot be reached', at(4)],
  ['S.W.E', {}, 'objects[2]', 'the source at 4, 1 cannot be reached', at(4)],
  ['S.R.E', {}, 'objects[2]', 'the source at 4, 1 cannot be reached', at(4)],
  ['S.EE.', {}, 'objects[2]', 'the source at 3, 1 cannot be reached', at(3)],
  ['E.S.###C', {}, 'objects[2]', 'the controller at 7, 1 cannot be reached', at(7)],
  ['#SX.E', {}, 'objects[0]', 'the spawn at 1, 1 is walled in', at(1)],
  ['B#.S.E', deliver, 'goal.to', "the goal's store at 0, 1 cannot be reached", at(0)],
  [
    'c.#..S',
    { ...goal('escort', { design: 'Worker', to: at(4) }), ...offering({ cards: ['goto'] }) },
    'goal.to',
    "the escort's destination at 4, 1 cannot be reached",
    at(4),
  ],
  [
    'c.###R',
    { ...goal('destroy', { at: at(5) }), ...offering({ cards: ['dismantle'] }) },
    'goal.at',
    "the goal's target at 5, 1 cannot be reached",
    at(5),
  ],
  [
    'E.S##.',
    raidFrom(5),
    'raids[0].from[0]',
    "the raid from 5, 1 can reach nothing of the colony's",
    at(5),
  ],
  ['E.S', goal('survive'), 'goal', 'the goal is to survive, but no raid comes', null],
  [
    'E.S',
    offering({ cards: [] }),
    'offer.cards',
    'there are no cards on offer or in the starter plan',
    null,
  ],
  [
    'B.S.E',
    { ...deliver, ...offering({ cards: ['harvest'] }) },
    'offer.cards',
    'the goal needs a card that is not on offer: Deliver or Drop',
    null,
  ],
  [
    'B.S.E',
    { ...deliver, ...offering({ cards: ['deliver'] }) },
    'offer.cards',
    'the goal needs a card that is not on offer: Harvest or Take or Pick up',
    null,
  ],
  [
    'B.S.E',
    { ...deliver, ...offering({ parts: ['work', 'move'] }) },
    'offer.parts',
    'the Deliver card needs parts that are not on offer: Carry',
    null,
  ],
  [
    'S.E',
    {
      ...goal('build', { structureType: 'tower', count: 1 }),
      ...offering({ cards: ['harvest', 'build'] }),
    },
    'goal',
    'the goal needs more tower sites than the room has, and none are on offer',
    null,
  ],
])('on %s with %j', (corridor, fields, field, text, tile) => {
  expect(adviceOn(corridor, fields)).toEqual([{ field, text, at: tile }]);
});
