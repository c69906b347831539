// Writing a worksheet: one exercise at a time, beside its printed page. Every change is saved as it is made.

import { icon, make } from "../../web/page/dom.js";
import { get, post } from "./api.js";
import { borrowBuilder, build } from "./builder.js";
import { boundInput, exerciseFields, newExercise } from "./exercise_form.js";
import {
  beforeLeaving,
  button,
  checkbox,
  confirmed,
  exerciseButtons,
  hint,
  notice,
  redraw,
  report,
  tools,
} from "./parts.js";
import { printOptions } from "./preferences.js";
import { printedWarning } from "./printing.js";
import { inTurn } from "./saving.js";
import { say } from "./words.js";

/**
 * @import { Sheet } from "./sheet.js"
 * @typedef {{ title: string, exercises: import("./exercise_form.js").Exercise[] }} Form
 * @typedef {{ exercise: number, field: string, text: string }} Problem
 * @typedef {{ revision: string, problems: Problem[], expectations: string[][] }} Check
 */

const TYPING_PAUSE_MS = 250;

/**
 * The printed page. An answer that comes too late is dropped.
 * @param {Sheet} sheet
 * @param {Form} form
 * @param {() => number} current The exercise that it must show.
 */
function makePreview(sheet, form, current) {
  const picture = make("img", { alt: say("printedPage") });
  const caption = make("span", { class: "hint" });
  let key = false;
  let latest = 0;
  async function refresh() {
    const turn = ++latest;
    // What cannot be laid out is told beside its field.
    const page = await post(
      "form/preview",
      { ...sheet.query, ...printOptions(), key, exercise: current() },
      form,
    ).catch(() => null);
    if (!page || turn !== latest) return;
    picture.src = page.picture;
    caption.textContent = page.caption;
  }
  const showKey = checkbox(say("key"), key, (checked) => {
    key = checked;
    void refresh();
  });
  const element = make("section", { class: "preview" }, picture, make("div", { class: "heading" }, caption, showKey));
  return { element, refresh };
}

class Editor {
  /**
   * @param {Sheet} sheet
   * @param {Check & { form: Form, is_layout_fixed: boolean }} opened
   */
  constructor(sheet, opened) {
    this.sheet = sheet;
    this.form = opened.form;
    this.isLayoutFixed = opened.is_layout_fixed;
    /** @type {Check} */
    this.check = opened;
    this.index = opened.problems[0]?.exercise ?? 0;
    this.timer = 0;
    this.isDirty = false;
    this.preview = makePreview(sheet, this.form, () => this.index + 1);
    this.numbers = make("div", { class: "tools", role: "group", "aria-label": say("exercises") });
    this.status = make("span", { class: "hint apart", role: "status" });
    this.fields = make("section", { class: "card" });
    this.problems = make("div", { class: "stack" });
    this.outcome = make("div", { id: "outcome", "aria-live": "polite" });
  }

  edited = () => {
    this.isDirty = true;
    this.status.textContent = say("saving");
    clearTimeout(this.timer);
    this.timer = setTimeout(this.save, TYPING_PAUSE_MS);
  };

  save = async () => {
    clearTimeout(this.timer);
    if (!this.isDirty) return;
    this.isDirty = false;
    void this.preview.refresh();
    try {
      await inTurn(async () => {
        this.check = await post("form/save", { ...this.sheet.query, revision: this.check.revision }, this.form);
      });
      if (this.sheet.signal.aborted) return;
      report();
      this.drawCheck();
      if (!this.isDirty) this.status.textContent = say(this.check.problems.length > 0 ? "savedAsDraft" : "saved");
      await this.sheet.refresh();
    } catch (error) {
      this.status.textContent = say("notSaved");
      report(error);
    }
  };

  /**
   * @param {number} index
   * @param {() => unknown} [change] To the list of exercises.
   */
  choose(index, change) {
    if (change) {
      change();
      this.check = { ...this.check, problems: [], expectations: [] };
      this.edited();
    }
    this.index = index;
    const exercise = this.form.exercises[index];
    redraw(this.fields, this.heading(), ...exerciseFields(exercise, this.edited), this.problems);
    if (this.isLayoutFixed) this.fields.querySelector('[name="rows"]')?.setAttribute("readonly", "");
    build(exercise.solution, (program) => {
      exercise.solution = program;
      this.edited();
    });
    this.drawCheck();
    void this.preview.refresh();
  }

