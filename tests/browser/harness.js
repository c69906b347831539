// What every test of a page needs: the built program, a folder to run it in, and a browser.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));
export const program = path.resolve(process.env.SHAPELANG_PROGRAM ?? path.join(checkout, "build/shapelang"));

/** @type {WeakMap<object, (() => unknown)[]>} */
const cleanups = new WeakMap();

/**
 * Like `test.after`, but the last comes first: a page must close before its server does, or its requests fail.
 * @param {import("node:test").TestContext} test
 * @param {() => unknown} cleanup
 */
export function defer(test, cleanup) {
  if (!cleanups.has(test)) {
    test.after(async () => {
      for (const each of cleanups.get(test) ?? []) await each();
    });
  }
  cleanups.set(test, [cleanup, ...(cleanups.get(test) ?? [])]);
}

/** @param {import("node:test").TestContext} test */
export function makeFolder(test) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "shapelang-"));
  defer(test, () => fs.rmSync(folder, { recursive: true, maxRetries: 5 }));
  return folder;
}

/**
 * @param {string} folder
 * @param {string[]} words
 */
export function shapelang(folder, ...words) {
  const reply = spawnSync(program, words, { cwd: folder, encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });
  if (reply.error) throw reply.error;
  return reply;
}

/** @param {string[]} names Of one program, on different systems. */
export function findOnPath(names) {
  const found = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  if (found === undefined) throw new Error(`There is no ${names[0]} on PATH. ./make.sh installs it.`);
  return found;
}

export const findChromium = () => findOnPath(["chromium", "chromium-browser", "google-chrome"]);

/**
 * A page in headless Chromium. `faults` gathers its script errors, and anything that it fetches from elsewhere.
 * @param {import("node:test").TestContext} test
 * @param {string[]} [flags]
 * @param {import("playwright-core").BrowserContextOptions} [pageOptions]
 */
export async function openBrowser(test, flags = [], pageOptions = {}) {
  const args = ["--disable-gpu", "--disable-quic", ...flags];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  defer(test, () => browser.close());
  const page = await browser.newPage(pageOptions);
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    const isOwn = request.isNavigationRequest() || /^(data|blob):/.test(request.url());
    if (!isOwn) faults.push(request.url());
  });
  return { page, faults };
}
