// The list of the pupil's programs, and the button in the header that opens it.

import { byId, icon, iconButton, make, onClick, setText, typed } from "./dom.js";
import { face } from "./figures.js";
import {
  copySaved,
  deleteSaved,
  isStorageRefused,
  listRevision,
  LONGEST_NAME,
  nameOf,
  nameOpen,
  openNew,
  openSaved,
  savedIn,
  store,
} from "./saved.js";
import { state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @import { Saved } from "./saved.js" */

const PREVIEW_FIGURES = 14;
const PREVIEW_LETTERS = 80;

const dialog = typed("saved", HTMLDialogElement);
const field = typed("name", HTMLInputElement);
/** @type {Saved[]} Those that can still be brought back, the latest last. */
let deleted = [];
/** The program whose name is being typed. */
let typedFor = "";

/** @param {Saved} saved */
function preview({ lang, program }) {
  const figures = lang === "figures" ? program.rows.flat().slice(0, PREVIEW_FIGURES) : [];
  const words = [...program.text].slice(0, PREVIEW_LETTERS).join("");
  const content =
    figures.length > 0 ? figures.map(({ token }) => face(token, program.alphabet ?? state.alphabet)) : [words];
  return make("span", { class: "preview", "aria-hidden": "true" }, ...content);
}

/** @param {Saved} saved */
function item(saved) {
  const open = make("button", { class: "open" }, make("bdi", {}, saved.name), preview(saved));
  if (saved.id === state.open[saved.lang].id) open.setAttribute("aria-current", "true");
  open.addEventListener("click", () => {
    void openSaved(saved);
    dialog.close();
  });
  const copy = iconButton("copy", say("copy", saved.name), () => {
    void copySaved(saved);
    field.select();
  });
  const remove = iconButton("bin", say("delete", saved.name), () => {
    deleted = [...deleted, saved];
    deleteSaved(saved);
    byId("undelete").focus();
  });
  return make("li", {}, open, copy, remove);
}

function drawButton() {
  const name = nameOf(state.lang);
  byId("programs").replaceChildren(icon("folder"), make("bdi", {}, name || say("myPrograms")));
  byId("programs").setAttribute("aria-label", name ? say("myProgramsAt", name) : say("myPrograms"));
  byId("unsaved").hidden = !isStorageRefused();
}

function drawList() {
  if (!dialog.open) return;
  const items = savedIn(state.lang).map(item);
  byId("saved-list").replaceChildren(...(items.length > 0 ? items : [make("li", { class: "hint" }, say("noneSaved"))]));
  // A redraw, as when another tab saves, must not take away what is being typed.
  if (typedFor !== state.open[state.lang].id) field.value = nameOf(state.lang);
  byId("deleted").hidden = deleted.length === 0;
  setText("deleted-words", say("deleted", deleted.at(-1)?.name ?? ""));
}

function undelete() {
  const saved = deleted.at(-1);
  deleted = deleted.slice(0, -1);
  if (saved) store(saved);
  update();
  if (deleted.length === 0) byId("new").focus();
}

export function startSavedList() {
  const inputs = () => [state.lang, state.open, listRevision(), language()];
  subscribe(drawButton, inputs);
  subscribe(drawList, () => [...inputs(), deleted]);
  field.maxLength = LONGEST_NAME;
  field.addEventListener("focus", () => field.select());
  field.addEventListener("input", () => (typedFor = state.open[state.lang].id));
  onClick("programs", () => {
    deleted = [];
    typedFor = "";
    dialog.showModal();
    drawList();
  });
  onClick("saved-close", () => dialog.close());
  onClick("undelete", undelete);
  onClick("new", () => {
    void openNew(state.lang);
    dialog.close();
  });
  byId("naming").addEventListener("submit", (event) => {
    event.preventDefault();
    typedFor = "";
    nameOpen(field.value);
  });
}
