// The pupil's programs, by name. Each has its own entry in the browser's storage, so no tab can lose another's.

import { EMPTY, isUnsure } from "./program.js";
import {
  lacksRows,
  loadText,
  ownWork,
  replaceProgram,
  restart,
  returnBoard,
  state,
  subscribe,
  update,
} from "./state.js";
import { say } from "./words.js";

/** @import { Program } from "./program.js" */
/** @import { Lang, Open } from "./state.js" */

/**
 * @typedef {object} Saved
 * @property {string} id
 * @property {Lang} lang
 * @property {string} name
 * @property {boolean} named The name was given, and not made up by the page.
 * @property {Program} program A text language uses only its text.
 * @property {number} changed When, in milliseconds.
 */

const PREFIX = "shapelang.program.";
export const LONGEST_NAME = 40;

/** @type {Map<string, Saved>} Those that the browser would not store. They last as long as the page. */
const unstored = new Map();
/** @type {Map<string, string>} The content of each program when this tab last opened or saved it. */
const lastSeen = new Map();
let revision = 0;

/** It changes whenever the list does. */
export const listRevision = () => revision;
export const isStorageRefused = () => unstored.size > 0;

/**
 * Storage may be forbidden or full, and the page works without it.
 * @template T
 * @param {() => T} action
 */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** `crypto.randomUUID` is closed to a page on plain HTTP. */
const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** @param {Program} program */
const contentOf = (program) => `${isUnsure(program) ? "unsure" : "sure"} ${program.text}`;

/** @param {Lang} lang */
const programOf = (lang) => (lang === "figures" ? ownWork().program : { ...EMPTY, text: state.scripts[lang] });

/**
 * @param {string} id
 * @returns {Saved | undefined}
 */
export function savedAs(id) {
  const saved = unstored.get(id) ?? attempt(() => JSON.parse(localStorage.getItem(PREFIX + id) ?? ""));
  const isWhole = typeof saved?.name === "string" && typeof saved.program?.text === "string";
  return isWhole && Array.isArray(saved.program.rows) ? saved : undefined;
}

/**
 * The latest first.
 * @param {Lang} lang
 */
export function savedIn(lang) {
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  return [...new Set([...keys.map((key) => key.slice(PREFIX.length)), ...unstored.keys()])]
    .flatMap((id) => savedAs(id) ?? [])
    .filter((saved) => saved.lang === lang)
    .sort((a, b) => b.changed - a.changed);
}

/** @param {Saved} saved */
export function store(saved) {
  const entry = { ...saved, program: { ...saved.program, photo: undefined } };
  const isStored = attempt(() => localStorage.setItem(PREFIX + saved.id, JSON.stringify(entry)) ?? true);
  if (isStored) unstored.delete(saved.id);
  else unstored.set(saved.id, entry);
  revision++;
  return entry;
}

/** @param {string} id */
function erase(id) {
  attempt(() => localStorage.removeItem(PREFIX + id));
  unstored.delete(id);
  revision++;
}

/**
 * The name, with a number after it if another program has it.
 * @param {string} wanted If it is empty, one is made up.
 * @param {Lang} lang
 * @param {string} [id] The program that is to have it.
 */
function freeName(wanted, lang, id) {
  const taken = new Set(savedIn(lang).flatMap((saved) => (saved.id === id ? [] : saved.name)));
  for (let number = 1; ; number++) {
    const name = wanted === "" ? say("numbered", number) : number === 1 ? wanted : `${wanted} (${number})`;
    if (!taken.has(name)) return name;
  }
}

/** @type {(lang: Lang, name: string, program: Program, named: boolean, id?: string) => Saved} */
const add = (lang, name, program, named, id = newId()) =>
  store({ id, lang, name: freeName(name, lang, id), named, program, changed: Date.now() });

/**
 * Saves a program that came from elsewhere, unless it is there already.
 * @type {(lang: Lang, name: string, program: Program) => Saved}
 */
export const adopt = (lang, name, program) =>
  savedIn(lang).find((saved) => contentOf(saved.program) === contentOf(program)) ??
  add(lang, name.trim().slice(0, LONGEST_NAME), program, true);

