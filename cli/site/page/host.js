// What a WebAssembly module asks of its worker: the other side of cli/site/host.hpp.

import { rowsOf } from "./picture.js";

/**
 * @import { Answer } from "./worker.js"
 * @typedef {Record<string, Uint8Array>} Pieces
 *
 * @typedef {object} Instance What Emscripten makes of a module.
 * @property {Uint8Array} HEAPU8
 * @property {(address: number) => string} UTF8ToString
 * @property {() => void} _shapelang_start
 * @property {() => void} _shapelang_answer
 */

export class Host {
  #module = /** @type {Instance} */ ({});
  #files;
  /** @type {Pieces} */
  #request = {};
  /** @type {ImageBitmap | null} */
  #picture = null;
  #answer = /** @type {Answer} */ ({});

  /** @param {Pieces} files */
  constructor(files) {
    this.#files = files;
  }

  /**
   * @param {(options: object) => Promise<Instance>} instantiate
   * @param {Uint8Array} wasmBinary
   */
  async start(instantiate, wasmBinary) {
    this.#module = await instantiate({ host: this, wasmBinary });
    this.#module._shapelang_start();
    this.#files = {}; // The module has its own copies now.
  }

  /**
   * @param {Pieces} request
   * @param {ImageBitmap | null} picture
   */
  answer(request, picture) {
    this.#request = request;
    this.#picture = picture;
    this.#module._shapelang_answer();
    this.#request = {};
    return this.#answer;
  }

  /** @param {number} name */
  #piece(name) {
    const key = this.#module.UTF8ToString(name);
    return this.#request[key] ?? this.#files[key];
  }

  /** @type {(name: number) => number} */
  sizeOf = (name) => this.#piece(name).length;

  /** @type {(name: number, into: number) => void} */
  copy = (name, into) => this.#module.HEAPU8.set(this.#piece(name), into);

  /** @type {(status: number, type: number, body: number, size: number) => void} */
  respond = (status, type, body, size) => {
    this.#answer = {
      status,
      type: this.#module.UTF8ToString(type),
      body: this.#module.HEAPU8.slice(body, body + size),
    };
  };

  pictureWidth = () => this.#picture?.width ?? 0;

  pictureHeight = () => this.#picture?.height ?? 0;

  /** @type {(first: number, count: number, into: number) => void} */
  copyRows = (first, count, into) =>
    this.#module.HEAPU8.set(rowsOf(/** @type {ImageBitmap} */ (this.#picture), first, count), into);
}
