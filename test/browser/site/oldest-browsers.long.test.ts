import { readFileSync } from 'node:fs';
import { expect, inject, it } from 'vitest';
import { browsersLacking, mdn } from '../../build/oldest-browsers/support.ts';
import { dragDeliver, hears, useHostPages } from '../embed/pages.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { playOut } from '../support/hands.ts';
import { linkOf } from '../support/links.ts';

const { newProfile, openPage } = useHostPages(WITHOUT_PIXELS);

/** Each global and member that one of the oldest desktop browsers lacks, as `[owner, member]`. */
const TOO_NEW = [
  ['api', mdn.api],
  ['javascript.builtins', mdn.javascript.builtins],
].flatMap(([area, owners]) =>
  Object.entries(owners).flatMap(([owner, members]) =>
    Object.keys(members)
      .map((member) => (member === '__compat' ? [owner] : [owner, member]))
      .filter((names) => browsersLacking([area, ...names].join('.')).some(isDesktop)),
  ),
);

function isDesktop(browser) {
  return !browser.includes('_');
}

/** Runs in the page. */
function remove(features) {
  const removed = features.flatMap(([owner, member]) => {
    const name = member?.replace('_static', '');
    if (!member) return [[globalThis, owner]];
    if (owner === 'Window') return [[globalThis, name]];
    return [globalThis[owner], globalThis[owner]?.prototype].map((holder) => [holder, name]);
  });
  for (const [holder, name] of removed) if (holder) Reflect.deleteProperty(holder, name);
}

const AS_OLD = `(${remove})(${JSON.stringify(TOO_NEW)})`;

// This covers the libraries, whose code the check of the source does not read.
it('plays cards and scripts with all that the oldest browsers lack taken away', async () => {
  const page = await (await newProfile()).newPage();
  await page.addInitScript(AS_OLD);
  await page.goto(inject('site'));
  expect(await page.evaluate('[URL.canParse, AbortSignal.any, Object.groupBy]')).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  await dragDeliver(page, page);
  expect(await playOut(page)).toBe('won');
  expect(await linkOf(page)).toContain('#play=1.');
  await page.goto(`${inject('site')}?level=first-script`);
  await page.getByRole('textbox', { name: /^Code/ }).click();
  await page.keyboard.type('\nGame.cre');
  await page.getByRole('option', { name: /creeps/ }).waitFor();
});

it('starts an element and an iframe there, from a plan at a URL', async () => {
  const files = { 'plan.json': readFileSync('test/solutions/first-harvest.json') };
  const { page } = await openPage(
    `<hive-loop plan="plan.json"></hive-loop>
    <iframe src="${inject('site')}embed.html?level=windfall"></iframe>`,
    { files, prepare: AS_OLD },
  );
  const readies = [await hears(page, 'ready'), await hears(page, 'ready', 2)];
  expect(readies.map(({ level }) => level).sort()).toEqual(['first-harvest', 'windfall']);
});
