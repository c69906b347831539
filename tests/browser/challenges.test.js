// The challenges on the pupils' page, and a teacher's link to them.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { layOutExample, startDesk } from "./desk.js";
import { makeFolder, shapelang } from "./harness.js";
import { assertAccessible, inView, LAPTOP, PHONE, photoOf, press, shows, tap, textOf, visit } from "./served.js";

const MARKUP = "<img src=x onerror=alert(1)> & {0}";
const SPEC = `title = "${MARKUP}"
[[exercise]]
prompt = "<b>Double</b> Z."
solution = "Z * 2 PRINT"
[[exercise.case]]
Z = 4
[[exercise.case]]
Z = 5
`;

async function choose(page, challenge) {
  await page.locator("#challenges:has(svg)").click();
  await page.locator(`[data-challenge="${challenge}"]`).click();
  await page.locator("#challenge-title:focus").waitFor();
}

async function checkSays(page, words) {
  await page.locator("#check").click();
  await page.locator("#challenge-verdict").getByText(words).waitFor();
}

async function stars(page) {
  await page.locator("#challenges:has(svg)").click();
  await page.locator("#challenge-map[open]").waitFor();
  const solved = await page.$$eval("#challenge-map .solved", (all) => all.map((one) => one.dataset.challenge));
  await page.keyboard.press("Escape");
  return solved;
}

const keys = (page) => page.locator("#palette [data-token]").evaluateAll((all) => all.map((key) => key.dataset.token));

function linkTo(folder, url) {
  fs.writeFileSync(path.join(folder, "own.toml"), SPEC);
  return shapelang(folder, "worksheet", "own.toml", "--link", url).stdout.trim();
}

test("a challenge is tried, mended and kept, beside the pupil's own program", async (t) => {
  const { page } = await visit(t);
  await tap(page, "4 2");
  await choose(page, "1-sums 5");
  assert.deepEqual(await keys(page), ["4", "+", "-", "*", "PRINT"]);
  await page.getByLabel("All figures").check();
  assert.ok((await keys(page)).includes("WHILE"));

  await choose(page, "2-letters 1");
  await tap(page, "1 0 PRINT");
  await checkSays(page, "With N = 12: It prints 10 and should print 13.");
  await assertAccessible(page);
  await page.locator("#clear").click();
  await shows(page, "#challenge-verdict", [""]);
  await tap(page, "N + 1 PRINT");
  await press(page, "To the end");
  await shows(page, "#output .value", ["13"]);
  await checkSays(page, "You win a star");
  await press(page, "Next");
  await page.getByText("A hall has A rows").waitFor();
  await tap(page, "A +");
  await checkSays(page, "It gets stuck.");
  await page.locator("#board .faulty").waitFor();

  await page.locator("#language").click();
  await page.getByText("Una sala tiene A filas").waitFor();
  await page.reload();
  await page.getByText("Una sala tiene A filas").waitFor();
  assert.equal(await textOf(page), "A +");
  assert.deepEqual(await stars(page), ["2-letters 1"]);
  await press(page, "Salir del reto");
  assert.equal(await textOf(page), "42");

  await page.locator("#challenges").click();
  await page.locator("#challenge-map[open]").waitFor();
  await assertAccessible(page);
  page.once("dialog", (question) => question.accept());
  await page.locator("#challenge-erase").click();
  await shows(page, "#challenge-map .solved", []);
});

test("the longest goal, the program, the palette and Check are in view together", async (t) => {
  const { page } = await visit(t, { ...PHONE, locale: "es" });
  await choose(page, "4-conditions 5");
  await tap(page, "N PRINT");
  await checkSays(page, "Todavía no.");
  for (const { viewport } of [PHONE, LAPTOP]) {
    await page.setViewportSize(viewport);
    await inView(page, "#challenge-goal", "#challenge-verdict", "#board .tile", "#palette .key", "#check", "#play");
  }
});

test("an answer on paper is checked only once its doubts are settled", async (t) => {
  const { page, folder } = await visit(t);
  const buffer = await photoOf(page, folder, [["8 + 5 PRINT", 1]]);
  await page.route("**/api/read*", async (route) => {
    const reading = await (await page.request.post(route.request().url(), { data: buffer })).json();
    const warnings = [{ code: "close-call", message: "", advice: "", figure: 2 }];
    await route.fulfill({ json: { ...reading, status: "unsure", warnings } });
  });
  let checks = 0;
  page.on("request", (request) => (checks += Number(request.url().includes("api/check"))));
  const upload = async () => {
    await page.locator("#choose-file").setInputFiles({ name: "a.jpg", mimeType: "image/jpeg", buffer });
    await page.locator("#photo .box.doubtful").waitFor();
  };
  await choose(page, "1-sums 2");
  await upload();
  await checkSays(page, "First answer the questions");
  await page.reload();
  await checkSays(page, "Make a program first");
  assert.equal(checks, 1);

  await upload();
  await page.locator('#doubts [data-token="5"]').click();
  await checkSays(page, "You win a star");
});

