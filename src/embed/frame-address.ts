import { isShareLink } from '../engine/forms.ts';
import { BadInput, quote } from '../levels/format/bad-input.ts';
import { fold } from '../levels/format/tidy.ts';
import { type Given, OPTION_NAMES } from './options/options.ts';
import { parseUrl } from './options/parse-url.ts';

/** The options in the iframe page's address. Other parameters are not ours: hosts add their own. */
export function optionsAt({ searchParams, hash }: URL): Given {
  const spelt = (name: string): string | undefined =>
    [...searchParams].find(([given]) => fold(given) === fold(name))?.[1];
  const options: Given = Object.fromEntries(OPTION_NAMES.map((name) => [name, spelt(name)]));
  // A share link goes in the fragment, since servers refuse a long query.
  return isShareLink(hash) ? { ...options, [options.level ? 'plan' : 'level']: hash } : options;
}

/** The origins that the parent may have. Null if there is no list, so that any parent will do. */
export function originsAt({ searchParams }: URL): readonly string[] | null {
  if (!searchParams.has('origin')) return null;
  const entries = searchParams.getAll('origin').flatMap((each) => each.trim().split(/[\s,]+/));
  return entries.map((entry) => {
    const origin = parseUrl(entry)?.origin ?? 'null';
    if (origin !== 'null' || entry === 'null') return addressable(origin);
    throw new BadInput(
      `The origin option has ${quote(entry)}, but needs the form https://example.org.`,
    );
  });
}

/** Chromium calls a local file's origin `file://`, but takes messages for it only as for "null". */
export function addressable(origin: string): string {
  return origin.startsWith('file:') ? 'null' : origin;
}
