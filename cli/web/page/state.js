// What the page knows, and the ways to change it. Views subscribe, and draw themselves afresh.

import { runProgram, runScript, Trouble } from "./api.js";
import { chosen, EMPTY, fromText, indexesInRun, isUnsure } from "./program.js";

/** @import { Alphabet, Definition, Run, TextLang, Variable } from "./api.js" */
/** @import { Program } from "./program.js" */
/** @typedef {"figures" | "text" | "photo" | "camera"} Way */
/** @typedef {"figures" | TextLang} Lang */
/** @typedef {{ id: string, name: string }} Open The pupil's program that is shown, and its name until it is saved. */
/** @typedef {{ program: Program, open: Open }} Version */

/**
 * What Funx's console has been told.
 * @typedef {object} Kept
 * @property {Definition[]} functions
 * @property {Variable[]} variables
 * @property {{ text: string, result: string | null, error?: string, note?: string }[]} entries The latest first.
 */

/**
 * What a challenge asks of the board.
 * @typedef {object} Task
 * @property {string[] | null} palette The tokens that have keys. Null is the whole deck.
 * @property {Record<string, string>} query Goes along with each run.
 */

/**
 * The pupil's own work, while the board holds a challenge's.
 * @typedef {{ lang: Lang, program: Program, past: Version[], future: Version[], way: Way }} Aside
 */

const UNDO_DEPTH = 200;
const TYPING_PAUSE_MS = 150;
const UNSAVED = { id: "", name: "" };

