import { afterEach, describe, expect, it, vi } from 'vitest';
import { evaluate, run } from '../scripted.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('a sandbox', () => {
  const chance = `console.log(Math.random(), _.random(1e6), Date.now(), new Date(2020, 5, 1), new Date().getHours(), Game.cpu.getUsed());`;

  it('repeats exactly in any time zone, and differs by seed', async () => {
    const { lines } = await run(chance, { ticks: 3 });
    vi.stubEnv('TZ', 'Asia/Tokyo');
    expect((await run(chance, { ticks: 3 })).lines).toEqual(lines);
    expect((await run(chance, { seed: 2 })).lines[0]).not.toBe(lines[0]);
    expect(new Set(lines).size).toBe(3);
  });

  it('reaches nothing outside', async () => {
    const names = [
      'process',
      'fetch',
      'window',
      'self',
      'postMessage',
      'setTimeout',
      'WebAssembly',
      'host',
      'guest',
    ];
    const outside = `${JSON.stringify(names)}.filter((name) => name in a.move.constructor('return this')())`;
    expect(await evaluate(outside)).toEqual([]);
  });

  it("gives no intent for another's things, whatever the script forges", async () => {
    const { first } = await run(`const [foe] = room.find(FIND_HOSTILE_CREEPS);
      a.id = foe.id;
      console.log(foe.move(LEFT), a.move(LEFT));
      Object.prototype.toJSON = () => ({ type: 'placeSite', by: 'foe', structureType: 'moat' });
      console.log(room.createConstructionSite(2, 2, STRUCTURE_ROAD));`);
    expect(first).toMatchObject({ intents: [], lines: ['-1 -1', '-10'] });
  });

  it('names the directive when WebAssembly is forbidden', async () => {
    vi.spyOn(WebAssembly, 'compile').mockRejectedValue(new WebAssembly.CompileError('Refused'));
    await expect(run('')).rejects.toThrow('wasm-unsafe-eval');
  });
});
