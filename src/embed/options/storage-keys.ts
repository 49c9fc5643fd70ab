// Visitors' work lies under these keys. A release that made other keys would never find it again.
import { hashData } from '../../world/state/hash.ts';
import type { Content } from '../api.ts';
import type { Given } from './options.ts';
import { parseUrl } from './parse-url.ts';

/** What mailers, adverts and social sites add to an address. */
const TRACKING = /^(utm_.*|mc_.*|_hs.*|_ga|_gl|.*clid|igshid|ref|si)$/i;

/** A game that is part of the page itself saves by article, and by its element's id. */
export function keyInPage(address: string, elementId: string, chosen?: string): string {
  return chosen ? `embed:${chosen}` : `page:${articleAt(address)}#${elementId}`;
}

/** Every iframe shares the site's storage, so each host page's keys are kept to itself. */
export function keyInFrame(
  referrer: string,
  { level, plan, script }: Given<Content>,
  chosen?: string,
): string {
  const site = parseUrl(referrer)?.origin ?? '';
  return `frame:${site}:${chosen ?? `${articleAt(referrer)}#${hashData({ level, plan, script })}`}`;
}

/** The same for every address of one article, so that a visitor finds their work again. */
function articleAt(address: string): string {
  const url = parseUrl(address);
  if (!url) return '';
  const { pathname, searchParams, hash } = url;
  const query = new URLSearchParams([...searchParams].filter(([name]) => !TRACKING.test(name)));
  query.sort();
  const path = pathname.replace(/\/(index\.\w+)?$/, '');
  // In a single-page site the fragment can be the route.
  const route = /^#[/!]/.test(hash) ? hash : '';
  return `${path}?${query}${route}`;
}
