// The pupil's programs, by name. Each file in stored/ has the storage and the links that the page of that commit made.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { assertAccessible, press, settlesOn, shows, tap, textOf, visit } from "./served.js";

const choose = (page, title) => page.getByLabel("Programming language").selectOption(title);
const hasText = (page, text) => settlesOn(page, () => textOf(page), text);
const openList = (page) => page.getByRole("button", { name: /^My programs/ }).click();

async function lists(page, names) {
  await openList(page);
  await settlesOn(page, async () => (await page.locator("#saved-list bdi").allTextContents()).sort(), names);
  await page.keyboard.press("Escape");
}

async function name(page, text) {
  await openList(page);
  await page.getByLabel("Name of this program").fill(text);
  // Another tab's save redraws the list, and must leave the name.
  await page.evaluate("dispatchEvent(new StorageEvent('storage'))");
  await press(page, "Save");
  await page.keyboard.press("Escape");
}

async function open(page, text) {
  await openList(page);
  await press(page, text);
}

/** Loads the page afresh, with only this in the browser's storage. */
async function startWith(page, url, localStorage = {}, sessionStorage = {}) {
  await page.goto(`${url}icon.svg`);
  await page.evaluate(
    (storages) => {
      for (const [kind, entries] of Object.entries(storages)) {
        globalThis[kind].clear();
        Object.assign(globalThis[kind], entries);
      }
    },
    { localStorage, sessionStorage },
  );
  await page.goto(url);
  await page.locator("#programs bdi").waitFor();
}

test("saved programs", async (t) => {
  const { page, url } = await visit(t, { flags: ["--all-languages"] });

  await t.test("are kept by name for each language, and nothing that is opened overwrites one", async () => {
    await tap(page, "1 + 2");
    await name(page, "<b>Suma</b> ñ");
    await press(page, "Start again");
    await tap(page, "7");
    await page.getByLabel("Examples").selectOption("Countdown");
    await page.getByLabel("Examples").selectOption("A first sum");
    await tap(page, "; 5");
    await choose(page, "Funx");
    await page.locator("#script").fill("6 * 7");
    await name(page, "Answer");
    await press(page, "Enter");
    await shows(page, "#backdrop li", [""]);
    await page.reload();
    await lists(page, ["Answer"]);
    await open(page, "Answer");
    await shows(page, "#backdrop li", ["6 * 7"]);
    await choose(page, "Figures");
    await lists(page, ["<b>Suma</b> ñ", "A first sum", "Program 1"]);
    await open(page, "<b>Suma</b> ñ");
    await hasText(page, "1 + 2");
  });

  await t.test("are copied, deleted and brought back", async () => {
    await openList(page);
    await press(page, "Copy Program 1");
    await press(page, "Delete Program 1");
    await press(page, "Delete A first sum");
    await assertAccessible(page);
    await press(page, "Bring it back");
    await page.keyboard.press("Escape");
    await hasText(page, "7");
    await name(page, "A first sum");
    await lists(page, ["<b>Suma</b> ñ", "A first sum", "A first sum (2)"]);
  });

  await t.test("keep both versions when two tabs change one", async () => {
    await startWith(page, url);
    await tap(page, "1");
    const [other] = await Promise.all([page.waitForEvent("popup"), page.evaluate("void open(location.href)")]);
    await tap(other, "2");
    await page.waitForFunction(() => Object.values(globalThis.localStorage).every((each) => each.includes('"12"')));
    await other.close();
    await tap(page, "3");
    await lists(page, ["Program 1", "Program 1 (2)"]);
    await hasText(page, "13");
    await open(page, "Program 1");
    await hasText(page, "12");
  });

  for (const commit of ["f544481", "d622bee"]) {
    const { localStorage, links } = JSON.parse(fs.readFileSync(new URL(`stored/${commit}.json`, import.meta.url)));
    const { program, scripts } = JSON.parse(localStorage.shapelang);

    await t.test(`include what ${commit} stored`, async () => {
      await startWith(page, url, localStorage);
      await page.reload();
      await hasText(page, program.text);
      await shows(page, '#tabs [aria-selected="true"]', ["Text"]);
      assert.ok(await page.locator("#plain").isChecked());
      for (const lang of ["figures", ...Object.keys(scripts)]) {
        await choose(page, lang);
        await open(page, "New program");
        await lists(page, ["My program"]);
        await open(page, "My program");
        assert.equal(await page.inputValue(lang === "figures" ? "#text" : "#script"), scripts[lang] ?? program.text);
      }
      await shows(page, "#functions summary", ["Twice x"]);
    });

    await t.test(`include the links of ${commit}, once each`, async () => {
      await startWith(page, url, localStorage);
      for (const link of [...links, ...links]) {
        await page.goto(url + link);
        await press(page, "To the end");
        await shows(page, "#output .value", [link.includes("funx") ? "42" : "43"]);
        await lists(page, ["My program"]);
      }
    });
  }

  await t.test("include an older tab's work as well as the latest, and a doubt stays a doubt", async () => {
    const work = (figure) => {
      const program = { text: figure.token, rows: [[figure]], caret: { row: 0, index: 1 }, doubts: [] };
      return { shapelang: JSON.stringify({ version: 1, program, alphabet: "plain", way: "photo", language: "en" }) };
    };
    const doubt = { code: "close-call", message: "", advice: "" };
    await startWith(page, url, work({ token: "5", box: [0, 0, 9, 9], others: ["6"], doubt }), work({ token: "8" }));
    await hasText(page, "8");
    await open(page, "My program (2)");
    await shows(page, "#doubts strong", ["What is figure 1?"]);
    assert.equal(await page.locator("#play").getAttribute("aria-disabled"), "true");
  });

  await t.test("last as long as the page, with a warning, when the storage is full", async () => {
    await startWith(page, url);
    await page.evaluate("Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }, 0");
    await tap(page, "4");
    await page.getByText("This browser cannot save your programs.").waitFor();
    await open(page, "New program");
    await open(page, "Program 1");
    await hasText(page, "4");
  });
});
