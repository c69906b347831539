// Starts the views, and runs what stands round them: the header and the text.

import { fetchTranslations, onDevice } from "./api.js";
import { startBoard } from "./board.js";
import { startCamera } from "./camera.js";
import { byId, enable, icon, make, onClick, setText, typed } from "./dom.js";
import { startChallenges } from "./challenges.js";
import { startConsole } from "./console.js";
import { startDoubts } from "./doubts.js";
import { startDragging } from "./dragging.js";
import { startEditor } from "./editor.js";
import { loadDesigns } from "./figures.js";
import { startLayout } from "./layout.js";
import { startPalette } from "./palette.js";
import { startPanels } from "./panels.js";
import { startPhoto } from "./photo.js";
import { startPhotoView } from "./photo_view.js";
import { startPlayer } from "./player.js";
import { printProgram } from "./printing.js";
import { EMPTY } from "./program.js";
import { startReplacing } from "./replacing.js";
import { openNew, startAgain } from "./saved.js";
import { startSavedList } from "./saved_list.js";
import { examplesNow, loadLanguages, startScripts } from "./scripts.js";
import {
  currentText,
  isInDoubt,
  redo,
  refresh,
  report,
  shownAlphabet,
  state,
  subscribe,
  typeText,
  undo,
  update,
} from "./state.js";
import { link, openWork, restoreWork } from "./storage.js";
import { language, nextLanguage, setLanguage, useTranslations } from "./translate.js";
import { startScreenKeyboard, startTyping } from "./typing.js";
import { say, wordFor } from "./words.js";

const examples = typed("examples", HTMLSelectElement);
const plain = typed("plain", HTMLInputElement);
const text = typed("text", HTMLTextAreaElement);

function drawWords() {
  document.documentElement.lang = language();
  for (const element of document.querySelectorAll("[data-word], [data-icon], [data-label]")) {
    const { word, icon: picture, label } = /** @type {HTMLElement} */ (element).dataset;
    if (word || picture) element.replaceChildren(...(picture ? [icon(picture)] : []), word ? wordFor(word) : "");
    if (label) element.setAttribute("aria-label", wordFor(label));
    if (label && picture) element.setAttribute("title", wordFor(label));
  }
  setText("print", say(onDevice ? "print" : "pdf"));
  setText("language", nextLanguage().name);
  byId("language").lang = nextLanguage().code;
}

function drawExamples() {
  examples.replaceChildren(
    make("option", {}, say("examples")),
    ...examplesNow().map(({ title }) => make("option", {}, say(title))),
  );
}

function drawProgramTools() {
  const { program } = state;
  if (text.value !== program.text) text.value = program.text;
  examples.selectedIndex = 1 + examplesNow().findIndex((example) => example.text === currentText());
  enable("undo", state.past.length > 0);
  enable("redo", state.future.length > 0);
  enable("clear", program.text !== "");
  // A link or a print would pass a doubtful reading on as a sure one.
  for (const id of ["share", "print"]) enable(id, currentText() !== "" && !isInDoubt());
  byId("link").hidden = true;
}

function drawTrouble() {
  byId("trouble").hidden = state.trouble === "";
  setText("trouble-words", state.trouble);
}

/** The clipboard is closed to a page on plain HTTP, so the link is also shown. */
async function share() {
  const field = typed("link-text", HTMLInputElement);
  field.value = link();
  const copied = await navigator.clipboard?.writeText(field.value).then(
    () => true,
    () => false,
  );
  setText("link-words", say(copied ? "linkCopied" : "linkToCopy"));
  byId("link").hidden = false;
  field.select();
}

/** @param {KeyboardEvent} event */
function onShortcut(event) {
  const key = event.key?.toLowerCase();
  if (
    !(event.ctrlKey || event.metaKey) ||
    event.target === text ||
    document.querySelector("dialog[open]") ||
    state.lang !== "figures" ||
    (key !== "z" && key !== "y")
  )
    return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
}

function startSurroundings() {
  subscribe(drawExamples, () => [state.lang, language()]);
  subscribe(drawProgramTools, () => [state.program, state.scripts, state.lang, language()]);
  subscribe(
    () => (plain.checked = shownAlphabet() === "plain"),
    () => [shownAlphabet()],
  );
  plain.addEventListener("change", () =>
    update({ alphabet: plain.checked ? "plain" : "inscribed", program: { ...state.program, alphabet: undefined } }),
  );
  text.addEventListener("input", () => typeText(text.value));
  examples.addEventListener("change", () => {
    const example = examplesNow()[examples.selectedIndex - 1];
    if (example) void openNew(state.lang, { ...EMPTY, text: example.text }, say(example.title));
  });

  onClick("undo", undo);
  onClick("redo", redo);
  onClick("clear", startAgain);
  onClick("link-close", () => (byId("link").hidden = true));
  onClick("share", share);
  onClick("print", () => printProgram(state.program.text, shownAlphabet()).catch(report));
  onClick("language", () => {
    setLanguage(nextLanguage().code);
    update();
    void refresh();
  });
  addEventListener("keydown", onShortcut);
}

await fetchTranslations().then(({ translations }) => useTranslations(translations), report);
restoreWork();
subscribe(drawWords, () => [language()]);
subscribe(drawTrouble, () => [state.trouble]);
onClick("trouble-close", () => update({ trouble: "" }));
startLayout();
update();
try {
  await Promise.all([loadDesigns(), loadLanguages()]);
  for (const start of [
    startSurroundings,
    startBoard,
    startPalette,
    startReplacing,
    startDragging,
    startTyping,
    startScreenKeyboard,
    startSavedList,
    startPhoto,
    startPhotoView,
    startDoubts,
    startCamera,
    startScripts,
    startEditor,
    startConsole,
    startPlayer,
    startPanels,
  ])
    start();
  update();
  await openWork();
  await startChallenges();
} catch (error) {
  report(error);
}
