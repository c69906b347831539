// What is in view together on the web page, on a phone and on a small laptop.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, inView, LAPTOP, openMenu, PHONE, press, shows, tap, visit } from "./served.js";

const ROWS = 40;
const rows = (line) => Array.from({ length: ROWS }, (_, index) => line(index + 1)).join("\n");
const MACHINE = ["#play", "#stack .block:first-child", "#output li:last-child"];

async function choose(page, label, option) {
  await openMenu(page);
  await page.getByLabel(label).selectOption(option);
}

for (const [name, screen] of Object.entries({ phone: PHONE, laptop: LAPTOP })) {
  test(`on a ${name}`, async (t) => {
    const { page, url } = await visit(t, { ...screen, flags: ["--all-languages"] });

    await t.test("a long program is in view with the palette, and then with the stack and the output", async () => {
      await page.goto(`${url}#${new URLSearchParams({ program: rows((number) => `${number} PRINT`) })}`);
      await shows(page, "#board .row:last-child .start", [`${ROWS}`]);
      await tap(page, "; 7 PRINT");
      await inView(page, "#board .caret", "#palette .key", "#remove", "#play");
      await press(page, "To the end");
      await shows(page, "#output li:last-child .value", ["7"]);
      await inView(page, "#board .lit", ...MACHINE);
      await page.getByRole("slider").fill("2");
      await inView(page, "#board .row:first-child .lit", ...MACHINE);
      await assertAccessible(page);
      await page.locator("#board .lit").click();
      await inView(page, "#board .caret", "#palette .key");
    });

    await t.test("the whole of an example is in view while it runs", async () => {
      await choose(page, "Examples", "Prime numbers");
      await press(page, "To the end");
      await inView(page, "#board .tile", "#stack", "#output li:last-child", "#variables div");
    });

    await t.test("a mistake is in view with its figure and the palette", async () => {
      await page.getByRole("tab", { name: "Figures" }).click();
      await tap(page, "+");
      await press(page, "Run");
      await inView(page, "#error", "#board .faulty", "#palette .key");
    });

    await t.test("so it is in the text languages", async () => {
      await choose(page, "Programming language", "Glyph");
      const program = rows((number) => `🖨️🧎\u200d➡️${number}🧎 ✋`);
      await page.locator("#script").fill(program);
      await press(page, "comment");
      await inView(page, "#backdrop li:last-child", "#emoji button");
      await press(page, "To the end");
      await inView(page, "#stack", "#output li:last-child");
      await page.getByRole("slider").fill("1");
      await inView(page, "#backdrop li:first-child mark", "#stack .block");

      await choose(page, "Programming language", "Mango Bajito");
      await choose(page, "Examples", "Guess the number");
      await press(page, "To the end");
      await inView(page, "#backdrop mark", "#answer", "#stack");
      const { width, height } = screen.viewport;
      const size = "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]";
      assert.deepEqual(await page.evaluate(size), [width, height]);
    });
  });
}
