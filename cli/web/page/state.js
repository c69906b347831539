// What the page knows, and the ways to change it. Views subscribe, and draw themselves afresh.

import { runProgram, Trouble } from "./api.js";
import { EMPTY, fromText, isUnsure } from "./program.js";

/** @import { Alphabet, Run } from "./api.js" */
/** @import { Program } from "./program.js" */
/** @typedef {"figures" | "text" | "photo" | "camera"} Way */

const UNDO_DEPTH = 200;
const TYPING_PAUSE_MS = 150;

export const state = {
  program: EMPTY,
  /** The text has changed, and the rows are still those of the text before. */
  rowsStale: false,
  past: /** @type {Program[]} */ ([]),
  future: /** @type {Program[]} */ ([]),
  alphabet: /** @type {Alphabet} */ ("inscribed"),
  way: /** @type {Way} */ ("figures"),
  /** The next key of the palette replaces the chosen figure. */
  replacing: false,
  /** A figure of the photo was tapped, so its alternatives are offered. */
  questioning: false,
  run: /** @type {Run | null} */ (null),
  /** How many steps have been taken. Null until a run is asked for, so that half a program is not scolded. */
  position: /** @type {number | null} */ (null),
  playing: false,
  trouble: "",
};

/** @type {(() => void)[]} */
const views = [];
let typing = false;
let pending = Promise.resolve();

/**
 * @param {() => void} draw
 * @param {() => unknown[]} [inputs] It is drawn only when one of these has changed.
 */
export function subscribe(draw, inputs) {
  /** @type {unknown[] | undefined} */
  let before;
  views.push(() => {
    const now = inputs?.();
    if (now && before && now.every((input, index) => input === before?.[index])) return;
    before = now;
    draw();
  });
}

/** @param {Partial<typeof state>} changes */
export function update(changes = {}) {
  Object.assign(state, changes);
  for (const view of views) view();
}

/** @param {unknown} error */
export function report(error) {
  if (!(error instanceof Trouble)) throw error;
  update({ trouble: error.message, playing: false });
}

/**
 * Asks the server for the run, which also tells the figures of a text. An answer that comes too late is dropped.
 * @param {number} [delay]
 */
export function refresh(delay = 0) {
  const { text } = state.program;
  const isCurrent = () => pending === request;
  const ask = async () => {
    await new Promise((resolve) => setTimeout(resolve, delay));
    const run = isCurrent() && (await runProgram(text));
    if (!run || !isCurrent()) return;
    const program = state.rowsStale ? fromText(text, run.figures) : state.program;
    update({ program, rowsStale: false, run: isUnsure(program) ? null : run, trouble: "" });
  };
  const request = ask().catch((error) => {
    if (isCurrent()) report(error);
  });
  pending = request;
  return request;
}

/** The run of the program as it now is, once the server has answered. */
export async function currentRun() {
  await pending;
  if (!state.run) await refresh();
  return state.run;
}

/**
 * @param {Program} program
 * @param {Partial<typeof state>} history
 * @param {number} [delay]
 */
function show(program, history, delay) {
  update({ program, run: null, position: null, playing: false, replacing: false, questioning: false, ...history });
  return refresh(delay);
}

/** A program whose rows were stale has none in the history, and gets them again when it comes back. */
const forHistory = () => (state.rowsStale ? { ...EMPTY, text: state.program.text } : state.program);
const withThisInThePast = () => ({ past: [...state.past, forHistory()].slice(-UNDO_DEPTH), future: [] });

/** @param {Program} program */
export const lacksRows = (program) => program.text !== "" && program.rows.length === 1 && program.rows[0].length === 0;

/** @param {Program} program */
export function replaceProgram(program) {
  typing = false;
  return show(program, { ...withThisInThePast(), rowsStale: lacksRows(program) });
}

/** @param {string} text */
export const loadText = (text) => replaceProgram({ ...EMPTY, text });

/**
 * An edit to stale rows would lose the text that they do not show yet, so it waits for them.
 * @param {(program: Program) => Program | null} edit
 */
export async function editFigures(edit) {
  if (state.rowsStale) await currentRun();
  const program = state.rowsStale ? null : edit(state.program);
  if (program) void replaceProgram(program);
}

/**
 * One stretch of typing is undone as a whole.
 * @param {string} text
 */
export function typeText(text) {
  const history = typing ? {} : withThisInThePast();
  typing = true;
  void show({ ...state.program, text }, { ...history, rowsStale: true }, TYPING_PAUSE_MS);
}

/**
 * @param {"past" | "future"} from
 * @param {"past" | "future"} to
 */
function travel(from, to) {
  const program = state[from].at(-1);
  if (!program) return;
  typing = false;
  void show(program, {
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], forHistory()],
    rowsStale: lacksRows(program),
  });
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");

/** The step that was last taken, and the error if the run has reached it. */
export function moment() {
  const { run, position } = state;
  const ended = run !== null && position === run.trace.length;
  return { step: position ? run?.trace[position - 1] : undefined, ended, error: ended ? run.error : null };
}

/**
 * How the figure of this index stands out just now, as a class name.
 * @returns {(index: number) => "faulty" | "lit" | ""}
 */
export function spotlight() {
  const { step, error } = moment();
  const { figure = -1, figure_count: count = 0 } = error ?? step ?? {};
  const style = error ? "faulty" : "lit";
  return (index) => (index >= figure && index < figure + count ? style : "");
}
