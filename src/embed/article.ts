/** What mailers, adverts and social sites add to an address. */
const TRACKING = /^(utm_.*|mc_.*|_hs.*|_ga|_gl|.*clid|igshid|ref|si)$/i;

/** The same for every address of one article, so that a visitor finds their work again. */
export function articleAt(address: string): string {
  if (!URL.canParse(address)) return '';
  const { pathname, searchParams, hash } = new URL(address);
  const query = new URLSearchParams([...searchParams].filter(([name]) => !TRACKING.test(name)));
  query.sort();
  const path = pathname.replace(/\/(index\.\w+)?$/, '');
  // In a single-page site the fragment can be the route.
  const route = /^#[/!]/.test(hash) ? hash : '';
  return `${path}?${query}${route}`;
}
