// Funx's console: the functions and variables that it has been told, and the last entries with their results.

import { byId, enable, iconButton, make, onClick } from "./dom.js";
import { startAgain } from "./saved.js";
import { currentRun, keptFrom, restart, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

const ENTRIES_KEPT = 5;

/** @param {import("./api.js").Notice} note */
const sentenceFor = ({ line = 0, message, advice }) => `${say("atLine", line, message)} ${advice}`;

/** An entry that fails changes nothing, and stays in the console to be mended. */
async function send() {
  const text = state.scripts.funx;
  const run = text.trim() === "" ? null : await currentRun();
  if (!run || state.lang !== "funx" || state.scripts.funx !== text) return;
  const { error, note, output } = run;
  const entry = { text, result: output[0] ?? null, error: error?.message, note: note ? sentenceFor(note) : undefined };
  const entries = [entry, ...state.kept.entries].slice(0, ENTRIES_KEPT);
  if (error)
    return update({ kept: { ...state.kept, entries }, position: run.trace.length, playing: false, editing: true });
  update({ kept: { ...keptFrom(run), entries } });
  void startAgain();
}

/**
 * @param {"functions" | "variables"} kind
 * @param {string} name
 * @param {HTMLElement} content
 */
function keptItem(kind, name, content) {
  const forget = iconButton("bin", say("forget", name), () => {
    void restart({ kept: { ...state.kept, [kind]: state.kept[kind].filter((each) => each.name !== name) } });
    byId("script").focus();
  });
  return make("li", {}, content, forget);
}

/**
 * @param {string} id
 * @param {HTMLElement[]} items
 */
function fill(id, items) {
  byId(id).replaceChildren(...(items.length > 0 ? items : [make("li", { class: "hint" }, say("noneYet"))]));
}

function draw() {
  const { functions, variables, entries } = state.kept;
  fill(
    "functions",
    functions.map(({ name, head, text }) =>
      keptItem("functions", name, make("details", {}, make("summary", {}, head), make("pre", {}, text))),
    ),
  );
  fill(
    "kept-variables",
    variables.map(({ name, value }) => keptItem("variables", name, make("code", {}, `${name} = ${value}`))),
  );
  fill(
    "entries",
    entries.map(({ text, result, error, note }) => {
      const style = error ? "failed" : result === null ? "hint" : "value";
      return make(
        "li",
        {},
        make("pre", {}, text.trim()),
        make("span", { class: style }, error ?? result ?? say("noValue")),
        ...(note ? [make("p", { class: "hint" }, note)] : []),
      );
    }),
  );
}

export function startConsole() {
  subscribe(draw, () => [state.kept, language()]);
  subscribe(
    () => enable("send", state.scripts.funx.trim() !== ""),
    () => [state.scripts],
  );
  onClick("send", send);
  byId("script").addEventListener("keydown", (event) => {
    if (state.lang !== "funx" || event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void send();
  });
}
