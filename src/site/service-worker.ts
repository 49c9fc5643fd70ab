import type { Release } from './release.ts';

declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: Release;

/** How long a slow network may hold up a page that is in the cache. */
const PATIENCE_MS = 3000;
/** Few, so that what the player is waiting for still gets through. */
const DOWNLOADS_AT_ONCE = 2;

// The build writes the whole of it wherever it is named.
const release = RELEASE;
const { scope } = self.registration;
// Caches belong to the whole origin, which may hold other sites, and other copies of this one.
const FAMILY = `hiveloop ${scope} `;
const CACHE = FAMILY + release.id;
const PAGE = 'index.html';

function pathOf(url: string): string | null {
  const { origin, pathname } = new URL(url);
  const address = origin + pathname;
  return address.startsWith(scope) ? address.slice(scope.length) || PAGE : null;
}

/** An asset is named after its contents, so any release's copy will do: an old tab finds its own. */
function stored(path: string): Promise<Response | undefined> {
  return caches.match(path, path.startsWith('assets/') ? {} : { cacheName: CACHE });
}

/** Fetches what the release's cache lacks. What has arrived stays, if the rest does not. */
async function storeRelease(): Promise<void> {
  const cache = await caches.open(CACHE);
  const paths = release.files.values();
  const storeRest = async (): Promise<void> => {
    for (const path of paths) {
      if (await cache.match(path)) continue;
      await cache.put(path, (await stored(path)) ?? (await download(path)));
    }
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, storeRest));
}

async function download(path: string): Promise<Response> {
  const response = await fetch(path, {
    cache: path.startsWith('assets/') ? 'default' : 'no-cache',
    priority: 'low',
  });
  const body = await response.blob();
  // Some hosts answer with a page for any file that they lack.
  const isOurs =
    path === PAGE ? (await body.text()).includes(release.entry) : !body.type.includes('html');
  if (!response.ok || !isOurs) throw new Error(`The site does not have this release's ${path}.`);
  // A new response, since one that was redirected may not answer a navigation.
  return new Response(body, { headers: { 'content-type': body.type } });
}

/** The network comes first, so that a visit gets a new release at once. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(new Request(request, { cache: 'no-cache' }));
  const patience = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MS, null));
  const response = await Promise.race([fresh.catch(() => null), patience]);
  if (response && response.status < 400) return response;
  return (await caches.match(PAGE, { cacheName: CACHE })) ?? fresh;
}

/** A tab says which script it runs, and hears whether that is this release's. */
async function greet(tab: Client, script: string): Promise<void> {
  const isCurrent = pathOf(script) === release.entry;
  tab.postMessage({ isCurrent });
  if (!isCurrent) return;
  // Another page of the origin may have emptied the cache.
  await storeRelease();
  const names = await caches.keys();
  const windows = await self.clients.matchAll({ includeUncontrolled: true });
  const hasOthers = windows.some(({ id, url }) => id !== tab.id && pathOf(url) === PAGE);
  const { installing, waiting } = self.registration;
  if (hasOthers || installing || waiting) return;
  const old = names.filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
}

// A release that cannot be fetched whole is not installed, and the one before stays.
self.addEventListener('install', (event) =>
  event.waitUntil(storeRelease().then(() => self.skipWaiting())),
);
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  if (event.source instanceof Client && typeof event.data === 'string') {
    event.waitUntil(greet(event.source, event.data));
  }
});

// All else goes to the network untouched: `lib/`, the iframe page, and whatever is next to the site.
self.addEventListener('fetch', (event) => {
  const path = event.request.method === 'GET' ? pathOf(event.request.url) : null;
  if (path === PAGE) event.respondWith(page(event.request));
  else if (path && (path.startsWith('assets/') || release.files.includes(path))) {
    event.respondWith(stored(path).then((response) => response ?? fetch(event.request)));
  }
});
