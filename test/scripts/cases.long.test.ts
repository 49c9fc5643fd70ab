import { describe, expect, it } from 'vitest';
import { readCases } from '../world/cases/load.ts';
import { playCase } from './cases/play.ts';

describe('the recorded cases, through the script API', () => {
  const cases = readCases();

  it.each(cases.map((each) => [each.name, each]))('%s', async (_name, recorded) => {
    expect(await playCase(recorded)).toEqual([]);
  });

  it('names a wrong return code and a wrong field', async () => {
    const recorded = cases.find(({ topic, ticks }) => topic === 'harvest' && ticks[0].calls[0]);
    const wrongCode = structuredClone(recorded);
    wrongCode.ticks[0].calls[0].returns = -99;
    expect(await playCase(wrongCode)).toEqual([expect.stringMatching(/^tick 1: .*not -99$/)]);
    const wrongField = structuredClone(recorded);
    wrongField.ticks.at(-1).after.room = { energyAvailable: -1 };
    expect(await playCase(wrongField)).toEqual([expect.stringContaining('room.energyAvailable')]);
  });
});
