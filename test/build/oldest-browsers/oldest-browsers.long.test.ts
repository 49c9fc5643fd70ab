import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { OLDEST_BROWSERS } from '../../../src/build/oldest-browsers.ts';
import { tooNewInScripts } from './in-scripts.ts';
import { tooNewInStyles } from './in-styles.ts';

/** What some of the oldest browsers lack, and why nothing is lost there. */
const HARMLESS = {
  'api.Element.contextmenu_event': 'an iPhone has no such menu to hold back',
  'api.Element.touchmove_event': 'a Mac has no touch screen',
  'api.Element.wheel_event': 'an iPhone has no wheel',
  'api.UserActivation.hasBeenActive': 'it is read only where `userActivation` exists',
  'css.properties.cursor': 'an iPhone has no cursor',
  'css.properties.font-family.ui-rounded': 'the next family in the list is used',
  'css.properties.resize': 'iOS never lets a field be resized',
  'css.properties.scrollbar-color': 'the usual scroll bar shows',
  'css.properties.scrollbar-width': 'the usual scroll bar shows',
  'css.properties.text-wrap': 'lines break as usual',
};

/** The command and the build run in Node, and a script's API runs in QuickJS. */
const ELSEWHERE = /^src\/(build|cli|scripts\/guest)\//;

function shipped(kind: RegExp) {
  return ['src', 'public']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => kind.test(path) && !ELSEWHERE.test(path))
    .map((path) => resolve(path));
}

function sample(name: string, text: string) {
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-oldest-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), text);
  return [join(folder, name)];
}

const harmful = (uses) => [
  ...new Set(
    uses
      .filter(
        ({ feature }) =>
          !Object.keys(HARMLESS).some((each) => `${feature}.`.startsWith(`${each}.`)),
      )
      .map(({ file, feature, lacking }) => `${file}: ${feature} is not in ${lacking}`),
  ),
];
const featuresOf = (uses) => uses.map(({ feature }) => feature).sort();

it('uses no built-in, Web API, event or HTML that the oldest browsers lack', () => {
  expect(harmful(tooNewInScripts(shipped(/\.(tsx?|js)$/)))).toEqual([]);
});

it('uses no CSS that they lack', async () => {
  expect(harmful(await tooNewInStyles(shipped(/(?<!index)\.css$/)))).toEqual([]);
});

it('finds what is too new in a script, however it is reached', () => {
  const script = `
    URL.canParse('a');
    const signal = AbortSignal.any([AbortSignal.timeout(1)]);
    const { withResolvers, resolve } = Promise;
    Object.groupBy([], String);
    new Set([1].toSorted()).union(new Set()).values().map(String);
    document.body.ariaBusy = 'true';
    requestIdleCallback(() => new Intl.Segmenter());
    document.addEventListener('scrollend', () => document.startViewTransition?.());
    export const element = <search popover="auto" inert />;
    const own = { canParse: true, union() {} };
    own.union(own.canParse);`;
  expect(featuresOf(tooNewInScripts(sample('new.tsx', script)))).toEqual([
    'api.AbortSignal.any_static',
    'api.Document.scrollend_event',
    'api.Element.ariaBusy',
    'api.URL.canParse_static',
    'api.Window.requestIdleCallback',
    'html.elements.search',
    'html.global_attributes.popover',
    'javascript.builtins.Intl.Segmenter',
    'javascript.builtins.Iterator.map',
    'javascript.builtins.Object.groupBy',
    'javascript.builtins.Promise.withResolvers',
    'javascript.builtins.Set.union',
  ]);
});

it('finds what is too new in a style sheet, but not what the build lowers', async () => {
  const css = `
    a:has(b) { field-sizing: content; height: 2lh; grid-template-rows: subgrid; --x: round(1em, 1px) }
    @starting-style { a { color: rgb(from var(--c) r g b / 0.5) } }
    @media (scripting: none) { a { & b { user-select: none } } }
    @supports (text-wrap: pretty) { a { text-wrap: pretty } }`;
  expect(featuresOf(await tooNewInStyles(sample('new.css', css)))).toEqual([
    'css.at-rules.media.scripting',
    'css.at-rules.starting-style',
    'css.properties.field-sizing',
    'css.properties.field-sizing.content',
    'css.properties.grid-template-rows.subgrid',
    'css.selectors.has',
    'css.types.color.rgb.relative_syntax',
    'css.types.length.lh',
    'css.types.round',
  ]);
});

it('names them in the README', () => {
  const { safari, chrome, firefox } = OLDEST_BROWSERS;
  expect(readFileSync('README.md', 'utf8')).toContain(
    `Safari ${safari}, Chrome ${chrome} and Firefox ${firefox}`,
  );
});
