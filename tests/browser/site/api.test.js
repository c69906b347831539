// The site answers the API as `shapelang serve` does.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { checkout, makeFolder } from "../harness.js";
import { askSite, BROWSERS, launch, openSite, serveFolder, serveProgram } from "./hosting.js";
import { drawing, sheetWith, withOrientation } from "./pictures.js";

function filesBelow(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? filesBelow(file) : [file];
  });
}

/** Every language case and example that the page could be given, and some that strain a browser's stack. */
function programs() {
  const files = ["tests/lang/cases", "datasets/examples"].flatMap((folder) => filesBelow(path.join(checkout, folder)));
  const textsOf = (ending) =>
    files.filter((file) => file.endsWith(ending)).map((file) => fs.readFileSync(file, "utf8"));
  const nested = [150, 900, 100_000].map((depth) => `${"(".repeat(depth)}1${")".repeat(depth)}`);
  const scripts = (lang, texts) => texts.map((program) => ["script", JSON.stringify({ lang, program, input: ["5"] })]);
  return [
    ...[...textsOf(".shape"), ...nested, "E\u0301 = 2 ; É PRINT", "WHILE 1 DO END"].map((text) => ["run", text]),
    ...scripts("funx", [...textsOf(".funx"), ...nested, "F n { F n + 1 } F 0", `1${" + 1".repeat(20_000)}`]),
    ...scripts("glyph", textsOf(".gly")),
  ];
}

const essenceOf = ({ status, size, program, error }) => ({ status, size, program, error: error?.code });

for (const name of BROWSERS) {
  test(`in ${name}`, async (t) => {
    const [host, server, browser] = await Promise.all([serveFolder(), serveProgram(), launch(name)]);
    t.after(() => Promise.all([browser.close(), host.stop(), server.stop()]));
    const page = await openSite(browser, host.url);
    const folder = makeFolder(t);
    const sum = drawing(folder, "12 + 5 PRINT");

    await t.test("programs run as on the server, step for step", async () => {
      const all = programs();
      assert.ok(all.length > 200);
      for (const [index, [route, body]] of all.entries()) {
        const query = { language: index % 2 ? "es" : "en" };
        const [ours, theirs] = await Promise.all([askSite(page, route, body, query), server.ask(route, body, query)]);
        // Objects are smaller with 32-bit pointers, so the same limit on memory is reached some steps later.
        const compared = (run) => (theirs.error?.code === "out-of-memory" ? [run.error?.message, run.trace] : run);
        assert.deepEqual(compared(ours), compared(theirs), body.slice(0, 300));
      }
    });

    await t.test("the fixed answers and the refusals are the server's", async () => {
      for (const request of [["languages"], ["translations"], ["course"], ["run"], ["nothing"], ["script", "{"]]) {
        assert.deepEqual(await askSite(page, ...request), await server.ask(...request));
      }
      const designsOf = ({ figures }) => figures.map((design) => ({ ...design, picture: design.picture.slice(0, 20) }));
      assert.deepEqual(designsOf(await askSite(page, "alphabets")), designsOf(await server.ask("alphabets")));
    });

    await t.test("photos read as on the server, however they were saved", async () => {
      const photos = {
        "12 megapixels": await sheetWith(page, sum, { size: [4000, 3000] }),
        "on its side": withOrientation(await sheetWith(page, sum, { size: [720, 1280], share: 1, quarters: 3 }), 6),
        transparent: await sheetWith(page, sum, { type: "image/png", clear: true }),
        WebP: await sheetWith(page, sum, { type: "image/webp" }),
        "with more after its end": Buffer.concat([await sheetWith(page, sum), Buffer.alloc(999, 7)]),
      };
      for (const [kind, photo] of Object.entries(photos)) {
        const reading = await askSite(page, "read", photo);
        assert.equal(reading.program, "12 + 5 PRINT", kind);
        assert.ok(reading.figures[0].box[0] < reading.figures[4].box[0], kind);
        assert.deepEqual(essenceOf(reading), essenceOf(await server.ask("read", photo)), kind);
      }
    });

    await t.test("a file that is no whole picture is refused with its cause", async () => {
      const cut = (bytes) => bytes.subarray(0, Math.floor(bytes.length * 0.8));
      for (const [code, file] of [
        ["empty-file", Buffer.alloc(0)],
        ["not-a-picture", Buffer.from("12 + 5")],
        ["not-a-photo", Buffer.from("%PDF-1.7\n")],
        ["file-cut-off", cut(withOrientation(await sheetWith(page, sum), 1))],
        ["file-cut-off", cut(sum)],
        ["file-cut-off", cut(await sheetWith(page, sum, { type: "image/webp" }))],
        ["browser-cannot-open", Buffer.from("II*\0\x08\0\0\0")],
        ["upload-too-large", Buffer.alloc(33 * 2 ** 20)],
      ]) {
        assert.equal((await askSite(page, "read", file)).error?.code, code);
      }
      assert.equal((await askSite(page, "read", sum)).status, "ok");
    });
    assert.deepEqual(page.faults, []);
  });
}
