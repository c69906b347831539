// Photos and the webcam on the web page.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { checkout, makeFolder, shapelang } from "./harness.js";
import {
  assertAccessible,
  centreOf,
  inView,
  PHONE,
  photoOf,
  press,
  settlesOn,
  shows,
  tap,
  textOf,
  visit,
} from "./served.js";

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

/** Shows a made-up reading. A row is its tokens, with `_` for a gap, and `place` lays them out. */
async function uploadMadeUp(page, rows, place, changes = {}) {
  const figures = rows.flatMap((tokens, row) =>
    tokens.split(" ").flatMap((token, column, all) => {
      const box = [...place(column, row), 30, 30];
      const alternatives = [{ token: "1" }];
      return token === "_" ? [] : { token, row, box, apart: all[column - 1] === "_", glyph: null, alternatives };
    }),
  );
  const preview = await page.evaluate(() => globalThis.document.createElement("canvas").toDataURL());
  const json = { status: "ok", size: [1280, 720], figures, warnings: [], ignored: [], preview, ...changes };
  await page.route("**/api/read?*", (route) => route.fulfill({ json }), { times: 1 });
  await upload(page, Buffer.from("photo"));
  await settlesOn(page, () => page.locator("#photo button").count(), figures.length);
}

const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;

test("on a phone", async (t) => {
  const { page } = await visit(t, PHONE);
  const upright = (column, row) => [500 + 36 * column, 300 + 50 * row];

  await t.test("the photo is cropped, its targets suit a finger, and no label covers a figure", async () => {
    // The second page has no room between its rows, and is too wide for the screen.
    for (const [rows, pitch, labels] of [
      [["9 + 8 PRINT", "7 * 6 PRINT"], 50, 8],
      [Array(3).fill("1 + 2 + 3 + 4 + 5 + 6 PRINT"), 32, 24],
    ]) {
      await uploadMadeUp(page, rows, (column, row) => [500 + 36 * column, 300 + pitch * row]);
      const [[crop], [whole]] = [await boxesOf(page, "#photo-crop"), await boxesOf(page, "#photo-picture")];
      assert.ok(crop.width < 0.4 * whole.width && crop.height < 0.2 * whole.height);
      const targets = await boxesOf(page, "#photo button");
      assert.ok(targets.every(({ width, height }) => width >= 43.9 && height >= 43.9));
      const centres = targets.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]);
      assert.ok(
        centres[1][0] - centres[0][0] >= 43.9 && centres[targets.length / rows.length][1] - centres[0][1] >= 43.9,
      );
      const [frames, shown] = [await boxesOf(page, "#photo i"), await boxesOf(page, "#photo span:not([hidden])")];
      assert.ok(shown.length >= labels, `${shown.length} labels`);
      for (const label of shown) assert.equal([...frames, ...shown].filter((other) => overlap(label, other)).length, 1);
    }
    await press(page, "To the end");
    await inView(page, "#photo button", "#photo .lit", "#stack .block", "#output li");
    await press(page, "Edit");
    await press(page, "Whole photo");
    await inView(page, "#photo-picture");
  });

  await t.test("a doubt's number is on its figure, and a plain figure's choices are plain", async () => {
    const warnings = [7, 11].map((figure) => ({ figure, code: "close-call", message: "", advice: "" }));
    await uploadMadeUp(page, ["9 + 9 + 9 + 9 0 + 9 + 0"], upright, { status: "unsure", warnings });
    await shows(page, "#doubts strong", ["What is figure 8?"]);
    await shows(page, "#photo .doubtful", ["#8", "#12"]);
    await inView(page, "#photo .asked", "#photo .asked span", "#doubts button");
    await assertAccessible(page);
    await page.getByRole("button", { name: "1, filled purple circle" }).click();
    await shows(page, "#doubts strong", ["What is figure 12?"]);
    await inView(page, "#photo .asked span");
    await page.getByRole("tab", { name: "Figures" }).click();
    assert.equal(await page.locator("#board .doubtful").getAttribute("data-number"), "12");

    // The pupil's own choice of alphabet does not change what is on the paper.
    await page.getByLabel("Plain figures").uncheck();
    await page.locator("#doubts").getByRole("button", { name: "0, hollow purple circle" }).waitFor();
    await press(page, "Another…");
    await page.getByRole("toolbar").getByRole("button", { name: "plus, filled black circle" }).click();
    assert.equal(await textOf(page), "9 + 9 + 9 + 91 + 9 + +");
  });

  await t.test("a missed figure is added where it is tapped, however the page is turned", async () => {
    const turned = (column, row) => [500 + 50 * row, 500 - 36 * column];
    const mirrored = (column, row) => [800 - 36 * column, 300 + 50 * row];
    for (const place of [upright, turned, mirrored]) {
      await uploadMadeUp(page, ["9 _ 4", "2 PRINT"], place);
      const frame = (index) => centreOf(page.locator("#photo button").nth(index));
      const [nine, four] = [await frame(0), await frame(1)];
      await page.touchscreen.tap((nine.x + four.x) / 2, (nine.y + four.y) / 2);
      await inView(page, "#photo .spot", "#palette .key");
      await tap(page, "-");
      assert.equal(await textOf(page), "9 - 4\n2 PRINT");

      await press(page, "Add a figure");
      // The palette's going resizes the photo, which is drawn and scrolled again in the next frame.
      for (let frames = 0; frames < 2; frames++)
        await page.evaluate(() => new Promise(globalThis.requestAnimationFrame));
      await page
        .locator("#photo button")
        .nth(3)
        .evaluate((one) => one.scrollIntoView({ block: "center", inline: "center" }));
      const [above, last] = [await frame(0), await frame(3)];
      await page.touchscreen.tap(2 * last.x - above.x, 2 * last.y - above.y);
      await tap(page, "7");
      assert.equal(await textOf(page), "9 - 4\n2 PRINT\n7");
      await shows(page, "#photo button", ["9", "-", "4", "2", "PRINT", "7"]);
    }
  });

  await t.test("a mark that was left out can be made a figure, and a tap by mistake changes nothing", async () => {
    const ignored = [{ box: [...upright(1, 0), 30, 30], reason: "crossed-out" }];
    await uploadMadeUp(page, ["9 _ 4"], upright, { ignored });
    await page.locator("#photo .ignored").click();
    await assertAccessible(page);
    await press(page, "Cancel");
    assert.equal(await textOf(page), "9 4");
    await page.locator("#photo .ignored").click();
    await tap(page, "0");
    assert.equal(await textOf(page), "904");
    await shows(page, "#photo .box", ["9", "0", "4"]);

    // Only the photo's program is shown in the photo's alphabet.
    assert.ok(await page.locator("#plain").isChecked());
    await press(page, "Start again");
    assert.ok(!(await page.locator("#plain").isChecked()));
  });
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
