// Compares the site's readings with those of `shapelang read`. It fails below 99% agreement, or where the site has more
// silent misreads. Usage: node agreement.js FOLDER...    Each has a truth.jsonl, as for `shapelang eval`.
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { shapelang } from "../harness.js";
import { askSite, inEachBrowser, jsonLines } from "./hosting.js";

const LEAST_AGREEMENT = 0.99;

const rowsOf = (text = "") =>
  text
    .trim()
    .replace(/[^\S\n]+/g, " ")
    .replace(/ ?\n\s*/g, "\n");
const summaryOf = (reading) => `${reading.status} ${JSON.stringify(rowsOf(reading.program))}`;

/** A picture of loose shapes has no program to be wrong about. */
const isSilent = (reading, truth) =>
  reading.status === "ok" && !truth.shapes && rowsOf(reading.program) !== rowsOf(truth.program);

const pages = process.argv.slice(2).flatMap((folder) => {
  const truths = jsonLines(fs.readFileSync(path.join(folder, "truth.jsonl"), "utf8"));
  const files = truths.map(({ file }) => path.join(folder, file));
  const readings = jsonLines(shapelang(".", "read", "--json", ...files).stdout);
  return files.map((file, at) => ({ file, truth: truths[at], native: readings.find((each) => each.file === file) }));
});
if (pages.length === 0) throw new Error("Name the folders to read.");

await inEachBrowser(async (browser, page) => {
  const count = { same: 0, site: 0, native: 0 };
  for (const { file, truth, native } of pages) {
    const reading = await askSite(page, "read", fs.readFileSync(file));
    if (summaryOf(reading) === summaryOf(native)) count.same++;
    else console.log(`  ${file}: the site has ${summaryOf(reading)}, the program ${summaryOf(native)}`);
    count.site += isSilent(reading, truth);
    count.native += isSilent(native, truth);
  }
  console.log(
    `${browser}: ${count.same} of ${pages.length} pages have the program's status and text. ` +
      `Silent misreads: ${count.site} on the site, ${count.native} by the program.`,
  );
  if (count.same < LEAST_AGREEMENT * pages.length || count.site > count.native) process.exitCode = 1;
});
