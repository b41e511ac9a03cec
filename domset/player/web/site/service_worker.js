// Keeps the site's files, so that it works with no network. The build puts `BUILD` before this.
const { scope } = self.registration;
const PAGE = new URL("index.html", scope).href;
const FILES = BUILD.files.map((file) => new URL(file, scope).href);
const PATIENCE_MS = 3000; // with a network that is there but does not answer

const shelf = () => caches.open(`domset ${scope}`);
const isNamedByContents = (url) => /^(app|python)-\w+\//.test(url.slice(scope.length));

async function install() {
  const cache = await shelf();
  for (const url of FILES.filter((file) => file !== PAGE)) {
    if (!isNamedByContents(url)) await cache.add(new Request(url, { cache: "no-cache" }));
    else if (!(await cache.match(url))) await cache.add(url);
  }
  // The page comes last, and only if it is this build's, so that what is kept always fits together.
  const page = await fetch(PAGE, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(BUILD.folder)) throw new Error("The server has the page of another build.");
  await cache.put(PAGE, new Response(page.body, page)); // a copy, since one that was redirected cannot open a tab
  await self.skipWaiting();
}

async function activate() {
  const cache = await shelf();
  for (const request of await cache.keys()) if (!FILES.includes(request.url)) await cache.delete(request);
  await self.clients.claim();
}

/** The page is asked of the server first, so that a rebuilt site shows at the next visit. */
async function page() {
  const kept = await (await shelf()).match(PAGE);
  const fresh = await fetch(PAGE, { cache: "no-cache", signal: kept && AbortSignal.timeout(PATIENCE_MS) }).catch(() => null);
  return fresh?.ok ? new Response(fresh.body, fresh) : (kept ?? Response.error());
}

const file = async (request) => (await (await shelf()).match(request)) ?? fetch(request);

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const url = event.request.url.split(/[?#]/)[0];
  if (url === scope || url === PAGE) event.respondWith(page());
  else if (FILES.includes(url)) event.respondWith(file(event.request));
});
