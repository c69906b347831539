// Starts the views, and runs what stands round them: the header, the tabs and the text.

import { drawProgram, fetchTranslations } from "./api.js";
import { startBoard } from "./board.js";
import { startCamera } from "./camera.js";
import { startChallenges } from "./challenges.js";
import { byId, enable, icon, make, onClick, roam, setText, typed } from "./dom.js";
import { startConsole } from "./console.js";
import { startDoubts } from "./doubts.js";
import { startEditor } from "./editor.js";
import { loadDesigns } from "./figures.js";
import { startPalette } from "./palette.js";
import { startPanels } from "./panels.js";
import { startPhoto } from "./photo.js";
import { startPlayer } from "./player.js";
import { examplesNow, loadLanguages, loadScript, startScripts } from "./scripts.js";
import {
  currentText,
  isInDoubt,
  loadText,
  redo,
  refresh,
  report,
  state,
  subscribe,
  typeText,
  undo,
  update,
} from "./state.js";
import { link, openWork, restoreWork } from "./storage.js";
import { language, nextLanguage, setLanguage, useTranslations } from "./translate.js";
import { say, wordFor } from "./words.js";

const WAYS = /** @type {const} */ (["figures", "text", "photo", "camera"]);
const LETTER_REGIONS = /-(US|CA|MX|CL|CO|VE|PH|CR|GT|PA|SV|DO|NI|PR)$/;

const examples = typed("examples", HTMLSelectElement);
const text = typed("text", HTMLTextAreaElement);

function drawWords() {
  document.documentElement.lang = language();
  for (const element of document.querySelectorAll("[data-word], [data-icon], [data-label]")) {
    const { word, icon: picture, label } = /** @type {HTMLElement} */ (element).dataset;
    if (word || picture) element.replaceChildren(...(picture ? [icon(picture)] : []), word ? wordFor(word) : "");
    if (label) element.setAttribute("aria-label", wordFor(label));
    if (label && picture) element.setAttribute("title", wordFor(label));
  }
  setText("language", nextLanguage().name);
  byId("language").lang = nextLanguage().code;
}

function drawExamples() {
  examples.replaceChildren(
    make("option", {}, say("examples")),
    ...examplesNow().map(({ title }) => make("option", {}, say(title))),
  );
}

function drawTabs() {
  for (const way of WAYS) {
    byId(`tab-${way}`).setAttribute("aria-selected", String(way === state.way));
    byId(`tab-${way}`).tabIndex = way === state.way ? 0 : -1;
    byId(`way-${way}`).hidden = way !== state.way;
  }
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
  setText("trouble", state.trouble);
  if (state.trouble) byId("trouble").scrollIntoView({ block: "nearest" });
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

async function print() {
  const pdf = await drawProgram(
    state.program.text,
    state.alphabet,
    LETTER_REGIONS.test(navigator.language) ? "letter" : "a4",
  );
  const url = URL.createObjectURL(pdf);
  make("a", { href: url, download: "shapelang.pdf" }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** @param {KeyboardEvent} event */
function onShortcut(event) {
  const key = event.key?.toLowerCase();
  if (
    !(event.ctrlKey || event.metaKey) ||
    event.target === text ||
    state.lang !== "figures" ||
    (key !== "z" && key !== "y")
  )
    return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
}

function startSurroundings() {
  subscribe(drawTabs, () => [state.way]);
  subscribe(drawExamples, () => [state.lang, language()]);
  subscribe(drawProgramTools, () => [state.program, state.scripts, state.lang, language()]);
  roam(byId("tabs"), (tab) => tab.click());
  for (const way of WAYS) onClick(`tab-${way}`, () => update({ way, replacing: false }));
  text.addEventListener("input", () => typeText(text.value));
  examples.addEventListener("change", () => {
    const load = state.lang === "figures" ? loadText : loadScript;
    if (examples.selectedIndex > 0) void load(examplesNow()[examples.selectedIndex - 1].text);
  });

  onClick("undo", undo);
  onClick("redo", redo);
  onClick("clear", () => loadText(""));
  onClick("share", share);
  onClick("print", () => print().catch(report));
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
update();
try {
  await Promise.all([loadDesigns(), loadLanguages()]);
  for (const start of [
    startSurroundings,
    startBoard,
    startPalette,
    startPhoto,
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
