// The board of the web page: its blocks, and dragging and typing figures onto it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, centreOf, PHONE, press, settlesOn, shows, textOf, visit } from "./served.js";

const key = (page, token) => page.locator(`#palette [data-token="${token}"]`);
const tile = (page, token) => page.locator(`#board [data-token="${token}"]`);
const hasText = (page, text) => settlesOn(page, () => textOf(page), text);

async function besideLeft(locator) {
  const { x, y, height } = await locator.boundingBox();
  return { x: x + 4, y: y + height / 2 };
}

/** A finger, with its own clock, so that a busy machine does not turn a swipe into a rest. */
async function fingerOn(page) {
  const device = await page.context().newCDPSession(page);
  return async (from, to, restSeconds = 0) => {
    // A gesture lies in the past, and the page gives any time before its own start as zero.
    await page.waitForTimeout(Math.max(0, 2500 - (await page.evaluate("performance.now()"))));
    const start = Date.now() / 1000 - 2;
    const touch = (type, touchPoints, seconds) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: start + seconds });
    await touch("touchStart", [from], 0);
    for (const share of [0.25, 0.5, 0.75, 1]) {
      const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
      await touch("touchMove", [point], restSeconds + share / 10);
    }
    await touch("touchEnd", [], restSeconds + 1);
  };
}

const INDENTED = [
  "FOR 3 DO\n  IF X DO\n    1\n  ELIF Y DO\n    2\n  ELSE\n    3\n  END\nEND\n4",
  "IF X DO\n  1\nEND\nELSE DO\n  2\nEND\n3",
  "IF X DO\n  IF Y DO 1 END\nELSE\n  2\nEND",
  "IF X DO\n  1\nELSE\n  IF Y DO\n    2\n  END\nEND",
  "IF ( X + 1 ) > 2 (\n  1 )\nELSE IF X (\n  2\n) ELSE (\n  3\n)\n4",
  "IF X DO\n  IF Y ( 1 )\n  ELSE ( 2 )\n  3\nEND",
  "DEF F ( N ) DO\n  N\nEND\nWHILE F ( 2 ) (\n  1\n)",
  "X = ( 1 +\n2 )\nX",
  "END )\nELSE\nWHILE X DO\n  1\n  ",
];

test("with a mouse and a keyboard", async (t) => {
  const { page } = await visit(t);

  await t.test("each kind of block is indented, whole or not", async () => {
    const indent = async (text) => {
      const { blocksOf, nestingOf } = await import("./blocks.js");
      const lines = text.split("\n").map((line) => line.trim());
      const rows = lines.map((line) => (line.match(/\S+/g) ?? []).map((token) => ({ token })));
      return nestingOf(rows, blocksOf(rows)).map(({ depth }, row) => "  ".repeat(depth) + lines[row]);
    };
    for (const text of INDENTED) assert.deepEqual(await page.evaluate(indent, text), text.split("\n"));
  });

  await t.test("figures are typed on the board, and its blocks are indented and bracketed", async () => {
    await page.keyboard.type("for 2 do\nif 12>=3 do 4 5^2 prinx");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("t end\nend");
    assert.equal(await textOf(page), "FOR 2 DO\nIF 12 >= 3 DO 4 5 ** 2 PRINT END\nEND");
    const [head, body, end] = await page
      .locator("#board .start + .tile")
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().x));
    assert.ok(body > head + 15 && end === head);
    assert.equal(await page.locator('#board .bracket[data-block="FOR"]:visible').count(), 3);
    assert.equal(await page.locator('#board .tile[data-block="IF"]').count(), 12);
    await page.getByRole("button", { name: "Start of row 2, inside 1 block" }).waitFor();
    await page.keyboard.press("Control+z");
    assert.equal(await textOf(page), "FOR 2 DO\nIF 12 >= 3 DO 4 5 ** 2 PRINT END\n");
    await page.keyboard.press("Control+y");
    await press(page, "To the end");
    await shows(page, "#output .value", ["25", "25"]);
    await assertAccessible(page);
    await press(page, "Start again");
  });

  await t.test("figures are dragged from the palette, to a new row, and away", async () => {
    const drag = async (source, { x, y }) => {
      await source.hover();
      await page.mouse.down();
      await page.mouse.move(x, y, { steps: 3 });
      await page.mouse.up();
    };
    const middle = await centreOf(page.locator("#board"));
    for (const token of "73") await drag(key(page, token), middle);
    await drag(key(page, "*"), await besideLeft(tile(page, "3")));
    assert.equal(await textOf(page), "7 * 3");
    await drag(key(page, "PRINT"), { x: (await besideLeft(tile(page, "7"))).x, y: middle.y });
    assert.equal(await textOf(page), "7 * 3\nPRINT");
    await drag(key(page, "9"), await centreOf(page.locator("#stack")));
    await drag(tile(page, "*"), await centreOf(key(page, "5")));
    assert.equal(await textOf(page), "73\nPRINT");
  });
});

test("with a finger", async (t) => {
  const { page } = await visit(t, PHONE);
  const drag = await fingerOn(page);

  await t.test("figures are dragged from the palette and about the board", async () => {
    await key(page, "8").tap();
    await drag(await centreOf(key(page, "-")), await besideLeft(tile(page, "8")));
    await hasText(page, "- 8");
    await drag(await centreOf(tile(page, "8")), await besideLeft(tile(page, "-")));
    await hasText(page, "8 -");
  });

  await t.test("the screen's keyboard types on the board, and may rewrite its word", async () => {
    await tile(page, "-").tap();
    await press(page, "Type");
    await page.keyboard.insertText("2 prunt");
    await page.locator("#typing").fill("2 print");
    await hasText(page, "8 - 2 PRINT");
    for (const name of ["Enter", "5", "Enter", "Backspace", "Backspace"]) await page.keyboard.press(name);
    await hasText(page, "8 - 2 PRINT\n");
  });

  await t.test("a swipe scrolls a long program, and a finger that rests first drags", async () => {
    await page.keyboard.type(`${"1\n".repeat(12)}4\n1\n1\n6`);
    const text = await textOf(page);
    await drag(await centreOf(tile(page, "4")), await besideLeft(tile(page, "6")), 0.5);
    await hasText(page, text.replace("4", "").replace("6", "46"));
    const scrolled = () => page.locator("#board").evaluate((board) => board.scrollTop);
    const before = await scrolled();
    const from = await centreOf(tile(page, "1").nth(-2));
    await drag(from, { x: from.x, y: from.y + 90 });
    await settlesOn(page, async () => (await scrolled()) < before, true);
    await hasText(page, text.replace("4", "").replace("6", "46"));
  });
});
