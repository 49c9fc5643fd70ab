import { expect, it } from 'vitest';
import { describeEdits } from '../../../src/game/searches/describe-edits.ts';
import { describePlace, placesOf } from '../../../src/game/searches/places.ts';
import { describeForecast } from '../../../src/words/search/nudge.ts';
import { worded } from '../../words/worded.ts';

const orders = (...actions) => actions.map((action) => ({ action }));
const miner = {
  name: 'Miner',
  count: 1,
  body: ['work', 'move'],
  orders: orders('harvest', 'drop'),
};
const hauler = {
  name: 'Hauler',
  count: 2,
  body: ['carry', 'move'],
  orders: orders('pickup', 'deliver', 'upgrade'),
};
const box = { type: 'container', x: 4, y: 7 };
const plan = { version: 1, designs: [miner, hauler], pieces: [box] };
const roads = [1, 2, 3, 4, 5].map((x) => ({ type: 'road', x, y: 1 }));
const when = [{ test: 'cargo', is: 'below', value: 50 }];
const guard = { name: 'Guard', count: 1, body: ['attack', 'move'], orders: orders('attack') };

const whereOf = (edits) => worded(placesOf(edits).map((place) => describePlace(plan, place)));

it.each([
  [
    { type: 'addDesign', design: 0, added: guard },
    'your list of designs',
    'Add a design, Guard, before Miner. Keep 1 alive, made of 1 Move and 1 Attack. Give it “Attack the nearest foe”.',
  ],
  [{ type: 'removeDesign', design: 0 }, 'your list of designs', 'Remove the design Miner.'],
  [
    { type: 'moveDesign', design: 1, to: 0 },
    'your list of designs',
    'Move Hauler to place 1 among the designs.',
  ],
  [
    { type: 'count', design: 1, count: 3 },
    'how many of Hauler you keep',
    'Keep 3 of Hauler alive instead of 2.',
  ],
  [
    { type: 'body', design: 0, body: ['work', 'work', 'work'] },
    'the body of Miner',
    'In the body of Miner, swap 1 Move for 2 Work.',
  ],
  [
    { type: 'body', design: 0, body: ['move', 'work'] },
    'the body of Miner',
    'Put the parts of Miner in this order: Move and Work.',
  ],
  [
    { type: 'addCard', design: 1, card: 0, order: { action: 'harvest', when } },
    'the orders of Hauler',
    'Add “Harvest from the nearest source” (only with “cargo below 50%”) to Hauler, as card 1.',
  ],
  [
    { type: 'moveCard', design: 1, card: 2, to: 0 },
    'card 3 of Hauler (Upgrade)',
    'Move card 3 of Hauler (Upgrade) to the top.',
  ],
  [
    { type: 'aim', design: 1, card: 1, order: { action: 'deliver', pin: box } },
    'card 2 of Hauler (Deliver)',
    'Change card 2 of Hauler (Deliver) to “Deliver to the container at 4, 7”.',
  ],
  [
    { type: 'conditions', design: 0, card: 0, when },
    'card 1 of Miner (Harvest)',
    'Let card 1 of Miner (Harvest) start only with “cargo below 50%”.',
  ],
  [
    { type: 'conditions', design: 0, card: null, when: [] },
    'when Miner is spawned',
    'Take the conditions off the spawning of Miner.',
  ],
  [
    { type: 'addPieces', pieces: roads },
    'the map near 1, 1',
    'Put 5 roads at (1, 1), (2, 1), (3, 1), (4, 1) and 1 more marked tile.',
  ],
  [{ type: 'removePieces', pieces: [box] }, 'the map near 4, 7', 'Remove the container at 4, 7.'],
  [
    { type: 'movePiece', piece: box, to: { x: 5, y: 7 } },
    'the map near 4, 7',
    'Move the container at 4, 7 to 5, 7.',
  ],
])('says where to look, and then what to do, for %j', (edit, where, what) => {
  expect(whereOf([edit])).toEqual([where]);
  expect(worded(describeEdits(plan, [edit]))).toEqual([what]);
});

it('points at a card where it is now, though earlier edits will move it', () => {
  const edits = [
    { type: 'moveDesign', design: 1, to: 0 },
    { type: 'moveCard', design: 0, card: 2, to: 0 },
    { type: 'removeCard', design: 0, card: 1 },
  ];
  expect(whereOf(edits).slice(1)).toEqual([
    'card 3 of Hauler (Upgrade)',
    'card 1 of Hauler (Pick up)',
  ]);
  expect(worded(describeEdits(plan, edits)).at(-1)).toBe('Remove card 2 of Hauler (Pick up).');
});

it('does not point at what the nudge itself adds', () => {
  const edits = [
    { type: 'addDesign', design: 0, added: guard },
    { type: 'count', design: 0, count: 2 },
    { type: 'count', design: 1, count: 2 },
  ];
  expect(whereOf(edits)).toEqual(['your list of designs', 'how many of Miner you keep']);
});

const loss = (share, wins = 0) => ({ scores: null, share, wins });
const pass = (ticks, cost) => ({ scores: { ticks, cost }, share: 1, wins: 3 });

it.each([
  [loss(0.4), pass(1200, 300), 'Then it passes, with 1,200 ticks and a cost of 300.'],
  [
    pass(90, 500),
    pass(90, 300),
    'Then it passes with 90 ticks (unchanged) and a cost of 300 (down from 500).',
  ],
  [
    loss(0.4),
    loss(0.999, 2),
    'It will not pass yet, but it gets nearer. It wins 2 of the three trials, not 0. Its hardest trial does 99% of the goal, not 40%.',
  ],
])('forecasts against the plan as it is', (before, after, words) => {
  expect(worded(describeForecast(['ticks', 'cost'], before, after))).toBe(words);
});
