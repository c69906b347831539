// Runs language cases through the site. Usage: node conformance.js CASES.jsonl...
// A case has `program`, and either the kind of its `error`, or its `output` and its `stack`.
import fs from "node:fs";
import process from "node:process";
import { isDeepStrictEqual } from "node:util";
import { askSite, inEachBrowser, jsonLines } from "./hosting.js";

/** The command line's flags that the page's API has too. It takes no assembler and no RPN. */
const QUERIES = { "": {}, "--truncate": { truncate: "1" } };
const queryOf = ({ flags = [] }) => QUERIES[flags.join(" ")];

function holds(wanted, run) {
  if (wanted.error || run.error) return run.error?.kind === wanted.error;
  const stack = wanted.stack.map(String);
  // The API gives the top of the stack at each recorded step, and after a longer run only its top value.
  const top = run.steps > run.trace.length ? [run.result].filter(Boolean) : (run.trace.at(-1)?.stack ?? []);
  const isStackRight = run.steps > run.trace.length || (run.trace.at(-1)?.depth ?? 0) === stack.length;
  const shown = Math.max(top.length, 1);
  return isDeepStrictEqual(run.output, wanted.output) && isStackRight && isDeepStrictEqual(top, stack.slice(-shown));
}

// A large integer would be rounded as a number of JavaScript's.
const withExactStack = (line) => line.replace(/(?<="stack": ?\[)[^\]]*/g, (stack) => stack.replace(/[^,\s]+/g, '"$&"'));
const all = process.argv.slice(2).flatMap((file) => jsonLines(withExactStack(fs.readFileSync(file, "utf8"))));
const cases = all.filter(queryOf);
if (cases.length === 0) throw new Error("Name the files of cases.");

await inEachBrowser(async (browser, page) => {
  let held = 0;
  for (const each of cases) {
    const run = await askSite(page, "run", each.program, queryOf(each));
    if (holds(each, run)) held++;
    else console.log(`  ${JSON.stringify(each).slice(0, 200)}\n  ${JSON.stringify({ ...run, trace: 0, listing: 0 })}`);
  }
  console.log(`${browser}: ${held} of ${cases.length} cases hold. ${all.length - cases.length} more need other flags.`);
  if (held < cases.length) process.exitCode = 1;
});