export const state = {
  lang: /** @type {Lang} */ ("figures"),
  open: /** @type {Record<Lang, Open>} */ ({ figures: UNSAVED, glyph: UNSAVED, funx: UNSAVED, mango: UNSAVED }),
  /** The text of each text language. The figures' is in `program`. */
  scripts: /** @type {Record<TextLang, string>} */ ({ glyph: "", funx: "", mango: "" }),
  /** The answers to this run's questions so far. */
  input: /** @type {string[]} */ ([]),
  kept: /** @type {Kept} */ ({ functions: [], variables: [], entries: [] }),
  program: EMPTY,
  /** The text has changed, and the rows are still those of the text before. */
  rowsStale: false,
  past: /** @type {Version[]} */ ([]),
  future: /** @type {Version[]} */ ([]),
  alphabet: /** @type {Alphabet} */ ("inscribed"),
  way: /** @type {Way} */ ("figures"),
  task: /** @type {Task | null} */ (null),
  aside: /** @type {Aside | null} */ (null),
  /** The next key of the palette replaces the chosen figure, or fills the spot. */
  replacing: false,
  /** The box on the photo where a figure was missed. */
  spot: /** @type {number[] | null} */ (null),
  /** A figure of the photo was tapped, so its alternatives are offered. */
  questioning: false,
  run: /** @type {Run | null} */ (null),
  /** How many steps have been taken. Null until a run is asked for, so that half a program is not scolded. */
  position: /** @type {number | null} */ (null),
  playing: false,
  /** The pupil has turned from the run to the program. */
  editing: false,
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

export const currentText = () => (state.lang === "figures" ? state.program.text : state.scripts[state.lang]);
export const shownAlphabet = () => state.program.alphabet ?? state.alphabet;
export const isInDoubt = () => state.lang === "figures" && isUnsure(state.program);

/** A run is being followed. A mistake that let nothing run leaves nothing to follow. */
export const isWatching = () =>
  state.position !== null && !state.editing && !state.replacing && !(state.run?.trace.length === 0 && moment().error);

/** The figure that a question is about: the one that was tapped, or else the first in doubt. */
export function askedFigure() {
  const { program, questioning, replacing, spot } = state;
  const tapped = (questioning || replacing) && !spot ? chosen(program) : undefined;
  if (tapped?.box) return tapped;
  return spot || program.doubts.length > 0 ? undefined : program.rows.flat().find((figure) => figure.doubt);
}

/** What the console knows, as a program. */
export function keptText() {
  const { functions, variables } = state.kept;
  const assignments = variables.map(({ name, value }) => `${name} <- ${value}`);
  return [...functions.map(({ text }) => text), ...assignments].join("\n");
}

/**
 * What a run leaves for the console. A number too long for the server to write out cannot be kept.
 * @param {Run} run
 */
export const keptFrom = ({ functions = [], variables = [] }) => ({
  functions,
  variables: variables.filter(({ value }) => /^-?\d+$/.test(value)),
});

/**
 * The server keeps nothing, so what the console knows goes along as a program that runs first.
 * @param {TextLang} lang
 * @param {string} program
 */
const runText = (lang, program) =>
  runScript({ lang, program, before: lang === "funx" ? keptText() : "", input: state.input });

/**
 * Asks the server for the run, which also tells the figures of a text. An answer that comes too late is dropped.
 * @param {number} [delay]
 * @returns {Promise<void>}
 */
export function refresh(delay = 0) {
  const { lang } = state;
  const text = currentText();
  const isCurrent = () => pending === request;
  /** @returns {Promise<void>} */
  const ask = async () => {
    await new Promise((resolve) => setTimeout(resolve, delay));
    const run = isCurrent() && (await (lang === "figures" ? runProgram(text, state.task?.query) : runText(lang, text)));
    if (!run || !isCurrent()) return;
    if (!run.figures) return update({ run, trouble: "" });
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
  return restart({ lang: "figures", program, replacing: false, spot: null, questioning: false, ...history }, delay);
}

/**
 * Makes changes that the run does not outlast.
 * @param {Partial<typeof state>} changes
 * @param {number} [delay]
 */
export function restart(changes, delay) {
  update({ run: null, position: null, playing: false, input: [], ...changes });
  return refresh(delay);
}

/** @param {string} text */
export const typeScript = (text) => restart({ scripts: { ...state.scripts, [state.lang]: text } }, TYPING_PAUSE_MS);

/** A program whose rows were stale has none in the history, and gets them again when it comes back. */
const forHistory = () => (state.rowsStale ? { ...EMPTY, text: state.program.text } : state.program);
const thisVersion = () => ({ program: forHistory(), open: state.open.figures });
const withThisInThePast = () => ({ past: [...state.past, thisVersion()].slice(-UNDO_DEPTH), future: [] });

/** @param {Program} program */
export const lacksRows = (program) => program.text !== "" && program.rows.length === 1 && program.rows[0].length === 0;

/**
 * @param {Program} program
 * @param {Partial<typeof state>} [changes]
 */
export function replaceProgram(program, changes = {}) {
  typing = false;
  return show(program, { ...withThisInThePast(), rowsStale: lacksRows(program), ...changes });
}

/**
 * Goes on with the last edit, so that one undo takes back both.
 * @param {Program} program
 */
export const amendProgram = (program) => show(program, {}, TYPING_PAUSE_MS);

/** @param {string} text */
export const loadText = (text) => replaceProgram({ ...EMPTY, text });

/** @returns {Aside} The pupil's own work, whether it is on the board or set aside. */
export function ownWork() {
  const { aside, lang, past, future, way } = state;
  return aside ?? { lang, program: forHistory(), past, future, way };
}

/**
 * Puts a program on the board that is not among the pupil's own. Nothing of it is stored.
 * @param {Task} task
 * @param {Program} program
 */
export function lendBoard(task, program) {
  typing = false;
  const history = { past: [], future: [], rowsStale: lacksRows(program) };
  return show(program, { ...history, aside: ownWork(), task, way: "figures" });
}

/** Brings back the work that was set aside, with its history. */
export function returnBoard() {
  const { aside } = state;
  if (!aside) return Promise.resolve();
  typing = false;
  return show(aside.program, { ...aside, rowsStale: lacksRows(aside.program), aside: null, task: null });
}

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
  const version = state[from].at(-1);
  if (!version) return;
  const { program, open } = version;
  typing = false;
  void show(program, {
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], thisVersion()],
    open: { ...state.open, figures: open },
    rowsStale: lacksRows(program),
  });
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");

/** The step that was last taken, and the error if the run has reached it. A question for the user is no error. */
export function moment() {
  const { run, position } = state;
  const ended = run !== null && position === run.trace.length;
  const question = ended && run.error?.code === "no-input" ? run.error : null;
  const step = position ? run?.trace[position - 1] : undefined;
  return { step, ended, question, error: ended && !question ? run.error : null };
}

/**
 * How the figure of this index stands out just now, as a class name.
 * @returns {(index: number) => "faulty" | "lit" | ""}
 */
export function spotlight() {
  const { step, error } = moment();
  const { figure = -1, figure_count: count = 0 } = error ?? step ?? {};
  const style = error ? "faulty" : "lit";
  const indexes = indexesInRun(state.program);
  return (index) => (indexes[index] >= figure && indexes[index] < figure + count ? style : "");
}
