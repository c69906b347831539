// How a request reaches the API: over HTTP. The static site has another file of this name, cli/site/page/transport.js.

/** @typedef {string | Blob | HTMLCanvasElement} Body */

const FRAME_QUALITY = 0.88;

/** Whether this device answers the API itself, with no server. @type {boolean} */
export const onDevice = false;

/** @type {(path: string, query: Record<string, string>) => string} */
const urlOf = (path, query) => `api/${path}?${new URLSearchParams(query)}`;

/** @type {(canvas: HTMLCanvasElement) => Promise<Blob | null>} */
const jpegOf = (canvas) => new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", FRAME_QUALITY));

/**
 * @param {string} path
 * @param {Body | undefined} body
 * @param {Record<string, string>} query
 * @returns {Promise<Response>}
 */
export async function send(path, body, query) {
  if (body === undefined) return fetch(urlOf(path, query));
  const bytes = body instanceof HTMLCanvasElement ? await jpegOf(body) : body;
  return fetch(urlOf(path, query), { method: "POST", body: bytes });
}

/**
 * Sends a request that needs no answer, even while the page is closing.
 * @param {string} path
 * @param {Record<string, string>} query
 */
export function notify(path, query) {
  navigator.sendBeacon(urlOf(path, query), "");
}
