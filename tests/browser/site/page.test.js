// The site as a pupil uses it, from a plain static server.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { checkout, makeFolder, shapelang } from "../harness.js";
import { BROWSERS, launch, openSite, serveFolder, waitForPalette, waitUntilKept } from "./hosting.js";
import { drawing, sheetWith } from "./pictures.js";
import { buildAndRun, click, shows, tap, type, upload } from "./pupil.js";

const example = path.join(checkout, "datasets/examples/first.jpg");

async function readsTheExample(page) {
  await upload(page, example);
  await shows(page, "#text", [shapelang(".", "read", example).stdout.trim()]);
}

/** Firefox's fake webcam can show no picture, so there a canvas stands in for it, once the fake one has been tried. */
async function filmCanvas(page, jpeg) {
  await page.evaluate(async (base64) => {
    const image = Object.assign(new globalThis.Image(), { src: `data:image/jpeg;base64,${base64}` });
    await image.decode();
    const canvas = Object.assign(globalThis.document.createElement("canvas"), { width: 1280, height: 720 });
    setInterval(() => canvas.getContext("2d").drawImage(image, 0, 0), 50);
    const { mediaDevices } = globalThis.navigator;
    const fake = mediaDevices.getUserMedia.bind(mediaDevices);
    mediaDevices.getUserMedia = async (wishes) => {
      for (const track of (await fake(wishes)).getTracks()) track.stop();
      return canvas.captureStream();
    };
  }, jpeg.toString("base64"));
}

for (const name of BROWSERS) {
  test(`in ${name}`, async (t) => {
    const folder = makeFolder(t);
    const clip = path.join(folder, "clip.mjpeg");
    const [host, browser] = await Promise.all([serveFolder(), launch(name, clip)]);
    t.after(() => Promise.all([browser.close(), host.stop()]));
    let letReaderThrough;
    const held = new Promise((resolve) => (letReaderThrough = resolve));
    host.before = (file) => !file.endsWith("reader.bin") || held;
    const page = await openSite(browser, host.url);

    await t.test("figures build and run before the reader has loaded", () => buildAndRun(page, "1 2 + 3 PRINT", "15"));

    await t.test("a failed download of the reader is told, and tried again", async () => {
      await upload(page, example);
      await shows(page, "#photo-status", [/Reading/]);
      letReaderThrough(false);
      await shows(page, "#trouble-words", [/could not be downloaded/]);
      host.before = async () => true;
      await readsTheExample(page);
      await page.waitForFunction("document.querySelector('#photo img').naturalWidth > 0");
    });

    await t.test("a file that is no picture leaves the program as it was", async () => {
      await buildAndRun(page, "9 - 4 PRINT", "5");
      await upload(page, path.join(checkout, "LICENSE"));
      await shows(page, "#trouble-words", [/not a picture/]);
      await shows(page, "#text", ["9 - 4 PRINT"]);
    });

    await t.test("the webcam runs the program under it", async () => {
      const scene = await sheetWith(page, drawing(folder, "6 * 7 PRINT"));
      fs.writeFileSync(clip, Buffer.concat(Array(30).fill(scene)));
      if (name === "firefox") await filmCanvas(page, scene);
      await click(page, "#tab-camera", "#watch");
      await shows(page, "#output .value", ["42"]);
      await click(page, "#watch");
    });

    await t.test("an endless loop ends in an error", async () => {
      await type(page, "WHILE 1 DO END");
      await click(page, "#finish");
      await shows(page, "body", [/10,?000,?000 steps/]);
    });

    await t.test("the browser prints one page, which reads back as the program", async () => {
      const text = "A = 12\nWHILE A >= 9 DO A = ( A - 1 ) PRINT END";
      await type(page, text);
      await page.evaluate("window.print = () => (document.title = 'printing')");
      await click(page, "#print");
      await shows(page, "title", ["printing"]);
      await page.pdf({ path: path.join(folder, "printed.pdf"), preferCSSPageSize: true });
      assert.match(execFileSync("pdfinfo", ["printed.pdf"], { cwd: folder, encoding: "utf8" }), /Pages: +1\n/);
      assert.equal(shapelang(folder, "read", "printed.pdf").stdout.trim(), text);
    });

    await t.test("it can go on a home screen", async () => {
      const address = await page.$eval("link[rel=manifest]", (link) => link.href);
      const manifest = await (await fetch(address)).json();
      assert.equal(new URL(manifest.start_url, address).href, host.url);
      for (const { src, sizes } of manifest.icons) {
        const png = Buffer.from(await (await fetch(new URL(src, address))).arrayBuffer());
        assert.equal(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, sizes);
      }
      if (name !== "chromium") return;
      const { installabilityErrors } = await (await page.createCDPSession()).send("Page.getInstallabilityErrors");
      assert.deepEqual(installabilityErrors, []);
    });

    await t.test("no request carried anything", () => {
      assert.ok(host.requests.length > 10);
      const carries = ({ method, url, received }) => method !== "GET" || url.includes("?") || received > 0;
      assert.deepEqual(host.requests.filter(carries), []);
    });

    await t.test("with the server stopped, a reload keeps the work, and photos and challenges work", async () => {
      await page.reload();
      await waitForPalette(page);
      await waitUntilKept(page);
      await buildAndRun(page, "8 * 8 PRINT", "64");
      host.stop();
      await page.reload();
      await shows(page, "#text", ["8 * 8 PRINT"]);
      await readsTheExample(page);

      await click(page, "#challenges", '[data-challenge="1-sums 1"]');
      await tap(page, "7 PRINT");
      await click(page, "#check");
      await page.waitForSelector("#challenge-verdict.correct");
    });
    assert.deepEqual(page.faults, []);
  });
}
