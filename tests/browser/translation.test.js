// A third language that is one file, messages/qaa.po. CTest runs these on the program that was built with it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { makeFolder, shapelang } from "./harness.js";
import { press, visit } from "./served.js";

test("reaches the command line, with English for what it lacks", (t) => {
  const folder = makeFolder(t);
  assert.match(shapelang(folder, "--help").stdout, /--language en\|es\|qaa/);
  assert.match(shapelang(folder, "run", "-e", "2 +", "--language", "qaa").stderr, /Zorp: Put a number/);
});

test("reaches a worksheet, with its own plurals", (t) => {
  const folder = makeFolder(t);
  const exercises = [1, 2, 5].map((points) => `[[exercise]]\nprompt = "Five"\nresult = 5\npoints = ${points}\n`);
  fs.writeFileSync(path.join(folder, "five.toml"), exercises.join(""));
  assert.equal(shapelang(folder, "worksheet", "five.toml", "-o", "five.pdf", "--language", "qaa").status, 0);
  const text = execFileSync("pdftotext", ["five.pdf", "-"], { cwd: folder, encoding: "utf8" });
  assert.match(text, /Nimmo/);
  assert.deepEqual(text.match(/\d pip\w*/g), ["1 pip", "2 pipu", "5 pipam"]);
});

test("reaches the web page, and is remembered", async (t) => {
  const { page } = await visit(t);
  await press(page, "Español");
  await press(page, "Qaaish");
  await page.reload();
  await page.getByRole("heading", { name: "Vo prugra" }).waitFor();
  assert.equal(await page.locator("html").getAttribute("lang"), "qaa");
  await press(page, "English");
  await page.getByRole("heading", { name: "Your program" }).waitFor();
});
