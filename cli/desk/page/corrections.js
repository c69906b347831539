// The teacher's corrections: each is saved at once, and can be undone.

import { correctionsFile, isField } from "../../grading/results/review.js";
import { icon } from "../../web/page/dom.js";
import { post } from "./api.js";
import { announce, button } from "./parts.js";
import { allSaved, inTurn } from "./saving.js";
import { say } from "./words.js";

/**
 * @import { Item } from "./api.js"
 * @import { Sheet } from "./sheet.js"
 */

/** @type {Record<string, { step: number, item?: Item }[]>} By the worksheet, the newest last. */
const histories = {};
const historyEvents = new EventTarget();

/** @param {Sheet} sheet */
const historyOf = ({ summary }) => (histories[summary.id] ??= []);

/**
 * @param {Sheet} sheet
 * @param {import("../../grading/results/review.js").Row[]} rows
 * @param {Item} [item] What to show again if it is undone.
 * @returns {Promise<Item[]>} What is left to review.
 */
export const correct = (sheet, rows, item) =>
  inTurn(async () => {
    const { step, queue } = await post("correct", sheet.query, correctionsFile(rows));
    historyOf(sheet).push({ step, item });
    historyEvents.dispatchEvent(new Event("change"));
    announce(say("saved"));
    return queue;
  });

/**
 * Ctrl+Z presses it too, unless there is typing to undo.
 * @param {Sheet} sheet
 * @param {(queue: Item[], item?: Item) => unknown} onUndone
 */
export function undoButton(sheet, onUndone) {
  const { signal } = sheet;
  const history = historyOf(sheet);
  const draw = () => element.setAttribute("aria-disabled", String(history.length === 0));
  async function undo() {
    const last = history.pop();
    draw();
    if (!last) return;
    const { queue } = await inTurn(() => post("undo", { ...sheet.query, step: last.step }));
    announce(say("undone"));
    await onUndone(queue, last.item);
    await sheet.refresh();
  }
  /** @param {KeyboardEvent} event */
  async function onKey(event) {
    const { target } = event;
    const isTyping = isField(target) && /** @type {HTMLInputElement} */ (target).value !== "";
    if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.key.toLowerCase() !== "z") return;
    if (isTyping || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    await allSaved();
    element.click();
  }
  const element = button([icon("undo"), say("undoLast")], undo, { title: "Ctrl+Z" });
  addEventListener("keydown", onKey, { signal });
  historyEvents.addEventListener("change", draw, { signal });
  draw();
  return element;
}
