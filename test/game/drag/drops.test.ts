import { describe, expect, it } from 'vitest';
import { hasBrokenPin } from '../../../src/game/editing/pins.ts';
import { inEnglish } from '../../../src/words/translator.ts';
import {
  addDeliver,
  at,
  cards,
  drag,
  edit,
  fold,
  hover,
  lift,
  newGame,
  said,
  ticks,
  tile,
} from '../playground.ts';

const start = newGame();
const orderOf = (state, card = 0) => state.plan.designs[0].orders[card];
const tilesOf = (state) => state.plan.pieces.map(({ x, y }) => `${x},${y}`).join(' ');

describe('lists', () => {
  it('puts a part or a card into the gap under the pointer', () => {
    const next = fold(
      start,
      drag('part:move', at('body', 1)),
      drag('order:upgrade', at('card', 0), at('orders', 0)),
    );
    expect(next.plan.designs[0].body).toEqual(['work', 'move', 'carry', 'move']);
    expect(cards(next)).toEqual(['upgrade', 'harvest']);
  });

  it('reorders, and makes no edit of a drop beside the old place', () => {
    const three = fold(start, addDeliver, drag('order:upgrade', at('orders', 2)));
    expect(cards(fold(three, drag('card:0', at('orders', 2))))).toEqual([
      'deliver',
      'harvest',
      'upgrade',
    ]);
    expect(cards(fold(three, drag('card:2', at('orders', 0))))).toEqual([
      'upgrade',
      'harvest',
      'deliver',
    ]);
    for (const gap of [1, 2])
      expect(fold(three, drag('card:1', at('orders', gap))).undo).toBe(three.undo);
  });

  it('removes what is dragged away to the map or the tray', () => {
    expect(cards(fold(start, drag('card:0', tile(3, 3))))).toEqual([]);
    expect(fold(start, drag('body:0', { type: 'tray' })).plan.designs[0].body).toEqual([
      'carry',
      'move',
    ]);
  });

  it('removes nothing on a stray tap, or on a drop outside the game', () => {
    expect(fold(start, lift('card:0', 'tap'), hover(tile(3, 3)), 'drop').plan).toBe(start.plan);
    expect(fold(start, drag('card:0')).plan).toBe(start.plan);
  });

  it('moves a card to another design, and designs among each other', () => {
    const two = fold(start, edit('addDesign'), { type: 'openDesign', design: 0 });
    const given = fold(two, drag('card:0', at('design', 1), at('designs', 2)));
    expect([cards(given, 0), cards(given, 1), given.design]).toEqual([[], ['harvest'], 1]);
    const swapped = fold(two, drag('design:1', at('design', 0), at('designs', 0)));
    expect(swapped.plan.designs.map(({ name }) => name)).toEqual(['Worker', 'Harvester']);
  });
});

describe('chips and pins', () => {
  it('sets a kind and a choice, and goes back to the obvious target when they are dragged away', () => {
    const aimed = fold(
      start,
      addDeliver,
      drag('target:container', at('card', 1)),
      drag('target:fullest', at('card', 0)),
    );
    expect(aimed.plan.designs[0].orders).toEqual([
      { action: 'harvest', choose: 'fullest' },
      { action: 'deliver', kind: 'container' },
    ]);
    expect(orderOf(fold(aimed, drag('aim:0', { type: 'tray' })))).toEqual({ action: 'harvest' });
  });

  it('adds, changes, moves and removes a condition', () => {
    const place = { card: 0, index: 0 };
    const condition = { test: 'tick', is: 'below', value: 30 };
    const set = fold(
      start,
      addDeliver,
      drag('condition:tick', at('card', 0)),
      edit('setCondition', { place, condition }),
    );
    expect(orderOf(set).when).toEqual([condition]);
    const moved = fold(set, drag('when:0.0', { type: 'spawning' }));
    expect([orderOf(moved), moved.plan.designs[0].when]).toEqual([
      { action: 'harvest' },
      [condition],
    ]);
    expect(fold(moved, drag('when:design.0', tile(1, 1))).plan.designs[0]).not.toHaveProperty(
      'when',
    );
  });

  it('pins a card to a thing, and lights up only what it can be pinned to', () => {
    expect(fold(start, lift('pin:0')).drag.tiles.map(({ x, y }) => [x, y])).toEqual([
      [2, 2],
      [2, 6],
    ]);
    expect(orderOf(fold(start, drag('pin:0', tile(2, 6)))).pin).toEqual({
      type: 'source',
      x: 2,
      y: 6,
    });
  });

  it('takes a pin along when its piece is moved', () => {
    const pinned = fold(
      start,
      addDeliver,
      drag('piece:container', tile(7, 5)),
      drag('pin:1', tile(7, 5)),
    );
    expect(orderOf(fold(pinned, drag('placed:0', tile(3, 1))), 1).pin).toEqual({
      type: 'container',
      x: 3,
      y: 1,
    });
  });
});

