import { wantsLookAhead } from '../../src/game/playback/playback.ts';
import { NOTHING_SAVED } from '../../src/game/saves/saved.ts';
import { update } from '../../src/game/update.ts';
import { initialState } from '../../src/game/visit.ts';
import { parseLevel } from '../../src/levels/format/level-format.ts';
import { inEnglish } from '../../src/words/translator.ts';

/** A small level with a little of everything on offer. Its starter plan lacks only Deliver. */
export const PLAYGROUND = {
  version: 1,
  id: 'playground',
  name: 'Playground',
  terrain: [
    '############',
    '#..........#',
    '#..........#',
    '#....~~....#',
    '#....~~..#.#',
    '#..........#',
    '#..........#',
    '############',
  ],
  controllerLevel: 2,
  objects: [
    { type: 'source', x: 2, y: 2 },
    { type: 'source', x: 2, y: 6 },
    { type: 'spawn', x: 9, y: 2, energy: 0 },
    { type: 'controller', x: 10, y: 6 },
    { type: 'creep', x: 4, y: 2, design: 'Harvester', body: ['work', 'carry', 'move'] },
  ],
  goal: { type: 'deliver', amount: 100, to: { x: 9, y: 2 } },
  tickLimit: 400,
  offer: {
    parts: ['work', 'carry', 'move'],
    cards: ['harvest', 'deliver', 'upgrade', 'goto'],
    targets: ['container', 'fullest', 'nearFlag'],
    conditions: ['cargo', 'tick'],
    pins: true,
    kit: [
      { type: 'road', count: 6, price: 10 },
      { type: 'container', count: 1, price: 50 },
      { type: 'flag', count: 2 },
    ],
    designs: 3,
    creeps: 3,
  },
  starter: {
    version: 1,
    designs: [
      {
        name: 'Harvester',
        count: 1,
        body: ['work', 'carry', 'move'],
        orders: [{ action: 'harvest' }],
      },
    ],
  },
  par: { ticks: 70, cost: 0, cards: 2 },
};

export const WINNING = {
  version: 1,
  designs: [
    { ...PLAYGROUND.starter.designs[0], orders: [{ action: 'harvest' }, { action: 'deliver' }] },
  ],
};

export const level = parseLevel(PLAYGROUND);

export function newGame({ saved = NOTHING_SAVED, readOnly = false, ...destination } = {}) {
  return initialState({
    destination: { key: 'custom:playground', level, ...destination },
    saved,
    idPrefix: 'test',
    readOnly,
  });
}

/** Folds events, given singly, in lists or as a bare type. */
export function fold(state, ...events) {
  return events
    .flat()
    .map((event) => (typeof event === 'string' ? { type: event } : event))
    .reduce(update, state);
}

export const tile = (x, y) => ({ type: 'tile', x, y });
export const at = (type, index) => ({ type, index });
export const lift = (source, hand = 'pointer') => ({ type: 'lift', source, hand });
export const hover = (...spots) => ({ type: 'hover', spots, point: { x: 0, y: 0 } });
export const drag = (source, ...spots) => [lift(source), hover(...spots), 'drop'];
export const edit = (type, fields = {}) => ({ type: 'edit', edit: { type, ...fields } });
export const ticks = (count) => Array(count).fill('tick');
export const addDeliver = drag('order:deliver', at('orders', 1));

export const cards = (state, design = state.design) =>
  state.plan.designs[design].orders.map((order) => order.action);
export const tickOf = (state) => state.playback.moment.world.tick;
export const said = (state) => {
  const last = state.notices.at(-1);
  return last && inEnglish(last.text);
};

/** Gives the game all the spare time that it asks for. */
export function settled(state) {
  let next = state;
  while (wantsLookAhead(next)) next = update(next, { type: 'lookAhead' });
  return next;
}
