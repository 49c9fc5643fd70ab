import assert from 'node:assert/strict';
import { OPEN_ROOMS } from '../../search/open-rooms.ts';
import { search } from '../../search/running.ts';
import { rounded } from '../figures.ts';
import { onWorkers, reportOrServe } from './searching.ts';

const TRIES = 300;

await reportOrServe(async () => {
  const level = OPEN_ROOMS.deliver();
  const on = (count) =>
    onWorkers(level, count, (runTry) => search(level, { tries: TRIES }, runTry));
  const [one, two] = [await on(1), await on(2)];
  assert.deepEqual(two.result, one.result);
  const gain = one.seconds / two.seconds;
  const rates = [two, one].map(({ seconds }) => rounded(TRIES / seconds)).join(' against ');
  return {
    figures: { twoWorkersGain: gain },
    lines: [
      {
        work: 'Tries a second, two workers against one',
        figure: `${gain.toFixed(2)}×: ${rates}`,
        reach: '1.7×',
        isMet: gain >= 1.7,
      },
    ],
  };
});
