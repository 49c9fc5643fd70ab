import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../../src/engine/engine.ts';
import { asCode } from '../../../src/levels/as-code/as-code.ts';
import { functionNames, literal } from '../../../src/levels/as-code/spelling.ts';
import { sandboxLevel } from '../../../src/levels/sandbox/sandbox.ts';
import { TESTS } from '../../../src/orders/order.ts';
import { scriptOf } from './script-of.ts';

const planOf = (...designs) => ({ version: 1, designs, pieces: [] });
const worker = (orders, fields) => ({
  name: 'Worker',
  count: 1,
  body: ['work', 'carry', 'move'],
  orders,
  ...fields,
});
const codeOf = (...designs) => asCode(sandboxLevel(1), planOf(...designs))[0].code;

describe('a card plan shown as code', { timeout: 120_000 }, () => {
  it('has a line for each card, with its target and its conditions', () => {
    const when = [
      { test: 'cargo', is: 'atLeast', value: 50 },
      { test: 'tick', is: 'below', value: 200 },
    ];
    const orders = [
      { action: 'flee', when: [{ test: 'foe', is: 'below', value: 4 }] },
      { action: 'deliver', kind: 'container', choose: 'emptiest', when },
      { action: 'take', pin: { type: 'storage', x: 3, y: 4 } },
      { action: 'goto', choose: 'nearFlag', flag: 'A' },
      { action: 'drop' },
    ];
    expect(codeOf(worker(orders))).toContain(`function runWorker(creep) {
  if (hive.flee(creep, { within: 3 })) return;
  if (hive.deliver(creep, { to: 'container', choose: 'emptiest', cargo: { atLeast: 50 }, when: Game.time < 200 })) return;
  if (hive.take(creep, { from: { type: 'storage', x: 3, y: 4 } })) return;
  if (hive.drop(creep, { to: 'flag', near: 'A' })) return;
}`);
  });

  it('plays every kind of condition as the cards do, on a card and on a design', async () => {
    const level = sandboxLevel(1);
    const values = { cargo: 0, health: 100, foe: 5, stored: 20, level: 1, tick: 4 };
    const when = TESTS.map((test) => ({ test, is: 'atLeast', value: values[test] }));
    const never = TESTS.map((test) => ({
      action: 'goto',
      kind: 'spawn',
      when: [{ test, is: 'below', value: values[test] }],
    }));
    const plan = planOf(
      worker([...never, { action: 'harvest', when: when.slice(2) }], { when: when.slice(2) }),
      worker([{ action: 'harvest', when: when.slice(0, 2) }], {
        name: 'Other',
        body: ['move'],
        when: when.slice(0, 2),
      }),
    );
    const [cards, script] = [plan, scriptOf(level, plan)].map((each) =>
      run(level, each, { ticks: 25 }),
    );
    expect(await script).toMatchObject({ hash: (await cards).hash, errors: [] });
    expect((await script).scores.cost).toBe(250);
  });

  it('lets a cargo chip replace the start rule, as the card does', async () => {
    const level = sandboxLevel(1);
    const when = [{ test: 'cargo', is: 'below', value: 90 }];
    const plan = planOf(worker([{ action: 'harvest', when }, { action: 'upgrade' }]));
    const plain = planOf(worker([{ action: 'harvest' }, { action: 'upgrade' }]));
    const [cards, script, without] = await Promise.all(
      [plan, scriptOf(level, plan), plain].map((each) => run(level, each, { ticks: 120 })),
    );
    expect(script).toMatchObject({ hash: cards.hash, errors: [] });
    expect(without.hash).not.toBe(cards.hash);
  });

  it('keeps any name as text, and makes a different identifier of each', () => {
    const awkward = fc.constantFrom(
      "'",
      '"',
      '\\',
      '\n',
      '\u2028',
      '\u202e',
      '*/',
      'é',
      '蜂',
      'a',
      '2',
      ' ',
    );
    const name = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: awkward }));
    const property = fc.property(fc.array(name), (names) => {
      const lines = functionNames(names).map((id, at) => `const ${id} = ${literal(names[at])};`);
      const read = new Function(`${lines.join('')} return [${functionNames(names)}];`);
      expect(read()).toEqual(names);
    });
    fc.assert(property, { seed: 1 });
  });

  it('spawns designs whose names are not fit for code', async () => {
    const level = sandboxLevel(1);
    const names = ["'); throw 1; //", 'class', '蜂', '蟻'];
    const plan = planOf(...names.map((name) => worker([], { name, body: ['move'] })));
    const result = await run(level, scriptOf(level, plan), { ticks: 20 });
    expect(result).toMatchObject({ errors: [], scores: { cost: 200 } });
  });
});
