import { expect, it } from 'vitest';
import { run } from '../scripted.ts';
import { EVERY_DEPTH, NESTINGS } from './nesting.ts';

it('nests in every way as deep as promised, then throws what can be caught, in tick after tick', async () => {
  const { outputs } = await run(EVERY_DEPTH, { ticks: 2 });
  const lines = Object.keys(NESTINGS).map((name) => `${name}: works, stack overflow`);
  for (const output of outputs) expect(output).toMatchObject({ lines, errors: [], halted: false });
});

it('names the module that is nested too deeply to compile, and is not halted', async () => {
  const { first } = await run({ main: "require('deep');", deep: '('.repeat(1000) });
  const message = expect.stringContaining('stack overflow');
  expect(first).toMatchObject({ errors: [{ message, module: 'deep' }], halted: false });
});

it('gives the same results for the same CPU deep in its stack, where compact copies run', async () => {
  const at = (depth) =>
    run(`function work() {
      const before = Game.cpu.getUsed();
      const sorted = _.sortBy(_.times(200, (n) => Math.sin(n) * 1e3), (n) => -n);
      const text = JSON.stringify(new Map(sorted.map((n) => [n.toFixed(2), Math.fround(n)])).values().toArray());
      console.log(text.replace(/(\\d)\\.(\\d+)/g, '$2'), 7n ** 90n, new Date(0).toISOString(), a.moveTo(7, 1));
      console.log((Game.cpu.getUsed() - before).toFixed(1));
      try { null.x; } catch (error) { console.log(error.message); }
    }
    _.noop();
    (function dig(left) { if (left) dig(left - 1); else work(); })(${depth});`);
  const [shallow, deep] = [(await at(0)).first, (await at(100)).first];
  expect(shallow).toMatchObject({ errors: [], intents: [{ type: 'move' }] });
  expect(deep).toEqual(shallow);
});
