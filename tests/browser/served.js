// A served page, and pictures to show it.
import { spawn } from "node:child_process";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { isDeepStrictEqual } from "node:util";
import axe from "axe-core";
import { defer, makeFolder, openBrowser, program, shapelang } from "./harness.js";

/** Starts a server and opens its page. Any script error, or any request elsewhere, fails the test. */
export async function visit(test, { flags = [], browserFlags = [], ...pageOptions } = {}) {
  const folder = makeFolder(test);
  const server = spawn(program, ["serve", "--port", "0", ...flags], {
    cwd: folder,
    stdio: ["ignore", "pipe", "ignore"],
  });
  defer(test, () => server.kill());
  const [url] = await once(readline.createInterface(server.stdout), "line");
  const { page, faults } = await openBrowser(test, browserFlags, { locale: "en-GB", ...pageOptions });
  await page.goto(url);
  await page.locator("#palette button").first().waitFor();
  const unexpected = () => faults.filter((fault) => !fault.startsWith(url) && !fault.includes("status of 4"));
  test.after(() => assert.deepEqual(unexpected(), []));
  return { page, folder, server, url };
}

/** Waits until the function gives this value. */
export async function settlesOn(page, find, expected) {
  let found = await find();
  for (let tries = 0; tries < 600 && !isDeepStrictEqual(found, expected); tries++) {
    await page.waitForTimeout(50);
    found = await find();
  }
  assert.deepEqual(found, expected);
}

/** Waits until the texts of the elements are these. */
export const shows = (page, selector, texts) => settlesOn(page, () => page.locator(selector).allTextContents(), texts);

export async function tap(page, tokens) {
  for (const token of tokens.split(" ")) await page.locator(`#palette [data-token="${token}"]`).click();
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const textOf = (page) => page.locator("#text").inputValue();

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };
export const LAPTOP = { viewport: { width: 1366, height: 768 } };

/** On a narrow screen the header's controls are in a menu. */
export async function openMenu(page) {
  if (await page.locator("#menu").isHidden()) await page.locator("#menu-button").click();
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Waits until each selector has elements, and neither the screen nor a part that scrolls cuts any of them. */
export async function inView(page, ...selectors) {
  const outOfView = () =>
    page.evaluate(async (all) => {
      const { document, IntersectionObserver } = globalThis;
      const isWhole = (element) =>
        new Promise((resolve) => {
          const observer = new IntersectionObserver(([{ intersectionRatio, isIntersecting }]) => {
            observer.disconnect();
            resolve(isIntersecting && intersectionRatio > 0.95);
          });
          observer.observe(element);
        });
      const wholes = all.map((selector) => Promise.all([...document.querySelectorAll(selector)].map(isWhole)));
      return (await Promise.all(wholes)).flatMap((each, at) => (each.length > 0 && each.every(Boolean) ? [] : all[at]));
    }, selectors);
  await settlesOn(page, outOfView, []);
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    "axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] })",
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 90))}`),
    [],
  );
}

/** A JPEG of 1280 by 720 with drawings laid over each other, each given as [program, opacity]. */
export async function photoOf(page, folder, layers) {
  const pictures = layers.map(([text, opacity]) => {
    assert.equal(shapelang(folder, "draw", "-e", text, "-o", "layer.png").status, 0);
    return [fs.readFileSync(path.join(folder, "layer.png"), "base64"), opacity];
  });
  const url = await page.evaluate(async (sources) => {
    const canvas = Object.assign(globalThis.document.createElement("canvas"), { width: 1280, height: 720 });
    const context = canvas.getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, 1280, 720);
    for (const [base64, opacity] of sources) {
      const image = Object.assign(new globalThis.Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      context.globalAlpha = opacity;
      context.drawImage(image, 200, 220);
    }
    return canvas.toDataURL("image/jpeg");
  }, pictures);
  return Buffer.from(url.split(",")[1], "base64");
}
