// The desk's side of the server. cli/desk/api has the other.

import { Trouble } from "../../web/page/api.js";
import { language } from "../../web/page/translate.js";
import { say } from "./words.js";

/**
 * @typedef {Record<string, string | number | boolean | undefined>} Query
 * @typedef {{ scan?: string, student?: string, exercise?: number }} Item An answer or, with no exercise, a name.
 *
 * @typedef {object} Summary With `trouble`, it has only its names.
 * @property {string} id
 * @property {string} title
 * @property {string} folder
 * @property {{ id: string, name: string }} class
 * @property {string} [trouble]
 * @property {number} exercises
 * @property {number} pupils
 * @property {boolean} has_draft
 * @property {"none" | "same" | "reworded" | "moved"} printed
 * @property {number} unread_files
 * @property {number} failed_files
 * @property {{ done: number, known: number }} progress
 * @property {number} pages
 * @property {number} to_review
 * @property {number} rejected
 * @property {number} missing
 * @property {string} average
 *
 * @typedef {{ id: string, name: string, pupils: string[], list: string, trouble?: string }} SchoolClass
 */

/** The server cannot be reached, as opposed to refusing. */
export class Silence extends Trouble {
  constructor() {
    super(say("noServer"));
  }
}

/**
 * @param {string} path
 * @param {Query} [query]
 */
export function addressOf(path, query = {}) {
  const given = Object.entries({ ...query, language: language() }).filter(([, value]) => value !== undefined);
  return `api/${path}?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/**
 * @param {string} address
 * @param {RequestInit} [options]
 */
async function ask(address, options) {
  const response = await fetch(address, options).catch(() => null);
  if (!response) throw new Silence();
  if (!response.ok) throw new Trouble(await response.text());
  return response;
}

/** @type {(path: string, query?: Query) => Promise<any>} */
export const get = async (path, query) => (await ask(addressOf(path, query))).json();

/**
 * @param {string} path
 * @param {Query} [query]
 * @param {Blob | object} [content]
 * @returns {Promise<any>}
 */
export async function post(path, query, content) {
  const body = content instanceof Blob ? content : new Blob([content ? JSON.stringify(content) : ""]);
  // Such a request outlives its tab, but browsers allow only 64 KiB of them at a time.
  const keepalive = body.size < 20_000;
  return (await ask(addressOf(path, query), { method: "POST", body, keepalive })).json();
}

/**
 * `fetch` cannot tell how much it has sent.
 * @param {string} path
 * @param {Query} query
 * @param {Blob} file
 * @param {(bytes: number) => void} onProgress
 * @returns {Promise<any>}
 */
export function upload(path, query, file, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.upload.addEventListener("progress", ({ loaded }) => onProgress(loaded));
    request.addEventListener("error", () => reject(new Silence()));
    request.addEventListener("load", () =>
      request.status === 200 ? resolve(JSON.parse(request.responseText)) : reject(new Trouble(request.responseText)),
    );
    request.open("POST", addressOf(path, query));
    request.send(file);
  });
}

/**
 * Saves it under the name that the server gives.
 * @param {string} path
 * @param {Query} query
 */
export async function download(path, query) {
  const response = await ask(addressOf(path, query));
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "");
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
