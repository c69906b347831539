// The review step of report.html: it gathers the teacher's corrections and saves them as corrections.csv.
// Marking stays with `shapelang grade`, so the page never shows a mark that the program has not given.

import { Card, correctionsFile, find } from "./review.js";

const bar = find(document, "#bar", HTMLElement);
const progress = find(bar, "#progress", HTMLElement);
const saveButton = find(bar, "#save", HTMLButtonElement);

/**
 * @param {string} name A phrase that the bar holds, in the report's language.
 * @param {(string | number | undefined)[]} details
 */
function phrase(name, ...details) {
  return (bar.dataset[name] ?? "").replace(/\{(\d)\}/g, (_, index) => String(details[Number(index)]));
}

/** Unsaved work outlives a reload, where the browser lets a file keep anything. */
const storage = {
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

function save() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(correctionsFile(cards.filter((card) => card.isReady).map((card) => card.row)));
  link.download = "corrections.csv";
  link.click();
  unsaved = false;
  progress.textContent = phrase("saved");
  cards.find((card) => card.problem !== "")?.field.focus();
}

function showProgress() {
  const changes = cards.filter((card) => card.isReady).length;
  progress.textContent = phrase("progress", changes, queue.filter((card) => !card.isSettled).length);
  saveButton.disabled = changes === 0;
}

/** @type {import("./review.js").Host} */
const report = {
  figures: new Set(bar.dataset.figures?.split(" ")),
  say: phrase,
  drafts: storage,
  onChange() {
    unsaved = true;
    showProgress();
  },
  onCommit(card, byKey) {
    if (!byKey || !card.isSettled || !queue.includes(card)) return;
    (queue.slice(queue.indexOf(card)).find((next) => !next.isSettled) ?? saveButton).focus();
  },
};

let unsaved = false;
const cards = [...document.querySelectorAll("article.card")].map(
  (element) => new Card(/** @type {HTMLElement} */ (element), report),
);
const queue = cards.filter((card) => card.element.closest("#review") !== null);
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
