import fc from 'fast-check';
import { CARDS } from '../../src/orders/cards.ts';
import { ACTIONS, type Order, PIN_TYPES, TESTS } from '../../src/orders/order.ts';
import { PIECE_TYPES } from '../../src/run/plan.ts';
import { building, design, sketch } from './sketch.ts';

const WIDTH = 12;
const HEIGHT = 9;

const tile = fc.record({ x: fc.nat(WIDTH), y: fc.nat(HEIGHT) });
const seldom = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });

const condition = fc.record({
  test: fc.constantFrom(...TESTS),
  is: fc.constantFrom('atLeast' as const, 'below' as const),
  value: fc.constantFrom(1, 50, 100, 400),
});

const order = fc.constantFrom(...ACTIONS).chain(
  (action): fc.Arbitrary<Order> =>
    fc.record({
      action: fc.constant(action),
      kind: seldom(fc.constantFrom(...CARDS[action].kinds)),
      choose: seldom(fc.constantFrom(...CARDS[action].choices)),
      flag: fc.constant('A'),
      pin: seldom(
        fc
          .tuple(fc.constantFrom('tile' as const, ...PIN_TYPES), tile)
          .map(([type, at]) => ({ type, ...at })),
      ),
      when: seldom(fc.array(condition, { maxLength: 2 })),
    }),
);

const orders = fc.oneof(
  fc.array(order, { maxLength: 5 }),
  fc.constantFrom<Order['action'][]>(
    ['harvest', 'deliver', 'build', 'upgrade'],
    ['pickup', 'take', 'deliver'],
    ['take', 'harvest', 'repair', 'upgrade'],
    ['flee', 'harvest', 'deliver'],
    ['shoot', 'flee', 'attack', 'heal', 'goto'],
  ),
);

const parts = fc.constantFrom(
  'WCM',
  'WCMM',
  'WWCM',
  'CCMM',
  'CCM',
  'WWM',
  'WC',
  'M',
  '',
  'TAMM',
  'RHM',
);

/** Half of all rooms are raided. */
const raiders = fc.option(
  fc.record({
    body: fc.constantFrom('TAMM', 'RM', 'WWM'),
    cards: fc.array(order, { maxLength: 2 }),
    from: fc.record({ x: fc.nat(WIDTH - 1), y: fc.nat(HEIGHT - 1) }),
  }),
  { freq: 2 },
);

/** A random room with a random plan, which need not make sense or even fit. */
export const colonies = fc
  .record({
    ground: fc.array(fc.constantFrom(...'......###~~='), {
      minLength: WIDTH * HEIGHT,
      maxLength: WIDTH * HEIGHT,
    }),
    places: fc.uniqueArray(fc.nat(WIDTH * HEIGHT - 1), { minLength: 22, maxLength: 22 }),
    designs: fc.array(fc.tuple(parts, orders, fc.nat(5)), { minLength: 3, maxLength: 3 }),
    pieces: fc.array(fc.tuple(fc.constantFrom(...PIECE_TYPES), tile), { maxLength: 6 }),
    raiders,
    controllerLevel: fc.constantFrom(1, 4),
  })
  .map(({ ground, places, designs, pieces, raiders, controllerLevel }) => {
    const glyphs = [...ground];
    const cast = [...'SSHKBBGXXF*aaaabbbbccc'];
    for (const [index, place] of places.entries()) {
      const isBodiless = designs['abc'.indexOf(cast[index])]?.[0] === '';
      if (!isBodiless) glyphs[place] = cast[index];
    }
    const rows = Array.from({ length: HEIGHT }, (_, y) =>
      glyphs.slice(y * WIDTH, (y + 1) * WIDTH).join(''),
    );
    return sketch(rows.join('\n'), {
      designs: [
        ...designs.map(([body, cards, count], index) =>
          design(['Ann', 'Bob', 'Cat'][index], body, cards, count),
        ),
        building('tower', ['heal', 'attack', 'repair']),
      ],
      foes: raiders
        ? [design('Dog', raiders.body, [...raiders.cards, 'attack', 'shoot', 'dismantle'])]
        : [],
      pieces: pieces.map(([type, at]) => ({ type, ...at })),
      legend: { B: { energy: 400 }, S: { capacity: 600 }, '=': { hits: 3000 } },
      level: {
        controllerLevel,
        raids: raiders ? [{ tick: 20, design: 'Dog', count: 3, from: [raiders.from] }] : [],
      },
    });
  });