  heading() {
    const { index } = this;
    const { exercises } = this.form;
    /** @param {number} to */
    const move = (to) => this.choose(to, () => exercises.splice(to, 0, ...exercises.splice(index, 1)));
    const remove = async () => {
      if (
        exercises[index].prompt &&
        !(await confirmed(say("removeExerciseQuestion", index + 1), say("removeExercise")))
      )
        return;
      this.choose(Math.max(0, index - 1), () => exercises.splice(index, 1));
    };
    /** @type {(picture: string, label: string, enabled: boolean, action: () => unknown) => HTMLElement} */
    const tool = (picture, label, enabled, action) =>
      button(icon(picture), action, {
        class: "icon small",
        title: label,
        "aria-label": label,
        "aria-disabled": String(!enabled),
        "data-key": picture,
      });
    const actions = tools(
      tool("left", say("moveEarlier"), index > 0, () => move(index - 1)),
      tool("right", say("moveLater"), index + 1 < exercises.length, () => move(index + 1)),
      tool("bin", say("removeExercise"), exercises.length > 1, remove),
    );
    return make(
      "div",
      { class: "heading" },
      make("h2", {}, say("exercise", index + 1)),
      this.isLayoutFixed ? "" : actions,
    );
  }

  drawCheck() {
    const { problems, expectations } = this.check;
    const { exercises } = this.form;
    const numbers = exerciseButtons(exercises.length, this.index + 1, (number) => this.choose(number - 1));
    numbers.forEach((each, index) => {
      each.dataset.key = `exercise ${index}`;
      if (problems.some(({ exercise }) => exercise === index)) each.classList.add("unfinished");
    });
    const add = () => {
      this.choose(exercises.length, () => exercises.push(newExercise()));
      this.fields.querySelector("textarea")?.focus();
    };
    redraw(this.numbers, ...numbers, this.isLayoutFixed ? hint(say("layoutFixed")) : button(say("addExercise"), add));

    const own = problems.filter(({ exercise }) => exercise === this.index);
    for (const input of this.fields.querySelectorAll("[name]")) {
      input.setAttribute("aria-invalid", String(own.some(({ field }) => field === input.getAttribute("name"))));
    }
    this.fields
      .querySelectorAll("output")
      .forEach((output, run) => (output.value = expectations[this.index]?.[run] ?? ""));
    // One line stands above the palette, so that its keys stay under the pointer.
    const ofSolution = own.find(({ field }) => field === "solution");
    this.outcome.replaceChildren(ofSolution ? notice(ofSolution.text) : this.outputLine());
    this.problems.replaceChildren(...own.filter((each) => each !== ofSolution).map(({ text }) => notice(text)));
  }

  outputLine() {
    const cases = this.check.expectations[this.index] ?? [];
    const given = this.form.exercises[this.index].cases[0].presets.trim();
    return make(
      "p",
      { class: "outcome" },
      cases[0] ? say("rightAnswer", given ? `${cases[0]} (${given})` : cases[0]) : "",
    );
  }
}

/**
 * @param {HTMLElement} root
 * @param {Sheet} sheet
 */
export async function showEditor(root, sheet) {
  const opened = await get("form", sheet.query);
  if (sheet.signal.aborted) return;
  const editor = new Editor(sheet, opened);
  const title = boundInput(editor.form, "title", editor.edited, { dir: "auto" });
  const solution = make(
    "section",
    { class: "card" },
    make("h2", { id: "solution-title" }, say("solution")),
    editor.outcome,
    borrowBuilder(sheet.signal),
  );
  root.className = "stack";
  root.append(
    printedWarning(sheet),
    tools(make("label", { class: "inline" }, say("title"), title), editor.numbers, editor.status),
    make("div", { class: "editor" }, editor.fields, solution, editor.preview.element),
  );
  editor.choose(editor.index);
  beforeLeaving(sheet.signal, editor.save);
}
