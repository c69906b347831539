// The fields of one exercise. They hold what was typed; the server says what is wrong with it.

import { icon, make } from "../../web/page/dom.js";
import { button, checkbox, field, hint, redraw } from "./parts.js";
import { say } from "./words.js";

/**
 * @typedef {{ presets: string, output: string, result: string }} Case
 *
 * @typedef {object} Exercise Its names are those of the spec.
 * @property {string} prompt
 * @property {string} solution
 * @property {string} requires
 * @property {string} forbids
 * @property {string} max_figures
 * @property {string} points
 * @property {string} rows
 * @property {boolean} partial
 * @property {Case[]} cases
 */

/** @type {() => Case} */
const newCase = () => ({ presets: "", output: "", result: "" });

/** @type {() => Exercise} */
export const newExercise = () => ({
  ...{ prompt: "", solution: "", requires: "", forbids: "", max_figures: "" },
  ...{ points: "1", rows: "2", partial: false, cases: [newCase()] },
});

/**
 * @template {string} Name
 * @param {Record<Name, string>} owner
 * @param {Name} name
 * @param {() => void} onEdit
 * @param {Record<string, string>} [attributes] With `rows`, it has several lines.
 */
export function boundInput(owner, name, onEdit, attributes = {}) {
  const input = make(attributes.rows ? "textarea" : "input", { name, autocomplete: "off", ...attributes });
  input.value = owner[name];
  input.addEventListener("input", () => {
    owner[name] = input.value;
    onEdit();
  });
  return input;
}

/**
 * @param {Exercise} exercise
 * @param {() => void} onEdit
 */
function caseList(exercise, onEdit) {
  const { cases } = exercise;
  const list = make("div", { class: "stack cases" });
  let byHand = cases.some(({ output, result }) => output || result);
  /** @param {() => unknown} change */
  const edit = (change) => {
    change();
    draw();
    onEdit();
  };
  /** @type {(run: Case, index: number) => HTMLElement} */
  const row = (run, index) =>
    make(
      "div",
      { class: "case" },
      boundInput(run, "presets", onEdit, {
        "aria-label": say("caseNumber", index + 1),
        placeholder: say("presetsExample"),
      }),
      make("output", { class: "expectation" }),
      cases.length > 1
        ? button(icon("bin"), () => edit(() => cases.splice(index, 1)), {
            class: "icon",
            "aria-label": say("removeCase", index + 1),
            "data-key": "case",
          })
        : "",
      ...(byHand
        ? [
            field(say("mustPrint"), boundInput(run, "output", onEdit)),
            field(say("mustGive"), boundInput(run, "result", onEdit)),
          ]
        : []),
    );
  /** @param {boolean} checked */
  const setByHand = (checked) =>
    edit(() => {
      byHand = checked;
      if (!checked) for (const run of cases) run.output = run.result = "";
    });
  const rows = make("div", { class: "stack" });
  const draw = () => redraw(rows, ...cases.map(row));
  draw();
  list.append(
    make(
      "div",
      { class: "heading" },
      make("h3", {}, say("cases")),
      button(say("addCase"), () => edit(() => cases.push(newCase())), { class: "small" }),
    ),
    rows,
    hint(say("casesHint")),
    checkbox(say("partial"), exercise.partial, (checked) => edit(() => (exercise.partial = checked))),
    checkbox(say("stateByHand"), byHand, setByHand),
  );
  return list;
}

/**
 * @param {Exercise} exercise
 * @param {() => void} onEdit
 */
export function exerciseFields(exercise, onEdit) {
  /**
   * @param {"requires" | "forbids" | "max_figures" | "points" | "rows"} name
   * @param {Record<string, string>} [attributes]
   */
  const input = (name, attributes) => field(say(name), boundInput(exercise, name, onEdit, attributes));
  const numeric = { inputmode: "decimal" };
  return [
    field(say("prompt"), boundInput(exercise, "prompt", onEdit, { rows: "2", dir: "auto" })),
    make("div", { class: "fields" }, input("points", numeric), input("rows", numeric), input("max_figures", numeric)),
    make("div", { class: "fields" }, input("requires"), input("forbids")),
    caseList(exercise, onEdit),
  ];
}
