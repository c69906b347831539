// Measures the site beside `shapelang serve`. It needs the targets shapelang and benchmark-files, and the built site.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { program } from "../harness.js";
import { askSite, BROWSERS, fileIn, launch, openSite, serveFolder, serveProgram, waitUntilKept } from "./hosting.js";
import { sheetWith } from "./pictures.js";

const WARM_UP = 3;
const ROUNDS = 11;

const megabytesOf = (requests) => `${(requests.reduce((sum, { sent }) => sum + sent, 0) / 1e6).toFixed(2)} MB`;
const medianOf = (times) => [...times].sort((a, b) => a - b)[times.length >> 1];

function benchmarkPictures() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "shapelang-"));
  execFileSync(path.join(path.dirname(program), "tests/benchmark-files"), [folder]);
  const pictures = ["photo.jpg", "frame.bmp"].map((file) => fs.readFileSync(path.join(folder, file)));
  fs.rmSync(folder, { recursive: true });
  return pictures;
}

/** Of a process and all below it. Unlike the clock's time, it holds on a busy machine. */
function cpuMilliseconds(pid) {
  const table = fs.readdirSync("/proc").flatMap((name) => {
    try {
      const fields = fs
        .readFileSync(`/proc/${Number(name)}/stat`, "utf8")
        .split(") ")
        .at(-1)
        .split(" ")
        .map(Number);
      return [{ id: Number(name), parent: fields[1], time: 10 * (fields[11] + fields[12]) }];
    } catch {
      return []; // It is no process, or it has ended.
    }
  });
  const below = (id) =>
    table.reduce((sum, row) => sum + (row.id === id ? row.time : row.parent === id ? below(row.id) : 0), 0);
  return below(pid);
}

/** `read` gives the reading, with the `milliseconds` that it took. */
async function measure(pid, read) {
  const first = await read();
  for (let round = 0; round < WARM_UP; round++) await read();
  const before = cpuMilliseconds(pid);
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push((await read()).milliseconds);
  return { first, median: medianOf(times), cpu: (cpuMilliseconds(pid) - before) / ROUNDS };
}

async function compare(title, page, server, picture, query) {
  const file = await fileIn(page, picture);
  const site = await measure(page.browser().process().pid, () => askSite(page, "read", file, query));
  const native = await measure(server.pid, async () => {
    const start = performance.now();
    return { ...(await server.ask("read", picture, query)), milliseconds: performance.now() - start };
  });
  if (site.first.program !== native.first.program) throw new Error(`The site read ${site.first.program}`);
  const told = ({ first, median, cpu }) =>
    `${cpu.toFixed(0)} ms of CPU, median ${median.toFixed(0)} ms, first ${first.milliseconds.toFixed(0)} ms`;
  console.log(`  ${title}, ${site.first.figures.length} figures: ${(site.cpu / native.cpu).toFixed(1)} times the CPU`);
  console.log(`    the site: ${told(site)}\n    serve:    ${told(native)}`);
}

async function endlessLoop(page) {
  await page.evaluate(() => {
    let last = performance.now();
    globalThis.longestPause = 0;
    setInterval(() => {
      globalThis.longestPause = Math.max(globalThis.longestPause, performance.now() - last);
      last = performance.now();
    }, 5);
  });
  const run = await askSite(page, "run", "WHILE 1 DO END");
  const pause = await page.evaluate("longestPause");
  console.log(
    `  an endless loop: stopped after ${run.steps} steps and ${run.milliseconds.toFixed(0)} ms; ` +
      `the page's longest pause was ${pause.toFixed(0)} ms`,
  );
}

const [photo, frame] = benchmarkPictures();
for (const name of BROWSERS) {
  const [host, server, browser] = await Promise.all([serveFolder(), serveProgram(), launch(name)]);
  try {
    console.log(`\n== The static site in ${await browser.version()}`);
    let letReaderThrough;
    const held = new Promise((resolve) => (letReaderThrough = resolve));
    host.before = (file) => !file.endsWith("reader.bin") || held;
    const page = await openSite(browser, host.url);
    const { output } = await askSite(page, "run", "6 * 7 PRINT");
    console.log(`  figures run (6 * 7 = ${output}) with the reader held back, after ${megabytesOf(host.requests)}`);
    letReaderThrough(true);
    await waitUntilKept(page);
    console.log(`  the whole first visit, with no compression and no caching: ${megabytesOf(host.requests)}`);
    await compare("a 12-megapixel photo with its preview", page, server, photo, { preview: "1" });
    await compare("a 1280 x 720 frame", page, server, await sheetWith(page, frame, { share: 1 }));
    await endlessLoop(page);
  } finally {
    await Promise.all([browser.close(), host.stop(), server.stop()]);
  }
}
