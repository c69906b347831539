// The review step, as a teacher does it: grade the example pile, settle its doubts in the report, and grade again.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { checkout, makeFolder, openBrowser, shapelang } from "./harness.js";

const example = path.join(checkout, "datasets/worksheets");
const AWKWARD_NAME = '=1+1 <img src=x onerror="alert(1)">, Niña';

/**
 * @typedef {{student: string, exercise: number, verdict: string, program: string, corrected: boolean,
 *   points: number | null, comment: string | null}} Answer
 */

/**
 * @param {string} folder
 * @param {string[]} words
 * @returns {Answer[]}
 */
function grade(folder, ...words) {
  const reply = shapelang(folder, "grade", path.join(example, "loops.toml"), "-o", "marks", "--json", ...words);
  assert.ok(reply.status === 0 || reply.status === 3, reply.stderr);
  return reply.stdout.trim().split("\n").map((line) => JSON.parse(line));
}

test("corrections that are made in the report reach the marks", async (context) => {
  const folder = makeFolder(context);
  const roster = fs.readFileSync(path.join(example, "class.csv"), "utf8");
  const quoted = `"${AWKWARD_NAME.replaceAll('"', '""')}"`;
  fs.writeFileSync(path.join(folder, "class.csv"), roster.replace("Pupil 7", quoted));
  let answers = grade(folder, path.join(example, "scans"), "--roster", "class.csv");
  /** @type {(student: string, exercise: number) => Answer | undefined} */
  const answer = (student, exercise) => answers.find((one) => one.student === student && one.exercise === exercise);
  // This answer runs out of its box, so it is in the queue however well it is read.
  assert.equal(answer("002", 4)?.verdict, "review");

  const { page, faults } = await openBrowser(context);
  page.on("dialog", (dialog) => {
    if (dialog.type() !== "beforeunload") faults.push(dialog.message());
    return dialog.accept();
  });
  /** @type {(student: string, exercise: number | "") => import("playwright-core").Locator} */
  const card = (student, exercise) => page.locator(`.card[data-student="${student}"][data-exercise="${exercise}"]`);
  const save = async () => {
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Save corrections" }).click();
    const file = await download;
    await file.saveAs(path.join(folder, "marks", file.suggestedFilename()));
  };
  await page.goto(pathToFileURL(path.join(folder, "marks/report.html")).href);

  await context.test("the queue comes first, with each crop beside its reading", async () => {
    assert.equal(await page.locator("section").first().getAttribute("id"), "review");
    const doubtful = answers.filter((one) => one.verdict === "review");
    assert.equal(await page.locator("#review textarea").count(), doubtful.length);
    assert.equal(await card("002", 4).getByLabel("Program").inputValue(), answer("002", 4)?.program);
    const crop = card("002", 4).getByRole("img");
    await crop.scrollIntoViewIfNeeded();
    await crop.evaluate((image) => /** @type {HTMLImageElement} */ (image).decode());
    assert.ok(await page.getByRole("button", { name: "Save corrections" }).isDisabled());
    assert.equal(await page.locator("#gradebook bdi").nth(5).textContent(), AWKWARD_NAME);
  });

  await context.test("a slip in typing is pointed out", async () => {
    await card("002", 4).getByLabel("Program").fill("3 PRNT");
    assert.equal(await card("002", 4).locator("output").textContent(), "PRNT is not a figure.");
    assert.ok(await page.getByRole("button", { name: "Save corrections" }).isDisabled());
  });

  await context.test("readings and a name are saved, even across a reload", async () => {
    for (const button of await page.locator("#review").getByRole("button", { name: "Mark wrong" }).all()) {
      await button.click();
    }
    await card("002", 4).getByLabel("Program").fill("- 1 + 4 print\n2 print, 1 print");
    await card("1", "").getByLabel("Whose sheet is this?").fill(AWKWARD_NAME);
    // The gradebook leads to any other answer too.
    await page.locator('#gradebook a[href="#answer-1-1"]').click();
    await card("001", 1).getByLabel("Program").fill("17");
    await page.reload();
    assert.match((await page.locator("#progress").textContent()) ?? "", /Left to review: 0\./);
    await save();

    answers = grade(folder);
    assert.equal(answer("002", 4)?.verdict, "correct");
    assert.equal(answer("002", 4)?.program, "- 1 + 4 PRINT\n2 PRINT ; 1 PRINT");
    assert.equal(answer("001", 1)?.verdict, "wrong");
    assert.deepEqual(answers.filter((one) => ["review", "missing"].includes(one.verdict) || one.student === "1"), []);
  });

  await context.test("taking one correction back keeps the others", async () => {
    await page.reload();
    assert.match((await page.locator("#review").textContent()) ?? "", /Nothing needs reviewing/);
    await page.locator('#gradebook a[href="#answer-2-4"]').click();
    await card("002", 4).getByRole("button", { name: "Undo" }).click();
    await save();
    answers = grade(folder);
    assert.equal(answer("002", 4)?.verdict, "review");
    assert.equal(answer("001", 1)?.program, "17");
    assert.notEqual(answer("007", 1)?.verdict, "missing");
  });

  await context.test("a reading is confirmed with one click", async () => {
    await page.reload();
    await card("002", 4).getByLabel("Program").fill("1 PRINT");
    await card("002", 4).getByRole("button", { name: "Undo" }).click();
    await card("002", 4).getByRole("button", { name: "Confirm reading" }).click();
    assert.equal(await card("002", 4).getByLabel("Program").inputValue(), answer("002", 4)?.program);
    // A reading with a ? in it cannot be confirmed.
    const note = answer("002", 4)?.program.includes("?") ? "? is not a figure." : "✓ Settled";
    assert.equal(await card("002", 4).locator("output").textContent(), note);
  });

  await context.test("points settle a doubt, and a comment goes with them", async () => {
    await card("002", 4).getByRole("button", { name: "Undo" }).click();
    await card("002", 4).getByLabel("Comment").fill("=Nearly, well tried");
    assert.equal(await card("002", 4).locator("output").textContent(), "");
    await card("002", 4).getByLabel("Points").fill("99");
    assert.equal(await card("002", 4).locator("output").textContent(), "Give from 0 to 1.5 points.");
    await card("002", 4).getByLabel("Points").fill("0,5");
    await page.reload();
    await save();
    answers = grade(folder);
    assert.equal(answer("002", 4)?.points, 0.5);
    assert.equal(answer("002", 4)?.comment, "=Nearly, well tried");
  });

  await context.test("the keyboard settles a doubt, as at the desk", async () => {
    fs.writeFileSync(path.join(folder, "undo.csv"), "student,exercise,points\n002,4,undo\n");
    grade(folder, "--corrections", "undo.csv");
    await page.reload();
    await card("002", 4).getByLabel("Program").press("Escape");
    await page.keyboard.press("b");
    assert.equal(await card("002", 4).locator("output").textContent(), "✓ Blank");
    assert.equal(await page.locator(":focus").textContent(), "Save corrections");
  });

  assert.deepEqual(faults, []);
});