describe('pieces', () => {
  const stroke = (source, first, ...rest) => [
    lift(source),
    hover(first),
    'startStroke',
    ...rest.map((each) => hover(each)),
    'drop',
  ];

  it('paints a road in one stroke and one edit, filling in what a fast pointer skipped', () => {
    const next = fold(start, stroke('piece:road', tile(3, 3), tile(7, 3)));
    expect([tilesOf(next), next.undo.length]).toEqual(['3,3 4,3 5,3 6,3 7,3', 1]);
  });

  it('cuts corners, and takes back the tiles that the pointer retraces', () => {
    expect(tilesOf(fold(start, stroke('piece:road', tile(3, 3), tile(4, 3), tile(4, 4))))).toBe(
      '3,3 4,4',
    );
    expect(tilesOf(fold(start, stroke('piece:road', tile(3, 3), tile(6, 3), tile(4, 3))))).toBe(
      '3,3 4,3',
    );
  });

  it('skips rock and stops when the kit is used up', () => {
    expect(tilesOf(fold(start, stroke('piece:road', tile(10, 4), tile(1, 4))))).toBe(
      '10,4 8,4 7,4 6,4 5,4 4,4',
    );
  });

  it('erases in one stroke, and names flags in turn', () => {
    const laid = fold(start, stroke('piece:road', tile(3, 3), tile(7, 3)));
    expect(tilesOf(fold(laid, stroke('eraser', tile(4, 3), tile(6, 3))))).toBe('3,3 7,3');
    const flags = fold(start, drag('piece:flag', tile(1, 1)), drag('piece:flag', tile(3, 1)));
    expect(flags.plan.pieces.map(({ name }) => name)).toEqual(['A', 'B']);
  });
});

describe('a refusal says why and changes nothing', () => {
  const withContainer = fold(start, drag('piece:container', tile(7, 5)));
  it.each([
    ['Parts go on the body.', drag('part:work', at('orders', 0))],
    ['Cards go in the orders.', drag('order:deliver', tile(3, 3))],
    ['Nothing can stand on rock.', drag('piece:road', tile(9, 4))],
    ['That is outside the room.', drag('piece:road', tile(-2, 4))],
    ['A creep starts on that tile.', drag('piece:extension', tile(4, 2))],
    ['Something is already there.', drag('placed:0', tile(9, 2))],
    ['This level allows 1 container.', drag('piece:container', tile(3, 5))],
    ['This level does not offer the Build card.', drag('order:build', at('orders', 0))],
    ['“Container” is no target for Harvest.', drag('target:container', at('card', 0))],
    ['The pin of Harvest goes on a source.', drag('pin:0', tile(5, 5))],
    [
      'A creep has no cargo before it is spawned. Put this on a card.',
      drag('condition:cargo', { type: 'spawning' }),
    ],
    ['A creep in the room needs Harvester.', drag('design:0', { type: 'tray' })],
    ['This level allows 3 creeps in all.', edit('changeCount', { by: 3 })],
    ['A design needs a name.', edit('renameDesign', { name: '  ' })],
  ])('%s', (words, events) => {
    const next = fold(withContainer, events);
    expect(said(next)).toBe(words);
    expect([next.plan, next.undo, next.drag]).toEqual([
      withContainer.plan,
      withContainer.undo,
      null,
    ]);
  });

  it('lifts nothing in a read-only game', () => {
    const locked = newGame({ readOnly: true });
    expect(fold(locked, addDeliver, edit('addDesign')).plan).toBe(locked.plan);
  });
});

describe('keys', () => {
  const nudge = (x, y) => ({ type: 'moveHeld', by: { x, y } });

  it('starts a new card at the end, and announces each move once', () => {
    const lifted = fold(start, lift('order:deliver', 'keys'));
    expect(cards(fold(lifted, 'drop'))).toEqual(['harvest', 'deliver']);
    const moved = fold(lifted, nudge(0, -1));
    expect([inEnglish(moved.announcement), cards(fold(moved, 'drop'))]).toEqual([
      'Deliver is card 1.',
      ['deliver', 'harvest'],
    ]);
  });

  it('jumps a pin from target to target', () => {
    expect(orderOf(fold(start, lift('pin:0', 'keys'), nudge(1, 0), 'drop')).pin).toMatchObject({
      y: 6,
    });
  });
});

it('undoes and redoes every kind of edit', () => {
  const edits = [
    addDeliver,
    drag('part:work', at('body', 0)),
    drag('piece:container', tile(7, 5)),
    drag('placed:0', tile(7, 6)),
    drag('pin:0', tile(2, 2)),
    drag('condition:cargo', at('card', 1)),
    edit('changeCount', { by: 1 }),
    edit('addDesign'),
    edit('renameDesign', { name: '<b>Bo</b>' }),
    drag('design:1', { type: 'tray' }),
    edit('replacePlan', { plan: start.plan }),
  ];
  const plans = [start.plan];
  let state = start;
  for (const events of edits) {
    state = fold(state, events);
    expect(state.plan).not.toBe(plans.at(-1));
    plans.push(state.plan);
  }
  for (const plan of plans.toReversed().slice(1)) {
    state = fold(state, 'undo');
    expect(state.plan).toBe(plan);
  }
  for (const plan of plans.slice(1)) {
    state = fold(state, 'redo');
    expect(state.plan).toBe(plan);
  }
});

it('takes a refusal away once the player presses Play', () => {
  const refused = fold(newGame(), drag('pin:0', tile(5, 5)));
  expect([said(refused), said(fold(refused, 'play'))]).toEqual([expect.any(String), undefined]);
});

it('flags a pin with nothing under it, but not one whose target the run uses up', () => {
  const pile = { type: 'energy', x: 5, y: 2, energy: 2 };
  const withPile = { ...newGame().level, objects: [...newGame().level.objects, pile] };
  const later = fold(newGame({ level: withPile }), ticks(5));
  const pinnedAt = (x) => ({ action: 'pickup', pin: { type: 'energy', x, y: 2 } });
  expect(later.playback.moment.world.piles).toEqual([]);
  expect([5, 6].map((x) => hasBrokenPin(later, pinnedAt(x)))).toEqual([false, true]);
});