/**
 * The open program's name. It is empty for a new one.
 * @param {Lang} lang
 */
export const nameOf = (lang) => savedAs(state.open[lang].id)?.name ?? state.open[lang].name;

/**
 * Shows another program. The one before stays in the list, and among the figures it is also one undo away.
 * @param {Lang} lang
 * @param {Program} program
 * @param {Open} opened
 */
function show(lang, program, opened) {
  void returnBoard();
  lastSeen.set(opened.id, contentOf(program));
  const open = { ...state.open, [lang]: opened };
  const way = program.photo || state.way === "text" ? state.way : "figures";
  if (lang === "figures") return replaceProgram(program, { open, way });
  return restart({ lang, open, scripts: { ...state.scripts, [lang]: program.text } });
}

/** @param {Saved} saved */
export const openSaved = ({ id, lang, name, program }) => show(lang, program, { id, name });

/**
 * An example or a photo joins the list only once it is changed or named.
 * @type {(lang: Lang, program?: Program, name?: string) => Promise<void>}
 */
export const openNew = (lang, program = EMPTY, name = "") =>
  show(lang, program, { id: newId(), name: name && freeName(name, lang) });

/**
 * A reading is a program of its own, unless it answers a challenge.
 * @param {Program} program
 */
export const openReading = (program) =>
  state.task ? replaceProgram(program) : openNew("figures", program, say("fromPhoto"));

/** Empties the board or the editor. A program that has been given a name is left as it is. */
export function startAgain() {
  const { lang, task, open } = state;
  if (!task && savedAs(open[lang].id)?.named) return openNew(lang);
  return lang === "figures" ? loadText("") : restart({ scripts: { ...state.scripts, [lang]: "" } });
}

/** @param {string} name */
export function nameOpen(name) {
  const { lang } = state;
  const { id } = state.open[lang];
  add(lang, name.trim(), savedAs(id)?.program ?? programOf(lang), true, id);
  update();
}

/** @param {Saved} saved */
export const copySaved = ({ lang, name, program }) => openSaved(add(lang, name, program, true));

/** @param {Saved} saved */
export function deleteSaved({ id, lang }) {
  erase(id);
  if (state.open[lang].id === id) void openNew(lang);
  else update();
}

/**
 * Gives the open program another identity, in the history too.
 * @param {Lang} lang
 * @param {Open} opened
 */
function reopenAs(lang, opened) {
  const { id } = state.open[lang];
  for (const entry of [...state.past, ...state.future]) if (entry.open.id === id) entry.open = opened;
  update({ open: { ...state.open, [lang]: opened } });
}

function saveOpen() {
  const { lang } = state;
  const { id, name } = state.open[lang];
  const program = programOf(lang);
  const content = contentOf(program);
  const seen = lastSeen.get(id);
  if (state.task) return;
  const saved = savedAs(id);
  // A typed text gets its figures a moment after it is saved.
  const gainsRows = saved && lacksRows(saved.program) && !lacksRows(program) && contentOf(saved.program) === content;
  if (content === seen && !gainsRows) return;
  if (saved && contentOf(saved.program) !== seen) {
    // Another tab has changed it meanwhile, so both versions are kept.
    const copy = add(lang, saved.name, program, saved.named);
    lastSeen.set(copy.id, content);
    return reopenAs(lang, { id: copy.id, name: copy.name });
  }
  lastSeen.set(id, content);
  if (program.text.trim() === "" && !saved?.named) erase(id);
  else if (saved) store({ ...saved, program, changed: Date.now() });
  else add(lang, name, program, false, id);
}

export function startSaving() {
  for (const lang of /** @type {Lang[]} */ (Object.keys(state.open))) {
    state.open[lang] = { ...state.open[lang], id: state.open[lang].id || newId() };
    lastSeen.set(state.open[lang].id, contentOf(programOf(lang)));
  }
  subscribe(saveOpen, () => [state.program, state.scripts]);
  addEventListener("storage", ({ key }) => {
    if (key !== null && !key.startsWith(PREFIX)) return;
    revision++;
    update();
  });
}
