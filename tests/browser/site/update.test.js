// Publishing the site again never leaves a device with parts of two builds.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { checkout, makeFolder } from "../harness.js";
import {
  askSite,
  BROWSERS,
  launch,
  openSite,
  serveFolder,
  siteFolder,
  waitForPalette,
  waitUntilKept,
} from "./hosting.js";
import { buildAndRun, shows } from "./pupil.js";

const first = fs.readdirSync(siteFolder).find((name) => name.startsWith("build-"));
const example = fs.readFileSync(path.join(checkout, "datasets/examples/first.jpg"));

/** A copy of the site, as if it were another build. */
function republished(t, build) {
  const folder = makeFolder(t);
  fs.cpSync(siteFolder, folder, { recursive: true });
  fs.renameSync(path.join(folder, first), path.join(folder, build));
  for (const file of ["index.html", "service_worker.js"].map((name) => path.join(folder, name))) {
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll(first, build));
  }
  return folder;
}

/**
 * Has the browser look for a new build, and waits until it has taken or refused it. It does so twice, since the first
 * may only join a look that the last reload began at the build before.
 */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await globalThis.navigator.serviceWorker.ready;
    const isBusy = () => registration.installing || registration.waiting || registration.active.state !== "activated";
    for (let look = 0; look < 2; look++) {
      await registration.update();
      do await new Promise((done) => setTimeout(done, 200));
      while (isBusy());
    }
  });

async function buildAfterReload(page) {
  await page.reload();
  await waitForPalette(page);
  assert.equal((await askSite(page, "read", example)).status, "ok");
  return page.$eval("script", (script) => script.src.split("/").at(-2));
}

const keptBuilds = async (page) => (await page.evaluate("caches.keys()")).map((name) => name.split("/").at(-2));

for (const name of BROWSERS) {
  test(`in ${name}`, async (t) => {
    const [host, browser] = await Promise.all([serveFolder(), launch(name)]);
    t.after(() => Promise.all([browser.close(), host.stop()]));
    const page = await openSite(browser, host.url);
    await waitUntilKept(page);
    await buildAndRun(page, "3 PRINT", "3");

    await t.test("the first visit downloads the reader once", () => {
      assert.equal(host.requests.filter(({ url }) => url.endsWith("reader.bin")).length, 1);
    });

    await t.test("an upload that is half done changes nothing", async () => {
      host.folder = republished(t, "build-half");
      fs.truncateSync(path.join(host.folder, "build-half/reader.bin"), 1000);
      await update(page);
      assert.ok(host.requests.some(({ url }) => url.endsWith("build-half/reader.bin")));
      assert.equal(await buildAfterReload(page), first);
    });

    await t.test("an open tab keeps its build, and the next visit has the new one, even offline", async () => {
      host.folder = republished(t, "build-second");
      await update(page);
      assert.ok(await page.evaluate(async (file) => (await fetch(file)).ok, `${first}/worker.js`));
      host.before = async () => false;
      assert.equal(await buildAfterReload(page), "build-second");
      await shows(page, "#text", ["3 PRINT"]);
    });

    await t.test("older builds go, and another site's cache stays", async () => {
      await page.evaluate("caches.open(new URL('inner/build-other/', location).href).then(() => {})");
      Object.assign(host, { folder: republished(t, "build-third"), before: async () => true });
      await update(page);
      assert.deepEqual((await keptBuilds(page)).sort(), ["build-other", "build-second", "build-third"]);
    });
  });
}
