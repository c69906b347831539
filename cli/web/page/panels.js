// The machine at the current step: its stack, output and variables, and how it got there.

import { byId, make, reveal, setText } from "./dom.js";
import { numberInFigures } from "./figures.js";
import { moment, state, subscribe } from "./state.js";
import { language, say } from "./words.js";

/** @import { Step } from "./api.js" */

const TALLEST_STACK = 6;
// Each list shows this many entries up to the current step. The slider reaches the earlier ones.
const WINDOW = 60;

/** @param {boolean} isCurrent */
const marking = (isCurrent) =>
  /** @type {Record<string, string>} */ (isCurrent ? { class: "current", "aria-current": "step" } : {});

/**
 * @param {string} id
 * @param {HTMLElement[]} items
 */
function fill(id, items) {
  const list = byId(id);
  list.replaceChildren(...items);
  reveal(list, list.querySelector(".current") ?? (state.position ? list.lastElementChild : list.firstElementChild));
}

/** @param {Step[]} taken */
function drawStack(taken) {
  const { stack = [], depth = 0 } = taken.at(-1) ?? {};
  const blocks = stack
    .slice(-TALLEST_STACK)
    .reverse()
    .map((value) => make("li", { class: "block" }, ...numberInFigures(value, state.alphabet)));
  const before = taken.at(-2);
  const isNew = depth > (before?.depth ?? 0) || stack.at(-1) !== before?.stack.at(depth - before.depth - 1);
  if (isNew) blocks[0]?.classList.add("new");
  const hidden = depth - blocks.length;
  if (depth === 0 || hidden > 0)
    blocks.push(make("li", { class: "hint" }, depth ? say("moreBelow", hidden) : say("emptyStack")));
  byId("stack").replaceChildren(...blocks);
}

/** @param {Step[]} taken */
function drawOutput(taken) {
  const { run } = state;
  const { ended, error } = moment();
  const lines = ended && run ? run.output : taken.flatMap((step) => step.printed ?? []);
  const items = lines.slice(-WINDOW).map((line) => make("li", {}, ...numberInFigures(line, state.alphabet)));
  if (lines.length > WINDOW) items.unshift(make("li", { class: "hint" }, say("moreBefore", lines.length - WINDOW)));
  const result = ended && !error && lines.length === 0 ? run?.result : undefined;
  // As on the command line, a program that printed nothing shows its result.
  if (result) items.push(make("li", {}, ...numberInFigures(result, state.alphabet)));
  fill("output", items);
  setText("result", result === undefined ? "" : result === null ? say("noResult") : say("result", result));
}

/** @param {Step[]} taken */
function drawVariables(taken) {
  const values = new Map(taken.flatMap(({ stored }) => (stored ? [[stored.name, stored.value]] : [])));
  const latest = taken.at(-1)?.stored?.name;
  byId("variables").replaceChildren(
    ...[...values].map(([name, value]) =>
      make("div", marking(name === latest), make("dt", {}, name), make("dd", {}, value)),
    ),
  );
}

/** @param {Step[]} taken */
function drawPast(taken) {
  const recent = taken.map((step, index) => ({ step, number: index + 1 })).slice(-WINDOW);
  const columns = recent.map(({ step, number }) => {
    const cells = step.stack.slice(-TALLEST_STACK).reverse();
    if (step.depth > cells.length) cells.push("…");
    return make(
      "li",
      marking(number === taken.length),
      ...cells.map((cell) => make("span", {}, cell)),
      make("small", {}, `${number}`),
    );
  });
  fill("history", columns);
  fill(
    "log",
    recent.map(({ step, number }) => make("li", marking(number === taken.length), `${number}. ${step.log}`)),
  );
}

/** @param {Step[]} taken */
function drawCode(taken) {
  const { trace = [], listing = [] } = state.run ?? {};
  const first = Math.max(0, taken.length - WINDOW);
  const words = trace.slice(first, first + 2 * WINDOW).flatMap(({ rpn }, offset) => {
    const number = first + offset + 1;
    return rpn ? [make("li", number > taken.length ? { class: "ahead" } : marking(number === taken.length), rpn)] : [];
  });
  const more = () => make("li", { class: "ahead" }, "…");
  byId("rpn").replaceChildren(
    ...(first > 0 ? [more()] : []),
    ...words,
    ...(first + 2 * WINDOW < trace.length ? [more()] : []),
  );
  reveal(
    byId("rpn"),
    words.findLast((word) => !word.classList.contains("ahead")),
  );

  const address = taken.at(-1)?.address;
  const lines = listing.map(({ label, instruction }, index) =>
    make("li", marking(index === address), `${label ? `${label}:` : ""}`.padEnd(6) + instruction),
  );
  fill("listing", lines);
}

function draw() {
  const { run, position } = state;
  const taken = run?.trace.slice(0, position ?? 0) ?? [];
  for (const panel of [drawStack, drawOutput, drawVariables, drawPast, drawCode]) panel(taken);
  const isCut = run !== null && position !== null && run.steps > run.trace.length;
  byId("cut").hidden = !isCut;
  if (isCut) setText("cut", say("cut", run.trace.length, run.steps));
}

export function startPanels() {
  subscribe(draw, () => [state.run, state.position, state.alphabet, language()]);
}
