// The program as figures: drawing it, and choosing, moving and removing them by keyboard.

import { blocksOf, nestingOf } from "./blocks.js";
import { byId, make, reveal } from "./dom.js";
import { captioned, spokenName } from "./figures.js";
import { caretBeside, followsDigit, movedTo, nudged, removed, withNewRow } from "./program.js";
import { askedFigure, editFigures, shownAlphabet, spotlight, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @import { Block, Nesting } from "./blocks.js" */
/** @import { Caret, Figure } from "./program.js" */

// Shares of their full size that the figures take in turn, until the program fits. The style sets the least size.
const SIZES = [1, 0.88, 0.76, 0.64];
// Deeper blocks would leave no room for their figures.
const DEEPEST = 6;

const board = byId("board");

/** @param {Caret | null} caret */
export function choose(caret, questioning = false) {
  if (!caret) return;
  update({ program: { ...state.program, caret }, replacing: false, spot: null, questioning });
}

/** @param {Caret} caret */
export const buttonAt = ({ row, index }) => /** @type {HTMLElement} */ (board.children[row].children[index]);

export const focusBoard = () => buttonAt(state.program.caret).focus({ preventScroll: true });

/** After a correction the keyboard goes on to the next question, or else to the board. */
export function focusNext() {
  const answer = document.querySelector("#doubts button");
  if (answer instanceof HTMLElement) answer.focus();
  else focusBoard();
}

/**
 * The caret after the figure that is this element, or at the end of the row where it is none.
 * @param {EventTarget | null} target
 * @returns {Caret | null}
 */
export function caretAt(target) {
  const line = target instanceof Element && target.closest(".row");
  if (!line) return null;
  const row = [...board.children].indexOf(line);
  const button = target.closest("button");
  return { row, index: button ? [...line.children].indexOf(button) : state.program.rows[row].length };
}

/**
 * @param {Figure[]} figures
 * @param {number} index
 */
function tile(figures, index) {
  const { token, apart, doubt } = figures[index];
  const name = spokenName(token, shownAlphabet());
  const button = make("button", { class: "tile", "aria-label": doubt ? say("doubtful", name) : name });
  button.dataset.token = token;
  button.append(...captioned(token, shownAlphabet()));
  if (followsDigit(figures, index)) button.classList.add(apart ? "apart" : "joined");
  button.classList.toggle("doubtful", doubt !== undefined);
  return button;
}

/**
 * @param {Figure[]} figures
 * @param {number} row
 * @param {Nesting} nesting
 */
function rowElement(figures, row, { depth, brackets }) {
  const name = depth > 0 ? say("nestedRowStart", row + 1, depth) : say("rowStart", row + 1);
  const start = make("button", { class: "start", "aria-label": name }, String(row + 1));
  const element = make("div", { class: "row" }, start, ...figures.map((_, index) => tile(figures, index)));
  element.style.setProperty("--depth", String(Math.min(depth, DEEPEST)));
  for (const { keyword, level, part } of brackets.filter((bracket) => bracket.level < DEEPEST)) {
    const bracket = element.appendChild(make("span", { class: `bracket ${part}`, "data-block": keyword }));
    bracket.style.setProperty("--level", String(level));
  }
  return element;
}

/**
 * A block within one row has its bracket beneath it.
 * @param {Block} block
 */
function underline({ keyword, first, last }) {
  if (last?.row !== first.row) return;
  for (let index = first.index; index <= last.index; index++) {
    const button = buttonAt({ row: first.row, index: index + 1 });
    button.dataset.block = keyword;
    if (index === first.index) button.classList.add("opens");
    if (index === last.index) button.classList.add("closes");
  }
}

function drawRows() {
  const { rows, text } = state.program;
  const hadFocus = board.contains(document.activeElement);
  const blocks = blocksOf(rows);
  const lines = nestingOf(rows, blocks).map((nesting, row) => rowElement(rows[row], row, nesting));
  if (text === "" && state.way === "figures") lines[0].append(make("p", { class: "hint" }, say("emptyBoard")));
  board.replaceChildren(...lines);
  blocks.forEach(underline);
  board.classList.toggle("nested", board.querySelector(".bracket") !== null);
  if (hadFocus) focusBoard();
  fit();
}

function fit() {
  for (const size of SIZES) {
    board.style.setProperty("--fit", String(size));
    const wraps = [...board.children].some((row) => row.clientHeight > 2 * row.children[0].clientHeight);
    if (!wraps && board.scrollHeight <= board.clientHeight) break;
  }
}

function drawCaret() {
  const current = buttonAt(state.program.caret);
  for (const button of board.querySelectorAll("button")) {
    button.tabIndex = button === current ? 0 : -1;
    button.classList.toggle("caret", button === current);
  }
  if (board.contains(document.activeElement)) focusBoard();
  reveal(board, current);
}

/** A figure that is asked about carries the number that the question gives it. */
function drawNumbers() {
  const asked = askedFigure();
  const tiles = board.querySelectorAll(".tile");
  state.program.rows.flat().forEach((figure, index) => {
    tiles[index].classList.toggle("asked", figure === asked);
    if (figure.doubt || figure === asked) tiles[index].setAttribute("data-number", String(index + 1));
    else tiles[index].removeAttribute("data-number");
  });
  if (!board.contains(document.activeElement)) reveal(board, board.querySelector(".asked"));
}

function drawSpotlight() {
  const styleOf = spotlight();
  board.querySelectorAll(".tile").forEach((button, index) => {
    for (const style of ["lit", "faulty"]) button.classList.toggle(style, styleOf(index) === style);
  });
  reveal(board, board.querySelector(".lit, .faulty"));
}

function onResize() {
  fit();
  const marked = state.editing ? ".faulty, .asked" : ".lit, .faulty, .asked";
  reveal(board, board.querySelector(marked) ?? board.querySelector(".caret"));
}

/** @param {MouseEvent} event */
function onTap({ target }) {
  const { rows } = state.program;
  choose(caretAt(target) ?? { row: rows.length - 1, index: rows[rows.length - 1].length }, true);
  update({ editing: true, playing: false });
  // Safari gives a button no focus when it is clicked, and the keys that follow are meant for the board.
  focusBoard();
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

export function startBoard() {
  const look = () => [state.program.rows, shownAlphabet(), state.way, language()];
  subscribe(drawRows, look);
  subscribe(drawCaret, () => [...look(), state.program.caret]);
  subscribe(drawNumbers, () => [...look(), askedFigure()]);
  subscribe(drawSpotlight, () => [...look(), state.run, state.position]);
  board.addEventListener("click", onTap);
  board.addEventListener("keydown", onKey);
  // Put off, since on a board that grows with its figures, fitting them changes the size that is being observed.
  new ResizeObserver(() => requestAnimationFrame(onResize)).observe(board);
}
