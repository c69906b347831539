// Measures the desk on a large pile, in Chromium. Usage: node desk_benchmark.js RESULTS
// RESULTS is a folder that `grade` made of datasets/worksheets/loops.toml; tests/grading/benchmark.sh makes one.
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { layOutExample, onlySheet, openPage, startDesk } from "./desk.js";
import { makeFolder } from "./harness.js";

const DOUBTS = 100;
const cleanups = [];
const scope = { after: (cleanup) => cleanups.unshift(cleanup) };

function tell(what, times) {
  if (times.length === 0) {
    console.log(`  ${what}: too few to time`);
    return;
  }
  const sorted = [...times].sort((one, other) => one - other);
  const [median, worst] = [sorted[sorted.length >> 1], sorted.at(-1)].map((time) => time.toFixed(0));
  console.log(
    `  ${what}: ${times.length > 1 ? `median ${median} ms, worst ${worst} ms of ${times.length}` : `${worst} ms`}`,
  );
}

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** In the page: from a key's press until another card is on the screen, with its picture. */
function timeNextCard() {
  const { document, requestAnimationFrame, MutationObserver } = globalThis;
  const stage = document.querySelector(".stage");
  globalThis.nextCard = new Promise((resolve) => {
    let pressed = 0;
    document.addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true, capture: true });
    new MutationObserver(async (changes, observer) => {
      observer.disconnect();
      await stage.querySelector("img").decode();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    }).observe(stage, { childList: true });
  });
}

try {
  const folder = makeFolder(scope);
  const sheet = layOutExample(folder);
  fs.mkdirSync(path.join(sheet, "marks"));
  fs.copyFileSync(path.join(process.argv[2], "state.sqlite"), path.join(sheet, "marks/state.sqlite"));
  const desk = await startDesk(scope, folder);
  const page = await openPage(scope);
  const opening = await timed(() => desk.call("classes"));
  const query = await onlySheet(desk);
  const { pages, to_review: doubts } = await desk.call("worksheet", query);
  console.log(`The desk with ${pages} pages, and ${doubts} names and answers to review`);
  tell("first opening", [opening]);

  await page.goto(`${desk.url}#/sheet/${query.worksheet}/review`);
  await page.getByRole("button", { name: "Leave the names for later" }).click();
  await page.locator("article:has(textarea):focus").waitFor();
  const { queue } = await desk.call("queue", query);
  const count = Math.min(DOUBTS, (queue.filter((item) => item.exercise).length - 1) >> 1);
  for (const [what, pause] of [
    ["two a second", 500],
    ["with no pause", 0],
  ]) {
    const times = [];
    for (let done = 0; done < count; done++) {
      await page.waitForTimeout(pause);
      await page.evaluate(timeNextCard);
      await page.keyboard.press("w");
      times.push(await page.evaluate("nextCard"));
    }
    tell(`the next doubt, ${what}`, times);
  }

  const open = (step, selector) => async () => {
    await page.getByRole("navigation").getByRole("link", { name: step }).click();
    await page.locator(selector).first().waitFor();
  };
  await open("Write", "#palette")();
  const saves = [];
  for (let points = 1; points <= 20; points++) {
    const row = `scan,student,exercise,points\n${queue[0].scan},,1,${points / 100}\n`;
    saves.push(await timed(() => desk.call("correct", query, row)));
  }
  tell("saving one correction", saves);
  tell("a wall", [await timed(open("Wall of answers", ".group"))]);
  tell("the gradebook", [await timed(open("Gradebook", "tbody tr"))]);
} finally {
  for (const cleanup of cleanups) await cleanup();
}
