// Keeps one whole build of the site, and serves it with or without a network.
//
// All of a build's code lies in a folder that is named by its checksum, and index.html names that folder. So no cache,
// this one or another, can mix two builds. A cache here is named by that folder's address.

/** @type {{ folder: string, checksums: Record<string, string> }} assemble.py fills this in. */
const BUILD = { folder: "", checksums: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const CACHE = `${scope}${BUILD.folder}/`;

/** It fails while an upload is half done. The last build then stays, and the browser tries again at the next visit. */
async function install() {
  const cache = await caches.open(CACHE);
  const fetches = Object.entries(BUILD.checksums).map(async ([file, integrity]) => {
    // The page may just have downloaded what is in the build's folder. The other files keep their names between builds.
    const mode = file.startsWith(BUILD.folder) ? "default" : "reload";
    if (!(await cache.match(file))) await cache.add(new Request(file, { integrity, cache: mode }));
  });
  await Promise.all(fetches);
  // The page has no checksum, since some hosts add to it; and its address may redirect, which a kept answer must not.
  const page = await (await fetch("index.html", { cache: "reload" })).text();
  if (!page.includes(BUILD.folder)) throw new Error("index.html is of another build.");
  await cache.put(scope, new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

/** The last whole build before this one stays, for the tabs that are still open. Other sites may share the origin. */
async function activate() {
  const others = (await caches.keys()).filter((name) => name !== CACHE && name.replace(/[^/]+\/$/, "") === scope);
  const pages = await Promise.all(others.map((cacheName) => caches.match(scope, { cacheName })));
  const last = pages.findLastIndex(Boolean);
  await Promise.all(others.filter((_, index) => index !== last).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const address = request.url.replace(/[?#].*/s, "");
  const file = address === `${scope}index.html` ? scope : address;
  return (await caches.match(file, { cacheName: CACHE })) ?? (await caches.match(request)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(answer(event.request));
});
