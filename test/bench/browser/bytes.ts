import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { cardsOf, pointer } from '../../browser/support/hands.ts';
import { type Result, rounded } from '../figures.ts';
import { openGame } from './site.ts';

const REACH_KB = 230;

async function kilobytesOf(urls) {
  const sizeOf = async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length;
  const sizes = await Promise.all([...new Set(urls)].map(sizeOf));
  return sizes.reduce((sum, size) => sum + size, 0) / 1000;
}

/** All that a first visit asks for until level 1's card is in place. The typeface never comes. */
export function measure(site): Promise<Result> {
  return site.withPage(async (page) => {
    const [needed, typeface] = [[], []];
    await page.route(`${site.url}**`, (route) => {
      const url = route.request().url();
      if (url.includes('nunito')) typeface.push(url);
      else needed.push(url) && route.continue();
    });
    await openGame(page, site.url);
    await (await pointer(page)).drag('[data-drag="order:deliver"]', '.orders .slot');
    assert.deepEqual(await cardsOf(page), ['Harvest', 'Deliver']);
    assert.equal(typeface.length, 1);

    const [without, all] = await Promise.all([needed, [...needed, ...typeface]].map(kilobytesOf));
    const line = {
      work: 'Bytes before level 1 is playable, gzipped',
      figure: `${rounded(without)} kB (${rounded(all)} with the typeface)`,
      reach: `${REACH_KB} kB`,
      isMet: without <= REACH_KB,
    };
    return { figures: { kilobytes: without, kilobytesWithTypeface: all }, lines: [line] };
  });
}
