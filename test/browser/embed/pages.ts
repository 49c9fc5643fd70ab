import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, inject } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { pointer } from '../support/hands.ts';
import { serve } from '../support/server.ts';

export const SOLUTION_TEXT = readFileSync('test/solutions/first-harvest.json', 'utf8');
export const SOLUTION = JSON.parse(SOLUTION_TEXT);
export const CORS = { 'access-control-allow-origin': '*' };

export const siteFolder = () => join(inject('built'), 'site');

/** Notes in `window.heard` every event of a game in the page, and every message from a frame. */
function listen() {
  window.heard = [];
  for (const name of ['ready', 'planchange', 'error', 'win']) {
    const note = ({ detail }) => detail && heard.push({ name, ...detail });
    document.addEventListener(name, note, true);
  }
  addEventListener('message', ({ data }) => {
    if (data?.hiveloop) heard.push(data.event ? { name: data.event, ...data.detail } : data);
  });
}

export function heard(page, name) {
  return page.evaluate((wanted) => heard.filter((each) => each.name === wanted), name);
}

export async function hears(page, name, count = 1) {
  await page.waitForFunction(
    ([wanted, least]) => heard.filter((each) => each.name === wanted).length >= least,
    [name, count],
  );
  return (await heard(page, name))[count - 1];
}

export function setAttributes(game, attributes) {
  return game.evaluate((element, all) => {
    for (const [name, value] of Object.entries(all)) {
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  }, attributes);
}

export async function dragDeliver(page, game) {
  await game.locator('.map canvas').waitFor();
  const card = game.locator('[data-drag="order:deliver"]');
  await (await pointer(page)).drag(card, game.locator('[data-drop="orders"]'));
}

/** The canvas alone, once it has stopped changing. */
export async function pictureOf(game) {
  const canvas = game.locator('.map canvas');
  const style = '.brief, .map-tools, .coach { visibility: hidden }';
  const shots = [];
  const isSettled = async () => {
    shots.unshift((await canvas.screenshot({ style })).toString('base64'));
    return shots[0] === shots[1];
  };
  await expect.poll(isSettled, { timeout: 120_000, interval: 300 }).toBe(true);
  return shots[0];
}

/** A blank canvas packs into a few kilobytes, and a painted room does not. */
export async function expectDrawn(game) {
  const size = async () => (await game.locator('.map canvas').screenshot()).length;
  await expect.poll(size, { timeout: 120_000 }).toBeGreaterThan(25_000);
}

/** Other people's pages, each on an origin of its own, with the library on yet another. */
export function useHostPages(args: string[] = []) {
  const { newProfile, openSite } = useBrowser(args);
  const servers = [];
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

  async function host(folder, options) {
    const server = await serve(folder, options);
    servers.push(server);
    return server;
  }

  /** `library` is a folder with `hiveloop.js`, or null for a page that brings its own script. */
  async function openPage(body, options = {}) {
    const { library = join(siteFolder(), 'lib'), files, policy, prepare, device } = options;
    const lib = library && `${(await host(library, { headers: CORS })).url}hiveloop.js`;
    const script = lib ? `<script type="module" src="${lib}"></script>` : '';
    const html = `<!doctype html><meta charset="utf-8"><title>An article</title>${script}${body}`;
    const { url } = await host('test/fixtures', {
      files: { 'index.html': html, 'other.html': html, ...files },
      headers: policy ? { 'content-security-policy': policy(new URL(lib).origin) } : {},
    });
    const profile = await newProfile({
      viewport: { width: 760, height: 640 },
      reducedMotion: 'reduce',
      ...device,
    });
    const page = await profile.newPage();
    await page.addInitScript(listen);
    if (prepare) await page.addInitScript(prepare);
    await page.goto(url);
    const loadMount = () =>
      page.evaluate(`import("${lib}").then((exports) => { window.mount = exports.mount })`);
    return { page, url, lib, loadMount, game: page.locator('hive-loop').first() };
  }

  return { host, newProfile, openPage, openSite };
}
