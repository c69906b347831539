// The static site on a plain server, in Chromium or in Firefox. Playwright cannot drive a stock Firefox, so this is
// Puppeteer.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import process from "node:process";
import readline from "node:readline";
import puppeteer from "puppeteer-core";
import { checkout, findChromium, findOnPath, program } from "../harness.js";

export const siteFolder = path.resolve(process.env.SHAPELANG_SITE ?? path.join(checkout, "build-site/site"));
export const BROWSERS = (process.env.SHAPELANG_BROWSERS ?? "chromium,firefox").split(",");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const PLACE = "/a%20school/class-3/";

/**
 * Serves a folder below an odd path, with no compression and no header but the type and the length.
 * `requests` lists all that arrived. `before` may hold a file back, or refuse it by giving false.
 */
export async function serveFolder(folder = siteFolder) {
  if (!fs.existsSync(folder)) throw new Error(`There is no site in ${folder}. ./make.sh site builds it.`);
  const host = { folder, requests: [], before: async () => true };
  const server = http.createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.startsWith(PLACE) ? pathname.slice(PLACE.length) || "index.html" : "";
    const entry = { method: request.method, url: request.url, received: 0, sent: 0 };
    host.requests.push(entry);
    for await (const chunk of request) entry.received += chunk.length;
    const allowed = await host.before(name);
    const bytes = allowed && (await fs.promises.readFile(path.join(host.folder, name)).catch(() => null));
    if (!bytes) return response.writeHead(404).end();
    entry.sent = bytes.length;
    response.setHeader("Content-Type", TYPES[path.extname(name)] ?? "application/octet-stream").end(bytes);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  host.url = `http://127.0.0.1:${server.address().port}${PLACE}`;
  host.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return host;
}

/** `shapelang serve`, to compare with. `ask` is as `askSite`. */
export async function serveProgram() {
  const server = spawn(program, ["serve", "--port", "0", "--jobs", "1"], { stdio: ["ignore", "pipe", "ignore"] });
  const [url] = await once(readline.createInterface(server.stdout), "line");
  const ask = async (route, body, query = {}) => {
    const options = body === undefined ? {} : { method: "POST", body };
    return (await fetch(`${url}api/${route}?${new URLSearchParams({ language: "en", ...query })}`, options)).json();
  };
  return { url, ask, pid: server.pid, stop: () => server.kill() };
}

/** Chromium's webcam shows the clip. Firefox's own shows only a flat colour. */
export function launch(name, clip) {
  if (name === "firefox") {
    return puppeteer.launch({
      browser: "firefox",
      executablePath: findOnPath(["firefox-esr", "firefox"]),
      extraPrefsFirefox: { "media.navigator.streams.fake": true, "media.navigator.permission.disabled": true },
      timeout: 120_000,
    });
  }
  const args = ["--disable-gpu", "--disable-quic", "--disable-component-update", "--lang=en-GB"];
  args.push("--use-fake-ui-for-media-stream", "--use-fake-device-for-media-stream");
  if (clip) args.push(`--use-file-for-fake-video-capture=${clip}`);
  if (process.getuid?.() === 0) args.push("--no-sandbox");
  return puppeteer.launch({ executablePath: findChromium(), args, timeout: 120_000 });
}

export const waitForPalette = (page) => page.waitForSelector("#palette [data-token]");

/** A new tab that shows the site. `page.faults` gathers its script errors. */
export async function openSite(browser, url) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(error.message));
  await page.setViewport({ width: 1366, height: 768 });
  await page.goto(url);
  await waitForPalette(page);
  return page;
}

export const waitUntilKept = (page) => page.waitForFunction("navigator.serviceWorker.controller !== null");

/** A handle on the bytes, as a file in the page. */
export const fileIn = (page, bytes) =>
  page.evaluateHandle((base64) => {
    const text = atob(base64);
    const array = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) array[index] = text.charCodeAt(index);
    return new Blob([array]);
  }, bytes.toString("base64"));

/** Asks the site's API as the page does, and gives the JSON with the `milliseconds` that it took. */
export async function askSite(page, route, body, query = {}) {
  const file = body instanceof Uint8Array ? await fileIn(page, body) : null;
  const [text, milliseconds] = await page.evaluate(
    async (request, content) => {
      const { send } = await import(new URL("transport.js", globalThis.document.querySelector("script").src));
      const start = performance.now();
      const response = await send(request.route, content, { language: "en", ...request.query });
      return [await response.text(), performance.now() - start];
    },
    { route, query },
    file ?? body,
  );
  await file?.dispose();
  return Object.defineProperty(JSON.parse(text), "milliseconds", { value: milliseconds });
}

/** For a tool: does the work with the site open in each browser in turn. */
export async function inEachBrowser(work) {
  for (const name of BROWSERS) {
    const host = await serveFolder();
    const browser = await launch(name);
    try {
      await work(name, await openSite(browser, host.url), host);
    } finally {
      await browser.close();
      host.stop();
    }
  }
}

export const jsonLines = (text) => text.split("\n").filter(Boolean).map(JSON.parse);
