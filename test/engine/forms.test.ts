import { expect, it } from 'vitest';
import { optionsAt, originsAt } from '../../src/embed/frame-address.ts';
import { isCode, isJson, isLevelId, isShareLink } from '../../src/engine/forms.ts';

const LINK = 'play=1.2.abc.de';
const frameAt = (rest) => new URL(`https://example.org/embed.html${rest}`);

it.each([
  ['mud-road', 'id'],
  ['Mud Road', 'id'],
  ['sandbox-7', 'id'],
  [LINK, 'link'],
  [`#${LINK}`, 'link'],
  [`https://example.org/hiveloop/#${LINK}`, 'link'],
  [encodeURIComponent(`https://example.org/#${LINK}`), 'link'],
  [`{"text": "See #${LINK}"}`, 'JSON'],
  ['./pond', 'URL'],
  ['pond.json', 'URL'],
  ['https://example.org/level?play=1', 'URL'],
])('takes a level of %s as: %s', (text, form) => {
  const forms = { id: isLevelId, link: isShareLink, JSON: isJson };
  const matches = Object.keys(forms).filter((name) => forms[name](text));
  expect(matches.join() || 'URL').toBe(form);
});

it.each([
  ['console.log(1)', true],
  ['exports.loop = think', true],
  ['// Start here\n', true],
  ['bot.js', false],
  ['bot (1).js', false],
  ['./bots/a;b(2)', false],
  ['https://example.org/bot.js;session=1?name=(old)', false],
])('tells whether a script of %j is code', (text, expected) => {
  expect(isCode(text)).toBe(expected);
});

it("reads a frame's options in any spelling, and leaves alone what is not its own", () => {
  const options = optionsAt(frameAt('?Level=a&frame-cap=30&readOnly&storageKey=k&lti=1#top'));
  expect(options).toEqual({ level: 'a', frameCap: '30', readonly: '', storageKey: 'k' });
});

it("takes a link in a frame's fragment for the level, or else for the plan", () => {
  expect(optionsAt(frameAt(`#${LINK}`))).toEqual({ level: `#${LINK}` });
  expect(optionsAt(frameAt(`?level=a#${LINK}`))).toEqual({ level: 'a', plan: `#${LINK}` });
});

it('reads a list of origins, and refuses one that would let in more than it says', () => {
  expect(originsAt(frameAt(''))).toBeNull();
  expect(
    originsAt(frameAt('?origin=https://A.example/post, http://b.example:81&origin=null')),
  ).toEqual(['https://a.example', 'http://b.example:81', 'null']);
  for (const entry of ['', '*', 'a.example', 'localhost:3000']) {
    expect(() => originsAt(frameAt(`?origin=${entry}`))).toThrow(/needs the form/);
  }
});