test("an answer under the webcam runs with the given numbers, and is checked", async (t) => {
  const clip = path.join(makeFolder(t), "clip.mjpeg");
  const fakes = ["ui-for-media-stream", "device-for-media-stream"].map((name) => `--use-fake-${name}`);
  const { page, folder } = await visit(t, { browserFlags: [...fakes, `--use-file-for-fake-video-capture=${clip}`] });
  fs.writeFileSync(clip, Buffer.concat(Array(30).fill(await photoOf(page, folder, [["A * B PRINT", 1]]))));
  await page.reload();
  await choose(page, "2-letters 2");
  await page.getByRole("tab", { name: "Camera" }).click();
  await press(page, "Start the camera");
  await shows(page, "#output .value", ["12"]);
  await checkSays(page, "You win a star");
});

test("damaged entries cost only themselves, and full or blocked storage only the keeping", async (t) => {
  const { page } = await visit(t);
  const stored = {
    "shapelang challenges 1 solved 1-sums 3": "yes",
    "shapelang challenges 1 solved 1-sums 4": "\u0000{",
    "shapelang challenges 1 link link-1": "{",
    "shapelang challenges 1 link link-2": '{"link": "1.5.abc"}',
    "shapelang challenges 2 solved 1-sums 5": "yes",
  };
  await page.evaluate((entries) => {
    Object.assign(globalThis.localStorage, entries);
    globalThis.sessionStorage.setItem("shapelang challenges 1 open", '{"id": "1-sums", "number": 9}');
  }, stored);
  await page.reload();
  assert.deepEqual(await stars(page), ["1-sums 3"]);

  const solveFirst = async () => {
    await choose(page, "1-sums 1");
    await tap(page, "7 PRINT");
    await checkSays(page, "You win a star");
    await page.locator("#challenge").getByText("cannot save just now").waitFor();
  };
  await page.evaluate(() => {
    for (let size = 1 << 23, count = 0; size >= 1; ) {
      try {
        globalThis.localStorage.setItem(`filler ${count++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await solveFirst();
  assert.deepEqual(await stars(page), ["1-sums 1", "1-sums 3"]);
  assert.equal(await page.evaluate("localStorage['shapelang challenges 2 solved 1-sums 5']"), "yes");

  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(globalThis, name, { get: () => structuredClone(() => {}) });
  });
  await page.reload();
  await solveFirst();
  assert.deepEqual(await stars(page), ["1-sums 1"]);
});

test("a teacher's link opens as text, stays on the device, and says what is wrong with it", async (t) => {
  const { page, folder, url } = await visit(t);
  const link = linkTo(folder, url);
  for (const [broken, words] of [
    [link.slice(0, -20), "The end of this link is missing."],
    [`${link.slice(0, -20)}!${link.slice(-19)}`, "This link was damaged"],
    [link.replace("=1.", "=2."), "needs a newer Shapelang"],
    [`${url}#challenges=1.1500000.${"A".repeat(1_500_008)}`, "too long to be a worksheet"],
  ]) {
    await page.goto(broken);
    await page.getByRole("alert").getByText(words).waitFor();
  }
  await page.goto("about:blank");
  await page.goto(link);
  await shows(page, "#challenge-map .linked bdi", [MARKUP]);
  await page.keyboard.press("Enter");
  await shows(page, "#challenge-goal", ["<b>Double</b> Z."]);
  await tap(page, "Z + Z PRINT");
  await page.reload();
  await checkSays(page, "all the stars");
  await press(page, "Next");
  await page.locator("#challenge-map .linked.complete").waitFor();
  page.once("dialog", (question) => question.accept());
  await press(page, `Take “${MARKUP}” off this list`);
  await shows(page, "#challenge-map .linked", []);
});

test("the desk makes the command's link, and remembers the address", async (t) => {
  const folder = makeFolder(t);
  const sheet = layOutExample(folder);
  const { page, url } = await visit(t);
  const desk = await startDesk(t, folder);
  // On a page of its own, where a request to the desk is no request elsewhere.
  const teacher = await page.context().browser().newPage({ locale: "en-GB" });
  await teacher.goto(desk.url);
  await teacher.locator(".sheets .title").click();
  await teacher.getByRole("link", { name: "Share as a link" }).click();
  await teacher.getByLabel("Address of the pupils' page").fill("our site");
  await press(teacher, "Make the link");
  await teacher.getByRole("alert").getByText("not the address of a web page").waitFor();
  await teacher.getByLabel("Address of the pupils' page").fill(url);
  await press(teacher, "Make the link");
  await teacher.getByText("works on this computer only").waitFor();
  await teacher.reload();
  await teacher.getByRole("img", { name: "QR code of the link" }).waitFor();
  await assertAccessible(teacher);
  const link = await teacher.locator("[name=link]").inputValue();
  assert.equal(link, shapelang(sheet, "worksheet", "worksheet.toml", "--link", url).stdout.trim());
  await page.goto(link);
  await page.locator("#challenge-map .linked").waitFor();
});
