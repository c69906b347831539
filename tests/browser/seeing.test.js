// Photos and the webcam on the web page.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { checkout, makeFolder, shapelang } from "./harness.js";
import { assertAccessible, photoOf, press, shows, tap, textOf, visit } from "./served.js";

const upload = (page, buffer) =>
  page.locator("#choose-file").setInputFiles({ name: "a.jpg", mimeType: "image/jpeg", buffer });

/** A 5 faded into a 6 until the reader cannot tell, wherever that is for the present weights. */
async function doubtfulPhoto(page, folder, url) {
  for (let [low, high] = [0, 1]; high - low > 0.001;) {
    const middle = (low + high) / 2;
    const data = await photoOf(page, folder, [
      ["12 + 5 PRINT", 1],
      ["12 + 6 PRINT", middle],
    ]);
    const { warnings, figures } = await (await page.request.post(`${url}api/read`, { data })).json();
    const rival = figures[3].alternatives.find(({ token }) => /^\d$/.test(token));
    if (warnings.length === 1 && rival) return { data, rival: rival.token };
    [low, high] = figures[3].token === "5" ? [middle, high] : [low, middle];
  }
  assert.fail("no blend was in doubt");
}

test("a doubtful photo does not run until one tap has corrected it", async (t) => {
  const { page, folder, url } = await visit(t);
  const { data, rival } = await doubtfulPhoto(page, folder, url);
  await upload(page, data);
  await page.locator("#photo .box.doubtful").waitFor();
  await assertAccessible(page);
  await page.reload();
  await page.locator("#photo .box.doubtful").waitFor();
  assert.equal(await page.locator("#play").getAttribute("aria-disabled"), "true");

  await page.locator(`#doubts [data-token="${rival}"]`).click();
  await press(page, "To the end");
  await shows(page, "#output .value", [String(12 + Number(rival))]);
  await shows(page, "#photo .box.lit", ["PRINT"]);

  await page.locator("#photo .box").nth(2).click();
  await press(page, "Another…");
  await tap(page, "*");
  assert.equal(await textOf(page), `12 * ${rival} PRINT`);
  assert.deepEqual(fs.readdirSync(folder), ["layer.png"]);
});

test("shows whole numbers and crossed-out marks, and takes any figure for a doubt", async (t) => {
  const { page, folder } = await visit(t);
  // The reading is made up, so that it does not depend on the weights.
  await page.route("**/api/read?*", async (route) => {
    const data = await photoOf(page, folder, [["9 + 1 PRINT 4", 1]]);
    const reading = await (await route.fetch({ postData: data })).json();
    const boxAt = (place) => [260 + 135 * place, 280, 100, 100];
    const figures = ["120", "5", "?", "30", "PRINT"].map((token, place) => {
      return { token, row: 0, apart: false, box: boxAt(place), alternatives: [] };
    });
    const warnings = [{ figure: 2, code: "unreadable-mark", message: "", advice: "" }];
    const ignored = [{ box: boxAt(5), reason: "crossed-out" }];
    await route.fulfill({ json: { ...reading, status: "unsure", figures, warnings, ignored } });
  });
  await upload(page, Buffer.from("photo"));
  await shows(page, "#photo .box.ignored", ["crossed out"]);
  const write = async (text) => {
    await page.locator("#written").fill(text);
    await page.keyboard.press("Enter");
  };
  await press(page, "Another…");
  await assertAccessible(page);
  await write("O");
  assert.equal(await textOf(page), "1205 ? 30 PRINT");
  await write("≥");
  assert.equal(await textOf(page), "1205 >= 30 PRINT");
  await press(page, "Step forward");
  await shows(page, "#photo .box.lit", ["120", "5"]);
  await press(page, "Step forward");
  await shows(page, "#photo .box.lit", ["30"]);

  for (const [text, program] of [
    ["w", "1205 >= W PRINT"],
    ["def", "1205 >= DEF PRINT"],
    ["2000", "1205 >= 2000 PRINT"],
  ]) {
    await page.locator("#photo button.box").nth(3).click();
    await press(page, "Another…");
    await write(text);
    assert.equal(await textOf(page), program);
  }
  assert.equal(await page.locator('#palette [data-token="<="], #palette [data-token=">="]').count(), 2);
  assert.equal(await page.locator('#palette [data-token="W"]').count(), 0);
});

test("takes a photo that is pasted or dropped, and keeps the program when a file is none", async (t) => {
  const { page, folder } = await visit(t);
  const file = path.join(checkout, "datasets/examples/first.jpg");
  const hand = (kind, bytes) =>
    page.evaluate(
      ([name, base64]) => {
        const { ClipboardEvent, DataTransfer, DragEvent, document } = globalThis;
        const data = new DataTransfer();
        data.items.add(new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], "a.jpg"));
        const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
        document.body.dispatchEvent(
          name === "paste" ? new ClipboardEvent(name, options) : new DragEvent(name, options),
        );
      },
      [kind, bytes.toString("base64")],
    );
  await hand("paste", fs.readFileSync(file));
  await page.locator("#photo .box").first().waitFor();
  assert.equal(`${await textOf(page)}\n`, shapelang(folder, "read", file).stdout);
  await hand("drop", await photoOf(page, folder, [["9 - 4", 1]]));
  await shows(page, "#photo .box", ["9", "-", "4"]);
  await upload(page, Buffer.from("no picture"));
  await page
    .getByRole("alert")
    .getByText(/picture/)
    .waitFor();
  assert.equal(await textOf(page), "9 - 4");
});

test("the webcam runs each program that lies under it", async (t) => {
  const clip = path.join(makeFolder(t), "clip.mjpeg");
  const browserFlags = [
    "--use-fake-ui-for-media-stream",
    "--use-fake-device-for-media-stream",
    `--use-file-for-fake-video-capture=${clip}`,
  ];
  const { page, folder } = await visit(t, { browserFlags });
  const scenes = [await photoOf(page, folder, [["6 * 7 PRINT", 1]]), await photoOf(page, folder, [["9 - 4 PRINT", 1]])];
  fs.writeFileSync(clip, Buffer.concat(scenes.flatMap((scene) => Array(120).fill(scene))));
  await page.reload();
  await page.getByLabel("Speed").selectOption("Rocket");
  await page.getByRole("tab", { name: "Camera" }).click();
  await press(page, "Start the camera");
  await shows(page, "#output .value", ["42"]);
  await shows(page, "#camera .box.lit", ["PRINT"]);
  await shows(page, "#output .value", ["5"]);
  await page.getByRole("tab", { name: "Photo" }).click();
  await shows(page, "#photo .box", ["9", "-", "4", "PRINT"]);
  assert.equal(await page.evaluate("document.querySelector('video').srcObject.active"), false);
});
