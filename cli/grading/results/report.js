// The review step of report.html: it gathers the teacher's corrections and saves them as corrections.csv.
// Marking stays with `shapelang grade`, so the page never shows a mark that the program has not given.

const WITHDRAWN = "undo";

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function find(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`the report has no ${selector}`);
  return element;
}

const bar = find(document, "#bar", HTMLElement);
const progress = find(bar, "#progress", HTMLElement);
const saveButton = find(bar, "#save", HTMLButtonElement);
const figures = new Set(bar.dataset.figures?.split(" "));

/**
 * @param {string} name A phrase that the bar holds, in the report's language.
 * @param {(string | number)[]} details
 */
function say(name, ...details) {
  return (bar.dataset[name] ?? "").replace(/\{(\d)\}/g, (_, index) => String(details[Number(index)]));
}

/**
 * The first thing in a program that no figure stands for. `grade` would refuse the file for it.
 * @param {string} program
 */
function firstStranger(program) {
  const otherSpellings = /[\^×÷−–∥≠≤≥,]/gu;
  const tokens = program.toUpperCase().replace(otherSpellings, " ").match(/\p{L}+|!=|\S/gu) ?? [];
  // A digit after a variable's letter would make a longer name.
  return tokens.find((token) => !figures.has(token)) ?? program.match(/(?<!\p{L})\p{L}\d+/u)?.[0];
}

/** Unsaved work outlives a reload, where the browser lets a file keep anything. */
const drafts = {
  /** @param {string} key */
  get(key) {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  },
  /**
   * @param {string} key
   * @param {string | null} value
   */
  set(key, value) {
    try {
      if (value === null) localStorage.removeItem(key);
      else localStorage.setItem(key, value);
    } catch {
      // The page still warns before it is closed.
    }
  },
};

/** One answer or one sheet's name. */
class Card {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.scan = element.dataset.scan ?? "";
    this.student = element.dataset.student ?? "";
    this.exercise = element.dataset.exercise ?? "";
    /** The correction that `grade` has already applied. */
    this.applied = element.dataset.applied ?? "";
    this.isName = this.exercise === "";
    this.isQueued = element.closest("#review") !== null;
    this.field = this.isName
      ? find(element, "input", HTMLInputElement)
      : find(element, "textarea", HTMLTextAreaElement);
    /** @type {string | null} What the teacher has said since, if anything. */
    this.change = null;
    this.problem = "";

    this.field.addEventListener("input", () => this.decide(this.field.value.trim() || null));
    element.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLButtonElement) this.press(target);
    });
  }

  /** With no scan there is nothing to tell this answer from the same pupil's on another worksheet. */
  get draftKey() {
    return this.scan === "" ? null : `shapelang ${this.scan} ${this.exercise} ${this.student}`;
  }

  /** @param {string} value */
  rulingButton(value) {
    return [...this.element.querySelectorAll("button")].find((one) => one.matches(".ruling") && one.value === value);
  }

  restoreDraft() {
    const key = this.draftKey;
    const draft = key === null ? null : drafts.get(key);
    if (key === null || draft === null) return;
    const [applied, change] = draft.split("\0");
    // A draft from before the last run of `grade` has been applied, or overruled.
    if (applied !== this.applied || change === undefined) {
      drafts.set(key, null);
      return;
    }
    if (change !== WITHDRAWN && !this.rulingButton(change)) this.field.value = change;
    this.show(change);
  }

  /** @param {HTMLButtonElement} button */
  press(button) {
    if (button.matches(".undo")) {
      this.field.value = this.field.defaultValue;
      this.decide(this.change === null ? WITHDRAWN : null);
      return;
    }
    if (button.matches(".suggestion")) this.field.value = button.value;
    this.decide(button.matches(".ruling") ? button.value : this.field.value.trim() || "blank");
  }

  /** @param {string | null} change */
  decide(change) {
    this.show(change === WITHDRAWN && this.applied === "" ? null : change);
    if (this.draftKey !== null) drafts.set(this.draftKey, this.change && `${this.applied}\0${this.change}`);
    unsaved = true;
    showProgress();
  }

  /** @param {string | null} change */
  show(change) {
    this.change = change;
    const ruling = change === null ? undefined : this.rulingButton(change);
    const isProgram = change !== null && change !== WITHDRAWN && !this.isName && !ruling;
    const stranger = isProgram ? firstStranger(change) : undefined;
    this.problem = stranger === undefined ? "" : say("notAFigure", stranger);

    const settled = this.isReady && change !== WITHDRAWN;
    this.element.classList.toggle("settled", settled);
    this.element.classList.toggle("invalid", this.problem !== "");
    this.element.classList.toggle("withdrawn", change === WITHDRAWN);
    let note = change === WITHDRAWN ? say("withdrawn") : this.problem;
    if (settled) note = `✓ ${ruling?.textContent ?? say("settled")}`;
    find(this.element, "output", HTMLOutputElement).value = note;
  }

  get isReady() {
    return this.change !== null && this.problem === "";
  }

  get row() {
    const change = this.change ?? "";
    const [reading, program, name] = this.isName ? ["", "", change] : [this.field.defaultValue, change, ""];
    return [bar.dataset.version ?? "", this.scan, this.student, this.exercise, reading, program, name];
  }
}

/**
 * A cell that a spreadsheet would take for a formula gets a `'` first, which `grade` takes off again.
 * @param {string} text
 */
function csvCell(text) {
  const guarded = /^['\s]*[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

function save() {
  const header = ["version", "scan", "student", "exercise", "reading", "program", "name"];
  const rows = [header, ...cards.filter((card) => card.isReady).map((card) => card.row)];
  const text = rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(["\uFEFF", text], { type: "text/csv" }));
  link.download = "corrections.csv";
  link.click();
  unsaved = false;
  progress.textContent = say("saved");
  cards.find((card) => card.problem !== "")?.field.focus();
}

function showProgress() {
  const changes = cards.filter((card) => card.isReady).length;
  progress.textContent = say("progress", changes, cards.filter((card) => card.isQueued && !card.isReady).length);
  saveButton.disabled = changes === 0;
}

let unsaved = false;
const cards = [...document.querySelectorAll("article.card")].map((card) => new Card(/** @type {HTMLElement} */ (card)));
for (const card of cards) card.restoreDraft();
showProgress();

saveButton.addEventListener("click", save);
addEventListener("beforeunload", (event) => {
  if (unsaved && !saveButton.disabled) event.preventDefault();
});
// Not every browser opens the pupil's part by itself to follow a link from the gradebook.
addEventListener("hashchange", () => {
  const card = document.getElementById(location.hash.slice(1));
  card?.closest("details")?.setAttribute("open", "");
  card?.scrollIntoView();
});
