// The text languages on the web page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, press, shows, tap, textOf, visit } from "./served.js";

const choose = (page, title) => page.getByLabel("Programming language").selectOption(title);

async function enter(page, text) {
  await page.locator("#script").fill(text);
  await press(page, "Enter");
  await shows(page, "#entries li:first-child pre", [text]);
}

test("starts with figures, keeps each language's work, and hides Mango Bajito", async (t) => {
  const { page, url } = await visit(t);
  await shows(page, "#lang option", ["Figures", "Glyph", "Funx"]);
  await tap(page, "7");
  await choose(page, "Funx");
  await page.locator("#script").fill("6 * 7");
  await page.reload();
  await shows(page, "#backdrop li", ["6 * 7"]);
  await press(page, "Link");
  const link = await page.locator("#link-text").inputValue();
  await page.locator("#script").fill("");
  await choose(page, "Figures");
  assert.equal(await textOf(page), "7");

  await page.goto(link);
  await shows(page, "#backdrop li", ["6 * 7"]);
  await press(page, "To the end");
  await shows(page, "#output .value", ["42"]);
  await page.goto(`${url}#lang=mango&program=1`);
  await shows(page, "#trouble", ["This link is for a language that this server does not offer."]);
});

test("opens work that was stored with only figures in it", async (t) => {
  const { page } = await visit(t);
  const program = { text: "5", rows: [[{ token: "5" }]], caret: { row: 0, index: 1 }, doubts: [] };
  const work = JSON.stringify({ version: 1, program, alphabet: "plain", way: "figures", language: "en" });
  await page.evaluate((stored) => globalThis.sessionStorage.setItem("shapelang", stored), work);
  await page.reload();
  await press(page, "To the end");
  await shows(page, "#output .value", ["5"]);
});

test("writes Glyph from its palette, and shows a text as text", async (t) => {
  const { page } = await visit(t);
  await choose(page, "Glyph");
  for (const name of ["print", "open (", "quote"]) await press(page, name);
  await page.keyboard.type("<b>hi");
  await page.keyboard.press("End");
  for (const name of ["close )", "end"]) await press(page, name);
  await press(page, "To the end");
  await shows(page, "#output .value", ["<b>hi"]);
  await assertAccessible(page);
});

test("steps by line through calls, and by instruction", async (t) => {
  const { page } = await visit(t);
  await choose(page, "Funx");
  await page.locator("#script").fill("Half n {\n  h <- n / 2\n  1 / h\n}\nx <- 1\nHalf x");
  for (const line of ["x <- 1", "Half x", "  h <- n / 2"]) {
    await press(page, "Step forward");
    await shows(page, "#backdrop .lit", [line]);
  }
  await shows(page, "#frames li", ["Halfn1h0", "Main programx1"]);
  await page.getByLabel("By line").uncheck();
  await press(page, "Step back");
  await shows(page, "#backdrop mark", ["/"]);
  await shows(page, "#stack .value", ["0"]);
  await press(page, "To the end");
  await shows(page, "#backdrop .faulty", ["  1 / h"]);
  await shows(page, "#script-error :is(strong, div)", [
    "Line 3: Nothing can be divided by zero.",
    "in Half, called at line 6",
  ]);
  await assertAccessible(page);
});

test("has Funx's console", async (t) => {
  const { page } = await visit(t);
  await choose(page, "Funx");
  for (const text of ["1", "Twice x { 2 * x }", "n <- Twice (-4)", "Twice n", "Nope", "n <- 5 n / 0"])
    await enter(page, text);
  await shows(page, "#entries span", [
    "Nothing can be divided by zero.",
    "There is no function called Nope.",
    "-16",
    "no value",
    "no value",
  ]);
  await page.reload();
  await shows(page, "#functions summary", ["Twice x"]);
  await shows(page, "#kept-variables code", ["n = -8"]);
  await assertAccessible(page);
  await press(page, "Forget Twice");
  await enter(page, "Twice x { 3 * x } Twice n");
  await shows(page, "#entries li:first-child span", ["-24"]);
});

test("runs an example twice in the console, steps into a kept function, and shares it", async (t) => {
  const { page } = await visit(t);
  await choose(page, "Funx");
  for (const results of [["8"], ["8", "8"]]) {
    await page.getByLabel("Examples").selectOption("Fibonacci numbers");
    await press(page, "Enter");
    await shows(page, "#entries span", results);
  }
  await shows(page, "#functions summary", ["Fibo n"]);
  await enter(page, "big <- 10 ^ 90");

  await page.locator("#script").fill("big + Fibo 3");
  for (let line = 0; line < 2; line++) await press(page, "Step forward");
  await shows(page, "#within-title", ["Inside Fibo"]);
  await shows(page, "#within-lines .lit", ["  if n < 2 { n }"]);
  await assertAccessible(page);

  await press(page, "Link");
  const link = await page.locator("#link-text").inputValue();
  await enter(page, "Fibo n { 0 } Mine { 1 }");
  await press(page, "Forget big");
  await page.goto(link);
  await shows(page, "#functions summary", ["Mine", "Fibo n"]);
  await shows(page, "#entries li:first-child pre", ["Fibo n { 0 }"]);
  await press(page, "To the end");
  await shows(page, "#output .value", [String(10n ** 90n + 2n)]);
  assert.ok(await page.locator("#within").isHidden());

  await page.locator("#script").fill("1\n2");
  await press(page, "To the end");
  await shows(page, "#script-note strong", ["Line 2: The program never gets here: its first value ends it."]);
});

test("builds a function from figures, and shows its calls", async (t) => {
  const { page } = await visit(t);
  await tap(page, "DEF A ( N ) DO IF N DO 2 ELSE 3 END END A ( 7 )");
  for (let step = 0; step < 7; step++) await press(page, "Step forward");
  await shows(page, "#now", ["Step 7 of 8: skip the ELSE"]);
  await shows(page, "#frames strong", ["A", "Main program"]);
  await shows(page, "#frames dd", ["7"]);
  assert.match(await page.locator("#board .lit").getAttribute("aria-label"), /^IF/);
  await assertAccessible(page);
});

test("asks for Mango Bajito's input, and runs every example", async (t) => {
  const { page } = await visit(t, { flags: ["--all-languages"] });
  await choose(page, "Mango Bajito");
  await page.getByLabel("Examples").selectOption("Guess the number");
  await press(page, "To the end");
  for (const answer of ["x", "50", "37"]) {
    await page.getByLabel("Your answer").fill(answer);
    await page.keyboard.press("Enter");
  }
  const ask = "¿Qué número es? ";
  await shows(page, "#output .value", [`${ask}x`, "Eso no es un número", `${ask}50`, "Menos", `${ask}37`, "¡Ese es!"]);

  for (const title of ["Glyph", "Funx", "Mango Bajito"]) {
    await choose(page, title);
    for (let index = 1; index < (await page.locator("#examples option").count()); index++) {
      await page.getByLabel("Examples").selectOption({ index });
      await press(page, "To the end");
      await page.locator("#output .value").first().waitFor();
      assert.ok(await page.locator("#script-error").isHidden(), `${title} ${index}`);
    }
  }
});
