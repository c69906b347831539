// A module's files come as one download, which is compressed already, since a plain server compresses nothing.
// assemble.py writes it: gzip of a line of JSON that lists the files, and then their bytes.

/**
 * Weights are stored as all their first bytes, then all their second bytes, and so on, which compresses better.
 * @param {Uint8Array} bytes
 * @param {number} planes
 */
function interleaved(bytes, planes) {
  const result = new Uint8Array(bytes.length);
  for (let plane = 0, from = 0; plane < planes; plane++) {
    for (let to = plane; to < bytes.length; to += planes) result[to] = bytes[from++];
  }
  return result;
}

/** @param {Blob} pack */
async function unpack(pack) {
  const stream = pack.stream().pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let end = bytes.indexOf("\n".charCodeAt(0)) + 1;
  /** @type {{ name: string, size: number, planes: number }[]} */
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  return Object.fromEntries(
    index.map(({ name, size, planes }) => [name, interleaved(bytes.subarray(end, (end += size)), planes)]),
  );
}

/**
 * The pack goes into the service worker's cache too, or a first visit would download it twice.
 * @param {string} module
 */
export async function fetchPack(module) {
  const url = new URL(`${module}.bin`, import.meta.url);
  const cache = await self.caches?.open(new URL(".", url).href).catch(() => undefined);
  const kept = await cache?.match(url);
  const response = kept ?? (await fetch(url));
  if (!response.ok) throw new Error(`${url} has the status ${response.status}.`);
  const pack = await response.blob();
  // This throws for a network's login page or a part of the file, which must not be kept.
  const files = await unpack(pack);
  if (!kept) await cache?.put(url, new Response(pack)).catch(() => {});
  return files;
}
