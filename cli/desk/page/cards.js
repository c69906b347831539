// The report's review cards, fetched one at a time.

import { Card, find } from "../../grading/results/review.js";
import { make } from "../../web/page/dom.js";
import { addressOf, get } from "./api.js";
import { correct } from "./corrections.js";
import { beforeLeaving, button, enlarge, openDialog, report, tools } from "./parts.js";
import { allSaved } from "./saving.js";
import { say } from "./words.js";

/**
 * @import { Item } from "./api.js"
 * @import { Sheet } from "./sheet.js"
 * @typedef {{ markup: string, figures: string }} Fetched
 */

/** @type {(sheet: Sheet, item: Item) => Promise<Fetched>} */
export const fetchCard = (sheet, item) => get("card", { ...sheet.query, ...item });

/**
 * @param {Fetched} fetched The server has escaped all that people wrote, and the page's policy runs no script in it.
 * @param {(card: Card) => void} onCommit Only for one that has something to save.
 */
export function makeCard({ markup, figures }, onCommit) {
  const element = make("div", {}, ...new DOMParser().parseFromString(markup, "text/html").body.children);
  find(element, ".scans", HTMLElement).tabIndex = 0; // A whole page scrolls.
  const card = new Card(find(element, "article", HTMLElement), {
    needsConfirming: true,
    figures: new Set(figures.split(" ")),
    say: (name, detail = "") => say(name, detail),
    onCommit: () => card.isReady && onCommit(card),
  });
  return { element, card };
}

/** @type {(sheet: Sheet, current: () => Card | undefined) => HTMLElement} */
export const wholePageButton = (sheet, current) =>
  button(say("wholePage"), () => {
    const scan = current()?.scan;
    if (scan) enlarge(addressOf("picture", { ...sheet.query, scan }), say("wholePage"));
  });

/**
 * Shows cards over the wall or the gradebook, until one is settled. Closing it saves points and comments too.
 * @param {Sheet} sheet
 * @param {Item[]} items
 * @returns {Promise<void>}
 */
export async function editInDialog(sheet, ...items) {
  const fetched = await Promise.all(items.map((item) => fetchCard(sheet, item)));
  const made = fetched.map((each) => makeCard(each, () => dialog.close()));
  const cards = made.map(({ card }) => card);
  const dialog = openDialog(
    say("answer"),
    ...made.map(({ element }) => element),
    tools(
      button(say("close"), () => dialog.close()),
      cards[0].scan ? wholePageButton(sheet, () => cards[0]) : "",
    ),
  );
  dialog.classList.add("wide");
  cards[0].focus();
  const closed = new AbortController();
  beforeLeaving(closed.signal, () => {
    const rows = cards.filter((card) => card.isReady).map((card) => card.row);
    if (rows.length > 0) correct(sheet, rows, items[0]).catch(report);
  });
  await new Promise((resolve) => dialog.addEventListener("close", resolve));
  closed.abort();
  await allSaved();
}
