import type { Release } from './release.ts';

declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: Release;

/** How long a slow network may hold up a page that is in the cache. */
const PATIENCE_MS = 3000;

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

/** A release that cannot be fetched whole is not installed, and the one before stays. */
async function install(): Promise<void> {
  const responses = await Promise.all(release.precached.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map(([path, response]) => cache.put(path, response)));
  await self.skipWaiting();
}

async function download(path: string): Promise<[string, Response]> {
  const response = await fetch(path, {
    cache: path.startsWith('assets/') ? 'default' : 'no-cache',
  });
  const body = await response.blob();
  const isOurs = path !== PAGE || (await body.text()).includes(release.entry);
  if (!response.ok || !isOurs) throw new Error(`The site does not have this release's ${path}.`);
  // A new response, since one that was redirected may not answer a navigation.
  return [path, new Response(body, { headers: { 'content-type': body.type } })];
}

/** The network comes first, so that a visit gets a new release at once. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(new Request(request, { cache: 'no-cache' }));
  const patience = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MS, null));
  const response = await Promise.race([fresh.catch(() => null), patience]);
  if (response && response.status < 400) return response;
  return (await caches.match(PAGE, { cacheName: CACHE })) ?? fresh;
}

/** An asset is named after its contents, so any release's copy will do: an old tab finds its own. */
async function file(event: FetchEvent, path: string): Promise<Response> {
  const options = { ignoreVary: true, ...(!path.startsWith('assets/') && { cacheName: CACHE }) };
  const response = (await caches.match(path, options)) ?? (await fetch(event.request));
  if (response.ok && release.onDemand.includes(path)) {
    const copy = response.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(path, copy)));
  }
  return response;
}

/** A tab says which script it runs, and hears whether that is this release's. */
async function greet(tab: Client, script: string): Promise<void> {
  const isCurrent = pathOf(script) === release.entry;
  tab.postMessage({ isCurrent });
  const windows = await self.clients.matchAll({ includeUncontrolled: true });
  const hasOthers = windows.some(({ id, url }) => id !== tab.id && pathOf(url) === PAGE);
  if (!isCurrent || hasOthers || self.registration.installing) return;
  const old = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
}

self.addEventListener('install', (event) => event.waitUntil(install()));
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
  else if (path && (path.startsWith('assets/') || release.precached.includes(path))) {
    event.respondWith(file(event, path));
  }
});
