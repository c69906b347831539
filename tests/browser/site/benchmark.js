// Measures the site beside `shapelang serve`. It needs the targets shapelang and benchmark-files, and the built site.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { program } from "../harness.js";
import { askSite, BROWSERS, launch, openSite, serveFolder, serveProgram, waitUntilKept } from "./hosting.js";
import { sheetWith } from "./pictures.js";

const ROUNDS = 21;

const megabytesOf = (requests) => `${(requests.reduce((sum, { sent }) => sum + sent, 0) / 1e6).toFixed(2)} MB`;
const medianOf = (times) => [...times].sort((a, b) => a - b)[times.length >> 1];

function benchmarkPictures() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "shapelang-"));
  execFileSync(path.join(path.dirname(program), "tests/benchmark-files"), [folder]);
  const pictures = ["photo.jpg", "frame.bmp"].map((file) => fs.readFileSync(path.join(folder, file)));
  fs.rmSync(folder, { recursive: true });
  return pictures;
}

/** The two take turns, so that a busy machine slows both alike. */
async function compare(title, page, server, picture, query) {
  const [site, native] = [[], []];
  let figures;
  for (let round = 0; round < ROUNDS; round++) {
    const reading = await askSite(page, "read", picture, query);
    site.push(reading.milliseconds);
    const start = performance.now();
    const theirs = await server.ask("read", picture, query);
    native.push(performance.now() - start);
    if (reading.program !== theirs.program) throw new Error(`${reading.program} is not ${theirs.program}`);
    figures = reading.figures.length;
  }
  const [ours, theirs] = [site, native].map(medianOf);
  console.log(
    `  ${title}, ${figures} figures: ${ours.toFixed(0)} ms, ${(ours / theirs).toFixed(1)} times serve's ` +
      `${theirs.toFixed(0)} ms (medians; the first took ${site[0].toFixed(0)} ms)`,
  );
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
