// The program as figures: choosing, moving and removing them by pointer or by keyboard.

import { byId, make, reveal } from "./dom.js";
import { face, spokenName } from "./figures.js";
import { caretBeside, followsDigit, movedTo, nudged, removed, withNewRow } from "./program.js";
import { editFigures, spotlight, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @import { Caret, Figure } from "./program.js" */

const board = byId("board");

/** @param {Caret | null} caret */
export function choose(caret, questioning = false) {
  if (caret) update({ program: { ...state.program, caret }, replacing: false, questioning });
}

/**
 * @param {Figure[]} figures
 * @param {number} index
 */
function tile(figures, index) {
  const { token, apart, doubt } = figures[index];
  const name = spokenName(token, state.alphabet);
  const button = make("button", {
    class: "tile",
    draggable: "true",
    "aria-label": doubt ? say("doubtful", name) : name,
  });
  button.dataset.token = token;
  button.append(face(token, state.alphabet));
  if (followsDigit(figures, index)) button.classList.add(apart ? "apart" : "joined");
  button.classList.toggle("doubtful", doubt !== undefined);
  return button;
}

/** @param {Caret} caret */
const buttonAt = ({ row, index }) => /** @type {HTMLElement} */ (board.children[row].children[index]);

/**
 * The caret after the figure under the pointer, or at the end of the row where there is none.
 * @param {Event} event
 * @returns {Caret | null}
 */
function caretUnder({ target }) {
  const line = target instanceof Element && target.closest(".row");
  if (!line) return null;
  const row = [...board.children].indexOf(line);
  const button = target.closest("button");
  return { row, index: button ? [...line.children].indexOf(button) : state.program.rows[row].length };
}

function drawRows() {
  const { rows, text } = state.program;
  const hadFocus = board.contains(document.activeElement);
  const lines = rows.map((figures, row) => {
    const start = make("button", { class: "start", "aria-label": say("rowStart", row + 1) }, String(row + 1));
    return make("div", { class: "row" }, start, ...figures.map((_, index) => tile(figures, index)));
  });
  if (text === "" && state.way === "figures") lines[0].append(make("p", { class: "hint" }, say("emptyBoard")));
  board.replaceChildren(...lines);
  if (hadFocus) buttonAt(state.program.caret).focus();
}

function drawCaret() {
  const current = buttonAt(state.program.caret);
  for (const button of board.querySelectorAll("button")) {
    button.tabIndex = button === current ? 0 : -1;
    button.classList.toggle("caret", button === current);
  }
  if (board.contains(document.activeElement)) current.focus();
  reveal(board, current);
}

function drawSpotlight() {
  const styleOf = spotlight();
  board.querySelectorAll(".tile").forEach((button, index) => {
    for (const style of ["lit", "faulty"]) button.classList.toggle(style, styleOf(index) === style);
  });
  reveal(board, board.querySelector(".lit, .faulty"));
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { rows, caret } = state.program;
  /** @param {number} direction */
  const along = (direction) => () =>
    event.shiftKey ? editFigures((program) => nudged(program, direction)) : choose(caretBeside(rows, caret, direction));
  /** @param {number} direction */
  const across = (direction) => () => {
    const row = caret.row + direction;
    if (!rows[row]) return;
    if (!event.shiftKey || caret.index === 0) return choose({ row, index: Math.min(caret.index, rows[row].length) });
    return editFigures((program) => movedTo(program, { row, index: Math.min(caret.index - 1, rows[row].length) }));
  };
  /** @type {Record<string, (() => unknown) | undefined>} */
  const actions = {
    ArrowLeft: along(-1),
    ArrowRight: along(1),
    ArrowUp: across(-1),
    ArrowDown: across(1),
    Home: () => choose({ row: caret.row, index: 0 }),
    End: () => choose({ row: caret.row, index: rows[caret.row].length }),
    Backspace: () => editFigures(removed),
    Delete: () => editFigures(removed),
    Enter: () => editFigures(withNewRow),
  };
  const action = actions[event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
}

function allowDragging() {
  let dragging = false;
  board.addEventListener("dragstart", (event) => {
    dragging = true;
    event.dataTransfer?.setData("text/plain", "");
    choose(caretUnder(event));
  });
  board.addEventListener("dragend", () => (dragging = false));
  board.addEventListener("dragover", (event) => dragging && event.preventDefault());
  board.addEventListener("drop", (event) => {
    const target = dragging && caretUnder(event);
    if (!target) return;
    dragging = false;
    const { left, width } = buttonAt(target).getBoundingClientRect();
    if (target.index > 0 && event.clientX < left + width / 2) target.index--;
    void editFigures((program) => movedTo(program, target));
  });
}

export function startBoard() {
  const look = () => [state.program.rows, state.alphabet, state.way, language()];
  subscribe(drawRows, look);
  subscribe(drawCaret, () => [...look(), state.program.caret]);
  subscribe(drawSpotlight, () => [...look(), state.run, state.position]);
  board.addEventListener("click", (event) => choose(caretUnder(event), true));
  board.addEventListener("keydown", onKey);
  allowDragging();
}
