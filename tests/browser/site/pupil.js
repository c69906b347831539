// What a pupil does on the page, in Puppeteer's terms. served.js has the same for Playwright.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";

/** Waits until the texts of the elements are these, or match these. */
export async function shows(page, selector, wanted) {
  let texts = [];
  const fits = (each, index) => (each instanceof RegExp ? each.test(texts[index]) : each === texts[index]);
  for (const start = Date.now(); Date.now() - start < 45_000; await pause(100)) {
    texts = await page.$$eval(selector, (all) => all.map((element) => element.value ?? element.textContent));
    if (texts.length === wanted.length && wanted.every(fits)) return;
  }
  assert.deepEqual(texts, wanted);
}

export async function click(page, ...selectors) {
  for (const selector of selectors) await page.locator(`${selector}:not([aria-disabled=true])`).click();
}

export const tap = (page, tokens) =>
  click(page, ...tokens.split(" ").map((token) => `#palette [data-token="${token}"]`));

export const upload = async (page, file) => (await page.$("#choose-file")).uploadFile(file);

export async function type(page, text) {
  await click(page, "#tab-text");
  await page.locator("#text").fill("");
  await page.type("#text", text);
}

export async function buildAndRun(page, tokens, output) {
  await click(page, "#tab-figures");
  if (await page.$("#clear:not([aria-disabled=true])")) await click(page, "#clear");
  await tap(page, tokens);
  await click(page, "#finish");
  await shows(page, "#output .value", [output]);
}
