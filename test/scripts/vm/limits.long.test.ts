import { describe, expect, it } from 'vitest';
import { MAX_LINES } from '../../../src/scripts/limits.ts';
import { run } from '../scripted.ts';

describe('a runaway script', () => {
  it('is cut short at its line, keeps its orders and Memory, and is halted in the third tick', async () => {
    const script = 'a.move(RIGHT); Memory.n = Game.time;\ntry { for (;;) Math.abs(1); } catch {}';
    const { outputs, first } = await run(script, { ticks: 4 });
    expect(first.errors).toEqual([
      { message: expect.stringContaining('endless loop'), module: 'main', line: 2 },
    ]);
    expect(first.intents).toEqual([{ type: 'move', by: 'me:a', direction: 3 }]);
    expect(JSON.parse(outputs[1].memory).n).toBe(1);
    expect(outputs.map(({ halted }) => halted)).toEqual([false, false, true, true]);
    expect(outputs[3]).toMatchObject({ intents: [], errors: [] });
  });

  it.each([
    [
      'a loop of heavy built-ins',
      'const list = Array(1e6).fill(0); for (;;) list.indexOf(1);',
      /CPU/,
    ],
    ['one endless built-in', 'Array.prototype.indexOf.call({ length: 2 ** 50 }, 1);', /CPU/],
    ['a regular expression', "/(a+)+$/.test('a'.repeat(60) + '!');", /CPU/],
    [
      'path-finding',
      'for (;;) PathFinder.search(a.pos, new RoomPosition(40, 40, room.name));',
      /CPU/,
    ],
    ['an async loop', '(async () => { await 0; for (;;); })();', /CPU/],
    ['a getter on an error', 'throw { get stack() { for (;;); } };', /CPU/],
    ['a toJSON in Memory', 'Memory.x = { toJSON() { for (;;); } };', /CPU/],
    ['promises', 'const again = () => Promise.resolve().then(again); again();', /promises/],
    ['a memory bomb', 'const kept = []; for (;;) kept.push(new Uint8Array(1e7));', /128 MB/],
    [
      'a memory bomb that catches',
      'const kept = []; for (;;) try { kept.push(new Uint8Array(1e6)); } catch {}',
      /128 MB/,
    ],
    ['deep brackets', "eval('('.repeat(1e5));", /stack overflow/],
  ])('is stopped in %s', async (_name, script, message) => {
    const { outputs } = await run(`if (Game.time === 1) { ${script} }`, { ticks: 2 });
    expect(outputs[1].errors.at(-1).message).toMatch(message);
  });

  it('overflows its own stack, and goes on in the next tick', async () => {
    const { errors, outputs } = await run('\nfunction dig() { dig(); }\ndig();', { ticks: 2 });
    const error = {
      message: expect.stringContaining('nested too deeply'),
      module: 'main',
      line: 2,
    };
    expect(errors).toEqual([error, error]);
    expect(outputs[1].halted).toBe(false);
  });

  it('is halted when its bucket is empty', async () => {
    const script = 'while (Game.cpu.getUsed() < 480) Game.cpu.getUsed();';
    const { errors, outputs } = await run(script, { ticks: 28 });
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('bucket')]);
    expect(outputs.findIndex(({ halted }) => halted)).toBe(26);
  });

  it('has its log and its visuals cut off', async () => {
    const { lines, first } = await run(`console.log('x'.repeat(5000));
      for (let i = 0; i < 1000; i++) console.log(i), room.visual.text('x'.repeat(900), 1, 1);`);
    expect(lines[0]).toHaveLength(1001);
    expect(lines.slice(MAX_LINES).join()).toMatch(/more lines are left out/);
    expect(lines.join()).toMatch(/visuals are left out/);
    expect(first.visuals.length).toBeLessThan(600);
  });

  it('keeps the last Memory when the new one is too large', async () => {
    const { outputs } = await run("console.log(Memory.big); Memory.big = 'x'.repeat(3e6);", {
      ticks: 2,
    });
    expect(outputs[0].errors[0].message).toContain('over its limit of 2 MB');
    expect(outputs[1].lines).toEqual(['undefined']);
  });
});
