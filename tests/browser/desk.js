// A running desk, its page, and pupils' work to bring to it.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import readline from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { checkout, defer, openBrowser, program, shapelang } from "./harness.js";

export const example = path.join(checkout, "datasets/worksheets");
const DOTS_PER_INCH = 200;

/** Starts a desk on `folder/desk`. */
export async function startDesk(test, folder, ...flags) {
  const words = ["desk", path.join(folder, "desk"), "--no-browser", "--port", "0", ...flags];
  const server = spawn(program, words, { stdio: ["ignore", "pipe", "ignore"], env: { ...process.env, LC_ALL: "C" } });
  const ended = once(server, "exit");
  defer(test, () => server.kill());
  const [url] = await once(readline.createInterface(server.stdout), "line");
  const ask = (route, query = {}, body = undefined) =>
    fetch(`${url}api/${route}?${new URLSearchParams(query)}`, body === undefined ? {} : { method: "POST", body });
  const call = async (...request) => {
    const response = await ask(...request);
    assert.ok(response.ok, response.ok ? "" : await response.text());
    return response.json();
  };
  return { server, ended, url, ask, call };
}

/** Any script error, or any request elsewhere, fails the test. */
export async function openPage(test, browserFlags = [], pageOptions = {}) {
  const viewport = { width: 1366, height: 768 };
  const { page, faults } = await openBrowser(test, browserFlags, { locale: "en-GB", viewport, ...pageOptions });
  const isExpected = (fault) => /^http:\/\/127\.0\.0\.1:|^Failed to load resource/.test(fault);
  test.after(() =>
    assert.deepEqual(
      faults.filter((fault) => !isExpected(fault)),
      [],
    ),
  );
  return page;
}

/** Gives the first value of `look` that is truthy. */
export async function until(look) {
  for (let tries = 0; tries < 2400; tries++) {
    const found = await look();
    if (found) return found;
    await sleep(50);
  }
  assert.fail(`it never came true: ${look}`);
}

/** The example's class and worksheet, as plain files. Gives the worksheet's folder. */
export function layOutExample(folder) {
  const sheet = path.join(folder, "desk/5B/loops");
  fs.mkdirSync(sheet, { recursive: true });
  fs.copyFileSync(path.join(example, "class.csv"), path.join(sheet, "../class.csv"));
  fs.copyFileSync(path.join(example, "loops.toml"), path.join(sheet, "worksheet.toml"));
  return sheet;
}

/** What names the only worksheet to the server. */
export const onlySheet = async (desk) => ({ worksheet: (await desk.call("classes")).classes[0].worksheets[0].id });

/** Its summary, once no scan is left to read. */
export const whenRead = (desk, query) =>
  until(async () => {
    const summary = await desk.call("worksheet", query);
    assert.equal(summary.trouble, undefined);
    return summary.unread_files === 0 && summary;
  });

/** Runs `grade` in a worksheet's folder, and gives its answers. */
export function grade(sheet, ...words) {
  const reply = shapelang(sheet, "grade", "worksheet.toml", "--roster", "../class.csv", "--json", ...words);
  assert.ok(reply.status === 0 || reply.status === 3, reply.stderr);
  return reply.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** As from a file manager. */
export async function drop(page, files) {
  const contents = files.map((file) => [path.basename(file), fs.readFileSync(file, "base64")]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new globalThis.DataTransfer();
    for (const [name, base64] of all) {
      transfer.items.add(new globalThis.File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    }
    return transfer;
  }, contents);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

/**
 * Page `number` of a PDF as a JPEG, with printed figures on it. A drawing is [program, x, y], and a blot is
 * [x, y, width, height], in millimetres.
 */
export async function filledIn(page, folder, pdf, number, drawings, blots = []) {
  const options = ["-jpeg", "-r", DOTS_PER_INCH, "-f", number, "-l", number].map(String);
  const paper = execFileSync("pdftoppm", [...options, pdf], { maxBuffer: 1 << 26 }).toString("base64");
  const layers = drawings.map(([text, x, y]) => {
    assert.equal(shapelang(folder, "draw", "-e", text, "--as-is", "-o", "layer.png").status, 0);
    return [fs.readFileSync(path.join(folder, "layer.png"), "base64"), x, y];
  });
  const url = await page.evaluate(
    async (given) => {
      const load = async (base64) => {
        const image = Object.assign(new globalThis.Image(), { src: `data:image/png;base64,${base64}` });
        await image.decode();
        return image;
      };
      const sheet = await load(given.paper);
      const { width, height } = sheet;
      const canvas = Object.assign(globalThis.document.createElement("canvas"), { width, height });
      const context = canvas.getContext("2d");
      context.drawImage(sheet, 0, 0);
      context.scale(given.scale, given.scale);
      context.globalCompositeOperation = "multiply";
      for (const [base64, x, y] of given.layers) {
        const image = await load(base64);
        context.drawImage(image, x, y, (22 * image.width) / image.height, 22);
      }
      for (const blot of given.blots) context.fillRect(...blot);
      return canvas.toDataURL("image/jpeg");
    },
    { paper, layers, blots, scale: DOTS_PER_INCH / 25.4 },
  );
  return Buffer.from(url.split(",")[1], "base64");
}
