// The cards on which a teacher corrects an answer or names a sheet, in the report and at the desk. cards.cpp writes
// their markup. A card gives a row of a corrections file; marking stays with the program.

/**
 * @typedef {{ get(key: string): string | null, set(key: string, value: string | null): void }} Drafts
 *
 * @typedef {object} Host The page that shows the cards.
 * @property {Set<string>} figures
 * @property {(name: "notAFigure" | "badPoints" | "settled" | "withdrawn", detail?: string) => string} say
 * @property {(card: Card, byKey: boolean) => void} onCommit A button was pressed, or Enter in a field.
 * @property {() => void} [onChange]
 * @property {boolean} [needsConfirming] A program or a name that is only typed may be half typed, and does not count.
 * @property {Drafts} [drafts] Where work that is not saved at once is kept.
 *
 * @typedef {Partial<Record<(typeof COLUMNS)[number], string>>} Row
 */

export const WITHDRAWN = "undo";
const VERSION = "2";
const COLUMNS = /** @type {const} */ ([
  "scan",
  "student",
  "exercise",
  "reading",
  "program",
  "name",
  "points",
  "comment",
]);

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function find(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`the page has no ${selector}`);
  return element;
}

/**
 * The first thing in a program that no figure stands for. `grade` would refuse the file for it.
 * @param {string} program
 * @param {Set<string>} figures
 */
function firstStranger(program, figures) {
  const otherSpellings = /[\^×÷−–∥≠≤≥,]/gu;
  const tokens =
    program
      .toUpperCase()
      .replace(otherSpellings, " ")
      .match(/\p{L}+|!=|\S/gu) ?? [];
  // A digit after a variable's letter would make a longer name.
  return tokens.find((token) => !figures.has(token)) ?? program.match(/(?<!\p{L})\p{L}\d+/u)?.[0];
}

/** @type {(text: string, most: number) => boolean} */
export const arePoints = (text, most) => /^\d+([.,]\d\d?)?$/.test(text) && Number(text.replace(",", ".")) <= most;

/** @param {EventTarget | null} target */
export const isField = (target) => target instanceof Element && target.matches("input, textarea, select");

/** The points or the comment that the teacher gives an answer. */
class Extra {
  /**
   * @param {HTMLInputElement} input
   * @param {string | null} cardKey
   * @param {Host} host
   * @param {() => void} onChange
   */
  constructor(input, cardKey, host, onChange) {
    const { drafts } = host;
    this.host = host;
    this.input = input;
    const key = cardKey && `${cardKey}\0${input.name}`;
    const [applied, draft] = (key === null ? null : drafts?.get(key))?.split("\0") ?? [];
    if (applied === input.defaultValue && draft !== undefined) input.value = draft;
    input.addEventListener("input", () => {
      if (key !== null) drafts?.set(key, this.change === "" ? null : `${input.defaultValue}\0${input.value}`);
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
    return arePoints(this.change, Number(most)) ? "" : this.host.say("badPoints", most);
  }
}

/** One answer or one sheet's name. */
export class Card {
  /**
   * @param {HTMLElement} element
   * @param {Host} host
   */
  constructor(element, host) {
    this.host = host;
    this.element = element;
    this.scan = element.dataset.scan ?? "";
    this.student = element.dataset.student ?? "";
    this.exercise = element.dataset.exercise ?? "";
    /** The correction that has already been applied. */
    this.applied = element.dataset.applied ?? "";
    this.isName = this.exercise === "";
    this.field = this.isName
      ? find(element, "input", HTMLInputElement)
      : find(element, "textarea", HTMLTextAreaElement);
    /** @type {string | null} What the teacher has said since, if anything. */
    this.change = null;
    this.problem = "";
    const onChange = () => this.decide(this.change);
    this.extras = [...element.querySelectorAll(".extras input")].map(
      (input) => new Extra(/** @type {HTMLInputElement} */ (input), this.draftKey, host, onChange),
    );

    this.field.addEventListener("input", () => this.decide((!host.needsConfirming && this.field.value.trim()) || null));
    element.tabIndex = -1;
    element.addEventListener("click", ({ target, detail }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      this.press(target);
      host.onCommit(this, detail === 0);
    });
    element.addEventListener("keydown", (event) => this.onKey(event));
  }

  focus() {
    (this.isName ? this.field : this.element).focus();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const { key, target } = event;
    if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing || !key) return;
    if (!isField(target)) {
      const control = this.control(key);
      if (!control || (key === "Enter" && target !== this.element)) return;
      // A key that is held down must not settle the cards that come after.
      if (event.repeat) return;
      if (control instanceof HTMLButtonElement) control.click();
      else control.focus();
    } else if (key === "Escape") {
      this.element.focus();
    } else if (key !== "Enter" || event.shiftKey) {
      return;
    } else if (target === this.field || (this.change === null && this.field.value !== this.field.defaultValue)) {
      this.control(key)?.click();
    } else {
      this.host.onCommit(this, true);
    }
    event.preventDefault();
  }

  /** @param {string} key */
  control(key) {
    const all = /** @type {NodeListOf<HTMLElement>} */ (this.element.querySelectorAll("[aria-keyshortcuts]"));
    return [...all].find((one) => one.getAttribute("aria-keyshortcuts")?.toUpperCase() === key.toUpperCase());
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
    const draft = key === null ? null : this.host.drafts?.get(key);
    if (key === null || !draft) return;
    const [applied, change] = draft.split("\0");
    // A draft from before the last run of `grade` has been applied, or overruled.
    if (applied !== this.applied || change === undefined) {
      this.host.drafts?.set(key, null);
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
    // A box that was never read is not known to be blank.
    const typed = this.field.value.trim() || (this.isName || this.element.matches(".unread") ? null : "blank");
    this.decide(button.matches(".ruling") ? button.value : typed);
  }

  /** @param {string | null} change */
  decide(change) {
    this.show(change === WITHDRAWN && this.applied === "" ? null : change);
    if (this.draftKey !== null) this.host.drafts?.set(this.draftKey, this.change && `${this.applied}\0${this.change}`);
    this.host.onChange?.();
  }

  /** @param {string | null} change */
  show(change) {
    const { say, figures } = this.host;
    this.change = change;
    const ruling = change === null ? undefined : this.rulingButton(change);
    const isProgram = change !== null && change !== WITHDRAWN && !this.isName && !ruling;
    const stranger = isProgram ? firstStranger(change, figures) : undefined;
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

  /** @returns {Row} */
  get row() {
    const { scan, student, exercise } = this;
    const change = this.change ?? "";
    const said = this.isName ? { name: change } : { reading: this.field.defaultValue, program: change };
    return { scan, student, exercise, ...said, points: this.extra("points"), comment: this.extra("comment") };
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

/** @param {Row[]} rows */
export function correctionsFile(rows) {
  const lines = [["version", ...COLUMNS], ...rows.map((row) => [VERSION, ...COLUMNS.map((name) => row[name] ?? "")])];
  const text = lines.map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
  return new Blob(["\uFEFF", text], { type: "text/csv" });
}
