// The Web Worker of one WebAssembly module, whose name it has. It answers the page's questions in order.

import { Host } from "./host.js";
import { fetchPack } from "./pack.js";
import { decode, previewOf } from "./picture.js";

/**
 * @typedef {{ path: string, query: Record<string, string>, body?: string | Blob | ImageBitmap }} Question
 * @typedef {{ status: number, type: string, body: BodyInit }} Answer
 * @typedef {"not-downloaded" | "old-browser" | "crashed"} Failure After one, the page ends the worker.
 */

// More than the API takes. A longer file, such as a film, is not read, and is then refused for its length.
const MOST_BYTES = 2 ** 26;

async function load() {
  if (!self.DecompressionStream || !self.OffscreenCanvas) throw new Error("old-browser");
  const [{ default: instantiate }, files] = await Promise.all([
    import(`./${self.name}.module.js`),
    fetchPack(self.name),
  ]).catch((cause) => Promise.reject(new Error("not-downloaded", { cause })));
  const host = new Host(files);
  await host.start(instantiate, files["module.wasm"]).catch((error) => {
    // That is how Emscripten reports code that the browser has no instructions for.
    throw String(error).includes("CompileError") ? new Error("old-browser") : error;
  });
  return host;
}

/**
 * @param {Host} host
 * @param {Question} question
 */
async function answer(host, { path, query, body }) {
  const picture = body instanceof Blob ? await decode(body) : body instanceof ImageBitmap ? body : null;
  const file = body instanceof Blob ? body : new Blob(typeof body === "string" ? [body] : []);
  const head = { method: body === undefined ? "GET" : "POST", path: `/api/${path}`, query, length: String(file.size) };
  const encoder = new TextEncoder();
  const pieces = {
    head: encoder.encode(JSON.stringify(head)),
    body: new Uint8Array(file.size > MOST_BYTES ? [] : await file.arrayBuffer().catch(() => [])),
    preview: encoder.encode(picture && query.preview === "1" ? await previewOf(picture) : ""),
  };
  try {
    return host.answer(pieces, picture);
  } finally {
    picture?.close();
  }
}

const loaded = load();
/** @type {Promise<unknown>} */
let queue = loaded.catch(() => {});

self.onmessage = (/** @type {MessageEvent<Question | null>} */ { data: question }) => {
  queue = queue
    .then(async () => {
      const host = await loaded;
      self.postMessage(question ? await answer(host, question) : { status: 200, type: "", body: "" });
    })
    .catch((error) => {
      console.error(error);
      self.postMessage(["not-downloaded", "old-browser"].includes(error?.message) ? error.message : "crashed");
    });
};
