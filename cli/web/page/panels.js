// The machine at the current step: its stack, output and variables, and how it got there.

import { byId, make, reveal, setText } from "./dom.js";
import { numberInFigures } from "./figures.js";
import { isWatching, moment, shownAlphabet, state, subscribe } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @import { Step, Variable } from "./api.js" */

const TALLEST_STACK = 6;
// Each list shows this many entries up to the current step. The slider reaches the earlier ones.
const WINDOW = 60;
const LONGEST_LISTING = 2000;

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

/**
 * A pupil who has moved on to text no longer needs a number drawn.
 * @param {string} value
 */
const shown = (value) =>
  state.lang === "figures" ? numberInFigures(value, shownAlphabet()) : [make("span", { class: "value" }, value)];

/** @type {(variable: Variable, isCurrent: boolean) => HTMLElement} */
const chip = ({ name, value }, isCurrent) =>
  make("div", marking(isCurrent), make("dt", {}, name), make("dd", {}, value));

/** @param {Step[]} taken */
function drawStack(taken) {
  const { stack = [], depth = 0 } = taken.at(-1) ?? {};
  const blocks = stack
    .slice(-TALLEST_STACK)
    .reverse()
    .map((value) => make("li", { class: "block" }, ...shown(value)));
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
  const lines = ended && run ? run.output : taken.flatMap((step) => step.printed?.split("\n") ?? []);
  const items = lines.slice(-WINDOW).map((line) => make("li", {}, ...shown(line)));
  if (lines.length > WINDOW) items.unshift(make("li", { class: "hint" }, say("moreBefore", lines.length - WINDOW)));
  const result = ended && !error && lines.length === 0 ? run?.result : undefined;
  // As on the command line, a program that printed nothing shows its result.
  if (result) items.push(make("li", {}, ...shown(result)));
  fill("output", items);
  setText("result", result === undefined ? "" : result === null ? say("noResult") : say("result", result));
}

/** @param {Step[]} taken */
function drawVariables(taken) {
  const values = new Map(taken.flatMap(({ stored }) => (stored ? [[stored.name, stored.value]] : [])));
  const latest = taken.at(-1)?.stored?.name;
  byId("variables").replaceChildren(...[...values].map(([name, value]) => chip({ name, value }, name === latest)));
}

/**
 * The innermost call is on top, as on the stack. A step has frames only where they changed.
 * @param {Step[]} taken
 */
function drawFrames(taken) {
  const [before = [], frames = []] = [taken.slice(0, -1), taken].map(
    (steps) => steps.findLast((step) => step.frames)?.frames,
  );
  const items = frames.flatMap(({ function: name, depth, variables }, index) => {
    const earlier = before.find((frame) => frame.depth === depth)?.variables ?? [];
    const chips = variables.map((now) =>
      chip(now, !earlier.some((was) => was.name === now.name && was.value === now.value)),
    );
    const item = make(
      "li",
      { class: "frame" },
      make("strong", {}, name || say("mainProgram")),
      make("dl", { class: "variables" }, ...chips),
    );
    const hidden = depth - (frames[index - 1]?.depth ?? -1) - 1;
    return hidden > 0 ? [make("li", { class: "hint" }, say("moreCalls", hidden)), item] : [item];
  });
  byId("frames").replaceChildren(...items.reverse());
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
  const start = listing.length > LONGEST_LISTING ? Math.max(0, (address ?? 0) - LONGEST_LISTING / 2) : 0;
  const lines = listing.slice(start, start + LONGEST_LISTING).map(({ label, instruction, function: name }, index) => {
    const text = `${label ? `${label}:` : ""}`.padEnd(6) + instruction;
    return make("li", marking(start + index === address), name ? `${name}:\n${text}` : text);
  });
  fill("listing", lines);
}

function draw() {
  const { run, position } = state;
  const taken = run?.trace.slice(0, position ?? 0) ?? [];
  for (const panel of [drawStack, drawOutput, drawVariables, drawFrames, drawPast, drawCode]) panel(taken);
  byId("calls").hidden = state.lang === "figures" && !run?.listing.some((line) => line.function);
  const isCut = run !== null && position !== null && run.steps > run.trace.length;
  byId("cut").hidden = !isCut;
  if (isCut) setText("cut", say("cut", run.trace.length, run.steps));
}

export function startPanels() {
  // The variables, the result and a question all take their room from the output.
  new ResizeObserver(() => reveal(byId("output"), byId("output").lastElementChild)).observe(byId("output"));
  subscribe(draw, () => [state.run, state.position, shownAlphabet(), state.lang, isWatching(), language()]);
}
