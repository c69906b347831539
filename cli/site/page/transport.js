// How a request reaches the API on the static site: Web Workers answer it, and nothing leaves the device.
// The build puts this file in place of cli/web/page/transport.js.

import { keepForOffline } from "./offline.js";
import { tr, translate } from "./translate.js";

/**
 * @typedef {string | Blob | HTMLCanvasElement} Body
 * @import { Answer, Failure, Question } from "./worker.js"
 */

const READER_PATHS = ["read", "live", "live/stop"];

const FAILURES = {
  "not-downloaded": [
    tr("A part of this page could not be downloaded."),
    tr("Connect to the internet, and try again. If that does not help, reload the page. Your work is kept."),
  ],
  "old-browser": [tr("This browser is too old for this page."), tr("Update it, or use another.")],
  crashed: [
    tr("This page could not finish that, perhaps for lack of memory."),
    tr("Close other tabs, or try a smaller photo or program."),
  ],
};

/** @type {boolean} */
export const onDevice = true;

/**
 * @param {Failure} code
 * @returns {Answer}
 */
function refusal(code) {
  const [message, advice] = FAILURES[code].map((phrase) => translate(phrase));
  const body = JSON.stringify({ schema: 1, error: { kind: "input", code, message, advice } });
  return { status: 500, type: "application/json", body };
}

/** A WebAssembly module in a worker of its own. It starts when first asked, and again after a failure. */
class Module {
  /** @type {Worker | null} */
  #worker = null;
  /** @type {((answer: Answer) => void)[]} In the order in which the worker answers. */
  #waiting = [];

  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }

  /**
   * @param {Question | null} question Null only waits until the module has loaded.
   * @returns {Promise<Answer>}
   */
  ask(question) {
    this.#worker ??= this.#start();
    this.#worker.postMessage(question, question?.body instanceof ImageBitmap ? [question.body] : []);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #start() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module", name: this.name });
    worker.onmessage = ({ data }) => (typeof data === "string" ? this.#fail(data) : this.#waiting.shift()?.(data));
    worker.onerror = (event) => this.#fail(event instanceof ErrorEvent ? "old-browser" : "not-downloaded");
    return worker;
  }

  /** @param {string} failure */
  #fail(failure) {
    this.#worker?.terminate();
    this.#worker = null;
    for (const resolve of this.#waiting.splice(0)) resolve(refusal(/** @type {Failure} */ (failure)));
  }
}

// Apart, so that figures work before the reader has loaded, and an endless loop never holds up a photo.
const programs = new Module("programs");
const reader = new Module("reader");

// One download after the other, so that the small one has all of a slow connection.
void programs
  .ask(null)
  .then(() => reader.ask(null))
  .then(keepForOffline);

/**
 * @param {string} path
 * @param {Body | undefined} body
 * @param {Record<string, string>} query
 * @returns {Promise<Response>}
 */
export async function send(path, body, query) {
  const answer = await (READER_PATHS.includes(path) ? reader : programs).ask({
    path,
    query,
    body: body instanceof HTMLCanvasElement ? await createImageBitmap(body) : body,
  });
  return new Response(answer.body, { status: answer.status, headers: { "Content-Type": answer.type } });
}

/**
 * @param {string} path
 * @param {Record<string, string>} query
 */
export function notify(path, query) {
  void send(path, "", query);
}
