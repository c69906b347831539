// A teacher's whole job at the desk, in a browser: from a pasted class list to a gradebook that `grade` agrees with.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { test } from "node:test";
import { drop, filledIn, grade, openPage, startDesk } from "./desk.js";
import { makeFolder, shapelang } from "./harness.js";
import { assertAccessible, press, shows, tap } from "./served.js";

const AWKWARD = "<img src=x onerror=alert(1)> Niña";
const PUPILS = ["Pupil A", "Pupil B", AWKWARD, "Pupil D", "Pupil E"];
const RIGHT = ["7 PRINT", "8 + 5 PRINT", "20 - 6 PRINT", "7 * 8 PRINT", "4 * 4 + 4 + 4 PRINT"];

test("from a class list to a marked class", async (t) => {
  const folder = makeFolder(t);
  const desk = await startDesk(t, folder);
  const page = await openPage(t);
  const sheet = path.join(folder, "desk/My class/1. First sums");
  const step = (name) => page.getByRole("navigation").getByRole("link", { name }).click();
  /** SHAPELANG_SCREENSHOTS names a folder to keep a picture of each screen in. */
  const look = async (name) => {
    await assertAccessible(page);
    const screenshots = process.env.SHAPELANG_SCREENSHOTS;
    if (screenshots) await page.screenshot({ path: path.join(screenshots, `${name}.png`) });
  };
  const print = async (name, file) => {
    const address = await page.getByRole("link", { name }).evaluate((link) => link.href);
    fs.writeFileSync(path.join(folder, file), Buffer.from(await (await fetch(address)).arrayBuffer()));
    return execFileSync("pdftotext", [file, "-"], { cwd: folder, encoding: "utf8" });
  };
  const save = async (name) => {
    await page.waitForTimeout(120); // Chromium drops the eleventh download within a second.
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
    return download;
  };
  const answer = (answers, name, exercise) => answers.find((one) => one.name === name && one.exercise === exercise);

  await t.test("one paste and three clicks give the class set", async () => {
    await page.goto(desk.url);
    await page.locator("textarea:focus").waitFor();
    await page.keyboard.insertText(PUPILS.map((name, index) => `0${index + 1}\t${name}`).join("\n"));
    await look("1-class");
    await press(page, "Make the class");
    await page.getByRole("heading", { name: "The ready course" }).waitFor();
    await look("2-course");
    await press(page, "1. First sums");
    await page.getByText("Each pupil gets 2 pages.").waitFor();
    await look("3-print");
    const [response] = await Promise.all([
      page.context().waitForEvent("response", (each) => each.url().includes("what=class")),
      page.getByRole("link", { name: "Print the class set (5 pupils)" }).click(),
    ]);
    assert.equal(response.headers()["content-type"], "application/pdf");
    await page.bringToFront();
  });

  await t.test("an exercise is changed with figures, and a half-made one outlasts the tab", async () => {
    await step("Write");
    await press(page, "Exercise 1");
    await page.getByLabel("What to do").fill("Show the <b>number</b> 9.");
    await press(page, "Start again");
    await tap(page, "9 +");
    await page.getByText("Saved, but not finished").waitFor();
    await page.reload();
    await shows(page, "#board .tile", ["", ""]);
    await press(page, "Remove");
    await tap(page, "PRINT");
    await shows(page, "#outcome", ["A right answer prints 9"]);
    await page.getByText("You reworded this after printing it.").waitFor();
    await look("4-write");
    assert.match(fs.readFileSync(path.join(sheet, "worksheet.toml"), "utf8"), /^solution = "9 PRINT"$/m);
  });

  await t.test("the class set, a spare copy, the key and the cards are printed", async () => {
    await step("Print");
    await page.getByText("Each pupil gets").waitFor();
    const text = await print("Print the class set", "set.pdf");
    for (const part of [...PUPILS, "Show the <b>number</b> 9."]) assert.ok(text.includes(part), part);
    await page.getByLabel("How many").fill("1");
    assert.match(await print("Print numbered copies", "spare.pdf"), /No\. 1\b/);
    assert.match(await print("Print numbered copies", "second.pdf"), /No\. 2\b/);
    assert.match(await print("Print the key", "key.pdf"), /prints 9/);
    assert.match(await print("Print cards", "cards.pdf"), /Cut along the lines/);
  });

  await t.test("the scans are dropped, and it is told who is missing", async () => {
    const listing = shapelang(sheet, "worksheet", "worksheet.toml", "-o", path.join(folder, "one.pdf"), "--json");
    const boxes = listing.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const scan = async (name, pdf, copy, side, changes = {}, blots = []) => {
      const drawings = boxes
        .filter((box) => box.page === side)
        .map(({ exercise, box_mm: [x, y] }) => {
          const [text, shift = 0] = changes[exercise] ?? [exercise === 1 ? "9 PRINT" : RIGHT[exercise - 1]];
          return [text, x + 3 + shift, y + 6];
        });
      const jpeg = await filledIn(page, folder, path.join(folder, pdf), 2 * copy + side, drawings, blots);
      fs.writeFileSync(path.join(folder, name), jpeg);
      return path.join(folder, name);
    };
    const corners = [
      [10, 5],
      [175, 5],
      [10, 268],
      [175, 268],
    ].map((corner) => [...corner, 25, 25]);
    const loose = [
      await scan("a1.jpg", "set.pdf", 0, 1, { 2: ["8 + 5"] }),
      await scan("a2.jpg", "set.pdf", 0, 2),
      await scan("b1.jpg", "set.pdf", 1, 1, { 2: ["8 + 5"], 1: ["9 PRINT", 153] }),
      await scan("spare1.jpg", "spare.pdf", 0, 1),
    ];
    await scan("c1.jpg", "set.pdf", 2, 1);
    await scan("c2.jpg", "set.pdf", 2, 2);
    execFileSync("cmake", ["-E", "tar", "cf", "c.zip", "--format=zip", "c1.jpg", "c2.jpg"], { cwd: folder });
    const blotted = await scan("torn.jpg", "set.pdf", 1, 2, {}, corners);

    await drop(page, [...loose, path.join(folder, "c.zip")]);
    await page.getByText("6 pages are in.").waitFor({ timeout: 120_000 });
    await page.locator("input[type=file]").setInputFiles(blotted);
    await page.getByRole("heading", { name: "1 rejected page" }).waitFor({ timeout: 120_000 });
    await shows(page, "#missing li", ["Pupil B (some pages)", "Pupil D", "Pupil E"]);
    await page.getByText("6 pages are in.").waitFor();
    await page.locator(".rejects img").evaluate((image) => image.decode());
    await look("5-scan");
  });

  await t.test("a rejected page is set aside, taken back, and given to a pupil", async () => {
    await press(page, "Set it aside");
    await page.getByText("scans/torn.jpg was set aside.").waitFor();
    await press(page, "Take it back");
    await page.getByLabel("Whose page is it?").selectOption("Pupil B");
    await page.getByLabel("Which of their pages?").selectOption("2");
    await press(page, "Give it to this pupil");
    await shows(page, "#missing li", ["Pupil D", "Pupil E"]);
    await page.getByRole("link", { name: "Shapelang desk" }).click();
    await shows(page, ".sheets .tag", ["4 doubts to review", "2 pupils missing"]);
    await look("6-home");
  });

  await t.test("the doubts are settled by keyboard, each saved at once and undoable", async () => {
    const focused = (exercise) => page.locator(`article[data-exercise="${exercise}"]:focus-within`).waitFor();
    await page.getByRole("link", { name: "4 doubts to review" }).click();
    await focused("");
    await look("7-name");
    await page.keyboard.type("Pupil D");
    await page.keyboard.press("Enter");
    await focused(1);
    await look("8-review");
    await page.keyboard.press("w");
    await focused(4);
    await page.keyboard.press("Control+z");
    await focused(1);
    await shows(page, "article .tag", ["To review"]);
    await page.keyboard.press("e");
    await page.keyboard.press("Control+a");
    await page.keyboard.type("9 prnt");
    await page.keyboard.press("Enter");
    await shows(page, "article output", ["PRNT is not a figure."]);
    await page.keyboard.press("Control+a");
    await page.keyboard.type("9 print");
    await page.keyboard.press("Enter");
    await focused(4);
    await look("9-given");
    // Nothing was read on a given page, so there is nothing to confirm.
    await page.keyboard.press("Enter");
    await page.keyboard.press("m");
    await page.keyboard.type("Mind the ink.");
    await page.keyboard.press("Escape");
    await page.keyboard.press("c");
    await focused(5);
    await page.keyboard.press("p");
    await page.keyboard.type("2");
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Nothing needs reviewing." }).waitFor();
    assert.match(fs.readFileSync(path.join(sheet, "marks/corrections.csv"), "utf8"), /,correct,,,Mind the ink\./);
  });

  await t.test("a group gets half marks and a comment, and a misread is corrected from the wall", async () => {
    await step("Wall of answers");
    await page.locator(".group").first().waitFor();
    await press(page, "Undo the last change");
    await page.getByRole("link", { name: "Review 1" }).waitFor();
    await press(page, "Exercise 5");
    await page.locator(".group", { hasText: "Open each to settle it." }).getByRole("button").click();
    await page.getByRole("dialog").getByRole("button", { name: "Mark correct" }).click();
    await page.getByRole("link", { name: "Review", exact: true }).waitFor();
    await press(page, "Exercise 2");
    const group = page.locator(".group", { has: page.getByText("8 + 5", { exact: true }) });
    await group.getByLabel("Points").fill("0,5");
    await group.getByLabel("Comment").fill("=Add PRINT, please");
    await group.getByRole("button", { name: "Give to all 2" }).click();
    await shows(page, ".group:has(.wrong) li b", ["0.5", "0.5"]);
    await look("10-wall");
    await page.getByRole("button", { name: "Pupil D" }).click();
    await page.getByRole("dialog").getByLabel("Program").fill("8 + 6 PRINT");
    await look("11-dialog");
    await page.keyboard.press("Enter");
    await shows(page, ".group code", ["8 + 5", "8 + 5 PRINT", "8 + 6 PRINT"]);
  });

  await t.test("the downloads are those of grade on the same folder, while the desk is open", async () => {
    await step("Gradebook");
    await shows(page, "tbody th", PUPILS);
    await shows(page, "tbody .score", ["5.5 of 6 (91.7%)", "5.5 of 6 (91.7%)", "6 of 6 (100%)", "2 of 6 so far", ""]);
    await look("12-gradebook");
    await page.getByText("Other files").click();
    const labels = {
      "gradebook.csv": "Gradebook (CSV)",
      "answers.jsonl": "Every answer (JSON)",
      "averages.csv": "Averages (CSV)",
      "pages.csv": "Every page (CSV)",
      "corrections.csv": "Your corrections (CSV)",
      "report.html": "Report (web page)",
    };
    const downloaded = {};
    for (const [name, label] of Object.entries(labels)) {
      const download = await save(label);
      assert.equal(download.suggestedFilename(), `My class - 1. First sums - ${name}`);
      downloaded[name] = fs.readFileSync(await download.path(), "utf8");
      if (name !== "corrections.csv") fs.rmSync(path.join(sheet, "marks", name));
    }
    const answers = grade(sheet, "scans", "-o", "marks");
    for (const name of Object.keys(labels)) {
      assert.ok(downloaded[name] === fs.readFileSync(path.join(sheet, "marks", name), "utf8"), name);
    }
    assert.equal(answer(answers, "Pupil A", 2).comment, "=Add PRINT, please");
    assert.equal(answer(answers, "Pupil B", 1).program, "9 PRINT");
    assert.equal(answer(answers, "Pupil B", 5).points, 2);

    await page.getByLabel("My spreadsheet writes 1,5").check();
    assert.match(fs.readFileSync(await (await save("Gradebook (CSV)")).path(), "utf8"), /Pupil A;1;0,5;/);
    const inUtf8 = { env: { ...process.env, LC_ALL: "C.UTF-8" } };
    const listed = async (label) =>
      execFileSync("cmake", ["-E", "tar", "tf", await (await save(label)).path()], inUtf8);
    assert.match(String(await listed("Gradebook (Excel)")), /xl\/workbook\.xml/);
    assert.match(
      String(await listed("A PDF for each pupil (ZIP)")),
      /^01-Pupil-A\.pdf\n02-Pupil-B\.pdf\n03-.*\n04-.*\n$/,
    );
    const textOf = async (label) => String(execFileSync("pdftotext", [await (await save(label)).path(), "-"]));
    assert.match(await textOf("Feedback to hand back (PDF)"), /Pupil A[^]*Pupil D/);
    const own = await textOf("PDF of feedback for Pupil B");
    assert.ok(own.includes("Mind the ink.") && !own.includes("Pupil A"));
  });

  await t.test("every step speaks Spanish", async () => {
    await press(page, "Español");
    for (const [name, text] of [
      ["Escribir", "Una respuesta correcta muestra 9"],
      ["Imprimir", "Cada alumno recibe 2 páginas."],
      ["Escanear", "Aún faltan: 2 de 5"],
      ["Revisar", "Quedan por revisar: 0"],
      ["Muro de respuestas", "Dar a las 4"],
      ["Notas", "Notas (Excel)"],
    ]) {
      await step(name);
      await page.getByText(text).waitFor();
      await look(`es-${name}`);
    }
    await press(page, "English");
  });

  await t.test("deleting the class deletes its pupils' work, and keeps the teacher's exercises", async () => {
    await page.getByRole("link", { name: "Shapelang desk" }).click();
    await page.getByRole("link", { name: "List: 5 pupils" }).click();
    await press(page, "Delete the class");
    await page.getByRole("dialog").getByRole("button", { name: "Delete the class" }).click();
    await page.getByRole("heading", { name: "How it works" }).waitFor();
    assert.deepEqual(fs.readdirSync(path.join(folder, "desk")), ["1. First sums.toml", "open-desk.html"]);
    await press(page, "Quit");
    await page.getByRole("heading", { name: "The desk is closed" }).waitFor();
    assert.deepEqual(await desk.ended, [0, null]);
  });
});
