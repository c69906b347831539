// Making a program on the web page by keys and by text, and stepping through it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { shapelang } from "./harness.js";
import { assertAccessible, openMenu, press, shows, tap, textOf, visit } from "./served.js";

async function type(page, text) {
  await page.getByRole("tab", { name: "Text" }).click();
  await page.locator("#text").fill(text);
}

test("builds a program by clicking, runs it, and steps backwards", async (t) => {
  const { page } = await visit(t);
  await tap(page, "1 2 + 3 PRINT");
  assert.equal(await textOf(page), "12 + 3 PRINT");
  await page.getByLabel("Speed").selectOption("Rocket");
  await press(page, "Run");
  await shows(page, "#output .value", ["15"]);
  await shows(page, "#rpn li", ["12", "3", "+", "PRINT"]);
  assert.equal(await page.locator("#output img").count(), 2);
  await assertAccessible(page);

  await press(page, "Step back");
  await press(page, "Step back");
  await shows(page, "#stack .value", ["3", "12"]);
  await shows(page, "#output .value", []);
  await shows(page, "#listing .current", ["      PUSH 3"]);
  await page.getByRole("slider").fill("1");
  await shows(page, "#history li", ["121"]);
  assert.deepEqual(await page.locator("#board .lit").evaluateAll((all) => all.map((one) => one.dataset.token)), [
    "1",
    "2",
  ]);
});

test("inserts, reorders, parts, removes, undoes and redoes", async (t) => {
  const { page } = await visit(t);
  await tap(page, "5 2 * 4");
  await page.locator('#board [data-token="2"]').click();
  await press(page, "Two numbers");
  assert.equal(await textOf(page), "5 2 * 4");
  await tap(page, "+");
  await press(page, "Move the figure left");
  assert.equal(await textOf(page), "5 + 2 * 4");
  await press(page, "New row");
  assert.equal(await textOf(page), "5 +\n2 * 4");
  await page.locator('#board [data-token="4"]').dragTo(page.locator("#board .start").first());
  assert.equal(await textOf(page), "45 +\n2 *");
  await press(page, "Remove");
  assert.equal(await textOf(page), "5 +\n2 *");
  await press(page, "Undo");
  await press(page, "Undo");
  await press(page, "Redo");
  assert.equal(await textOf(page), "45 +\n2 *");
  await page.getByLabel("Plain figures").check();
  await page.getByRole("toolbar").getByRole("button", { name: "plus, filled black circle" }).click();
  assert.equal(await textOf(page), "4 + 5 +\n2 *");
});

test("works by keyboard alone", async (t) => {
  const { page } = await visit(t);
  const keys = async (names) => {
    for (const name of names.split(" ")) await page.keyboard.press(name);
  };
  const tabTo = async (selector, key = "Tab") => {
    for (let stops = 0; (await page.locator(`${selector}:focus`).count()) === 0; stops++) {
      assert.ok(stops < 25, `${selector} is out of reach`);
      await page.keyboard.press(key);
    }
  };
  await tabTo("#palette button");
  await keys("ArrowRight Enter ArrowRight Enter Home ArrowDown ArrowDown Enter Enter");
  assert.equal(await textOf(page), "12 + +");
  await tabTo("#board button", "Shift+Tab");
  await keys("Backspace Shift+ArrowLeft");
  assert.equal(await textOf(page), "1 + 2");
  await tabTo("#finish");
  await keys("Enter");
  await shows(page, "#result", ["Result: 3"]);
});

test("text shows as figures, stays text, and has its error on its figure", async (t) => {
  const { page } = await visit(t);
  await type(page, "total = 4 # <b>four</b>\ntotal PRINT\ntotal / 0");
  await press(page, "To the end");
  await shows(page, "#variables div", ["TOTAL4"]);
  await shows(page, "#output .value", ["4"]);
  assert.equal(await page.locator("#board .faulty").getAttribute("data-token"), "/");
  assert.match(await page.locator("#error").innerText(), /zero/);
  await assertAccessible(page);

  await type(page, '<img src="x">');
  await press(page, "Run");
  await page.locator('#board .faulty[data-token="<"]').waitFor();
  assert.equal(await page.locator('img[src="x"], b').count(), 0);
});

test("a long run says that it is cut, and every example runs", async (t) => {
  const { page } = await visit(t);
  await type(page, "X = 0\nFOR 1000 DO X = X + 1 END\nX PRINT");
  await press(page, "To the end");
  await shows(page, "#output .value", ["1000"]);
  assert.match(await page.locator("#cut").innerText(), /only the first 2,000/);
  for (const [index, last] of ["15", "20", "45", "1", "70", "55", "19", "24"].entries()) {
    await page.getByLabel("Examples").selectOption({ index: index + 1 });
    await press(page, "To the end");
    await shows(page, "#output li:last-child .value", [last]);
  }
  assert.equal(await page.locator("#examples option").count(), 9);
});

test("keeps the work through a reload, a link and a PDF, also with a class's token", async (t) => {
  const { page, folder, server, url } = await visit(t, { flags: ["--lan"] });
  assert.match(url, /\/[a-z2-9]{16}\/$/);
  const text = "6 * 7 + 1 PRINT # 100% & más";
  await type(page, text);
  await page.reload();
  await page.locator("#board .tile").nth(5).waitFor();
  assert.equal(await textOf(page), text);

  const download = page.waitForEvent("download");
  await press(page, "PDF");
  assert.equal(shapelang(folder, "run", await (await download).path()).stdout, "43\n");

  await press(page, "Link");
  const link = await page.locator("#link-text").inputValue();
  await type(page, "1");
  await page.goto("about:blank");
  await page.goto(link);
  await page.locator("#board .tile").nth(5).waitFor();
  assert.equal(await textOf(page), text);
  await press(page, "Undo");
  assert.equal(await textOf(page), "1");
  assert.equal((await page.request.get(new URL("/", url).href)).status(), 403);
  assert.equal(server.exitCode, null);
});

test("speaks Spanish, and fits a phone", async (t) => {
  const { page } = await visit(t, { viewport: { width: 360, height: 740 }, hasTouch: true });
  await tap(page, "1 / 0");
  await openMenu(page);
  await press(page, "Español");
  await page.getByRole("toolbar").getByRole("button", { name: "7, heptágono de color morado" }).waitFor();
  await assertAccessible(page);
  await press(page, "Al final");
  await page.getByRole("alert").getByText(/cero/).first().waitFor();
  assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360);
  await page.reload();
  await page.getByRole("heading", { name: "Tu programa" }).waitFor();
  assert.equal(await page.locator("html").getAttribute("lang"), "es");
});
