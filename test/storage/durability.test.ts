import { expect, it, vi } from 'vitest';
import { askToKeep, forgetAdvice, riskToWork } from '../../src/storage/durability.ts';
import { inEnglish } from '../../src/words/translator.ts';
import { useFreshStorage } from './browser-storage.ts';

useFreshStorage();

const CHROME = { vendor: 'Google Inc.', userAgent: 'Chrome/140.0 Safari/537.36' };
const SAFARI = { vendor: 'Apple Computer, Inc.', userAgent: 'Version/18.0 Safari/605.1.15' };
const FIREFOX = { vendor: '', userAgent: 'Gecko/20100101 Firefox/140.0' };

function visitWith(browser, { answer = false, isFramed = false, isInstalled = false } = {}) {
  const persist = vi.fn(async () => answer);
  const location = { origin: 'https://example.org' };
  vi.stubGlobal('navigator', { ...browser, storage: { persist, persisted: async () => answer } });
  vi.stubGlobal('location', location);
  vi.stubGlobal('top', { location: isFramed ? null : location });
  vi.stubGlobal('matchMedia', () => ({ matches: isInstalled }));
  return persist;
}

async function advice(isSite = true) {
  const risk = await askToKeep(isSite, new AbortController().signal);
  return risk && inEnglish(risk);
}

it.each([
  ['Chrome', CHROME, {}],
  ['Safari, once it has agreed', SAFARI, { answer: true }],
  ['Safari, from the Home Screen', SAFARI, { isInstalled: true }],
])('asks, and has nothing to say, in %s', async (_, browser, setting) => {
  const persist = visitWith(browser, setting);
  expect(await advice()).toBeNull();
  expect(persist).toHaveBeenCalledOnce();
});

it.each([
  ['Safari', SAFARI, {}, /for a week/],
  ['another site’s frame', SAFARI, { isFramed: true }, /until you quit/],
])('tells each player once of the risk in %s', async (_, browser, setting, words) => {
  visitWith(browser, setting);
  expect([await advice(), await advice()]).toEqual([expect.stringMatching(words), null]);
  expect(inEnglish(await riskToWork())).toMatch(words);
  forgetAdvice();
  expect(await advice()).toMatch(words);
});

it('tells of it on a page without HTTPS too', async () => {
  visitWith(SAFARI);
  vi.stubGlobal('navigator', SAFARI);
  expect(await advice()).toMatch(/for a week/);
});

it('lets Firefox prompt once, never in another’s page, and waits for no answer', async () => {
  const persist = visitWith(FIREFOX, { answer: new Promise(() => {}) });
  await advice(false);
  expect(persist).not.toHaveBeenCalled();
  expect([await advice(), await advice()]).toEqual([null, null]);
  expect(persist).toHaveBeenCalledOnce();
});
