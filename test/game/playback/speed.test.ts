import { expect, it } from 'vitest';
import { readOptions } from '../../../src/embed/options/options.ts';
import { openingEvents } from '../../../src/embed/options/preferences.ts';
import { readBackup, writeBackup } from '../../../src/storage/backup.ts';
import { fold, newGame } from '../playground.ts';

const reloaded = ({ saved }) =>
  newGame({ saved: readBackup(JSON.parse(writeBackup(saved, []))).saved });
const choosing = (speed) => fold(newGame(), { type: 'setSpeed', speed });
const embedded = (state, options) => fold(state, openingEvents(readOptions(options).preferences));

it.each([0.5, 8, Infinity])('remembers a speed of %d', (speed) => {
  expect(reloaded(choosing(speed)).playback.speed).toBe(speed);
});

it("lets a host's speed win, and does not remember it", () => {
  const hosted = embedded(reloaded(choosing(8)), { speed: 1 });
  expect(hosted.playback.speed).toBe(1);
  expect(embedded(reloaded(hosted), {}).playback.speed).toBe(8);
});
