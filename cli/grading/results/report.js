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

/** The points or the comment that the teacher gives an answer. */
class Extra {
  /**
   * @param {HTMLInputElement} input
   * @param {string | null} cardKey
   * @param {() => void} onChange
   */
  constructor(input, cardKey, onChange) {
    this.input = input;
    const key = cardKey && `${cardKey}\0${input.name}`;
    const [applied, draft] = (key === null ? null : drafts.get(key))?.split("\0") ?? [];
    if (applied === input.defaultValue && draft !== undefined) input.value = draft;
    input.addEventListener("input", () => {
      if (key !== null) drafts.set(key, this.change === "" ? null : `${input.defaultValue}\0${input.value}`);
      onChange();
    });
  }

  /** Its cell in the file: empty if nothing has changed. */
  get change() {
    const value = this.input.value.trim();
    return value === this.input.defaultValue ? "" : value || WITHDRAWN;
  }

  get problem() {
    if (this.input.name !== "points" || this.change === "" || this.change === WITHDRAWN) return "";
    const most = this.input.closest(".extras")?.getAttribute("data-out-of") ?? "0";
    const fits = /^\d+([.,]\d\d?)?$/.test(this.change) && Number(this.change.replace(",", ".")) <= Number(most);
    return fits ? "" : say("badPoints", most);
  }
}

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
    const onChange = () => this.decide(this.change);
    this.extras = [...element.querySelectorAll(".extras input")].map(
      (input) => new Extra(/** @type {HTMLInputElement} */ (input), this.draftKey, onChange),
    );

    this.field.addEventListener("input", () => this.decide(this.field.value.trim() || null));
    element.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLButtonElement) this.press(target);
    });
  }

  /** With no scan there is nothing to tell this answer from the same pupil's on another worksheet. */
  get draftKey() {
    return this.scan === "" ? null : `shapelang ${this.scan} ${this.exercise} ${this.student}`;
  }

  /** @param {string} name */
  extra(name) {
    return this.extras.find(({ input }) => input.name === name)?.change ?? "";
  }

  /** @param {string} value */
  rulingButton(value) {
    return [...this.element.querySelectorAll("button")].find((one) => one.matches(".ruling") && one.value === value);
  }

  restoreDraft() {
    this.show(null);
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
    this.problem ||= this.extras.map((extra) => extra.problem).join("");

    const settled = this.isSettled;
    this.element.classList.toggle("settled", settled);
    this.element.classList.toggle("invalid", this.problem !== "");
    this.element.classList.toggle("withdrawn", change === WITHDRAWN);
    let note = change === WITHDRAWN ? say("withdrawn") : this.problem;
    if (settled) note = `✓ ${ruling?.textContent ?? say("settled")}`;
    find(this.element, "output", HTMLOutputElement).value = note;
  }

  get isReady() {
    return (this.change !== null || this.extras.some((extra) => extra.change !== "")) && this.problem === "";
  }

  /** Whether it will have a mark. A comment alone gives none. */
  get isSettled() {
    return this.isReady && [this.change ?? "", this.extra("points")].some((cell) => cell !== "" && cell !== WITHDRAWN);
  }

  get row() {
    const change = this.change ?? "";
    const [reading, program, name] = this.isName ? ["", "", change] : [this.field.defaultValue, change, ""];
    const place = [bar.dataset.version ?? "", this.scan, this.student, this.exercise];
    return [...place, reading, program, name, this.extra("points"), this.extra("comment")];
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
  const header = ["version", "scan", "student", "exercise", "reading", "program", "name", "points", "comment"];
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
  progress.textContent = say("progress", changes, cards.filter((card) => card.isQueued && !card.isSettled).length);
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
