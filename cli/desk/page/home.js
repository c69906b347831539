// The first screen: each class, its worksheets, and what is left to do.

import { make } from "../../web/page/dom.js";
import { get } from "./api.js";
import { showClassForm } from "./class_form.js";
import { hint, link, notice, panel, redraw, setHeading, tools } from "./parts.js";
import { say } from "./words.js";

/** @import { SchoolClass, Summary } from "./api.js" */

const READING_POLL_MS = 2000;

/**
 * The most pressing first, each with the step at which it is done.
 * @param {Summary} sheet
 * @returns {[step: string, text: string, look: string][]}
 */
function tasksOf(sheet) {
  if (sheet.trouble) return [["write", say("doesNotOpen"), "wrong"]];
  const hasScans = sheet.pages + sheet.rejected + sheet.unread_files + sheet.failed_files > 0;
  const needsPrinting = sheet.printed === "none" || sheet.printed === "moved";
  /** @type {[boolean, string, string, string][]} */
  const all = [
    [sheet.has_draft, "write", say("toFinish"), "review"],
    [sheet.unread_files > 0, "scan", say("beingRead"), "blank"],
    [sheet.to_review > 0, "review", say("toReview", sheet.to_review), "review"],
    [sheet.rejected > 0, "scan", say("pagesRejected", sheet.rejected), "wrong"],
    [sheet.failed_files > 0, "scan", say("filesFailed", sheet.failed_files), "wrong"],
    [hasScans && sheet.missing > 0, "scan", say("pupilsMissing", sheet.missing), "blank"],
    [!hasScans && needsPrinting, "print", say("toPrint"), "review"],
    [!hasScans && !needsPrinting, "scan", say("toScan"), "review"],
  ];
  const open = all.filter(([isOpen]) => isOpen);
  return open.length > 0 ? open.map(([, ...task]) => task) : [["marks", say("allMarked"), "correct"]];
}

/** @param {Summary} sheet */
function sheetRow(sheet) {
  const tasks = tasksOf(sheet);
  /** @type {(step: string, key: string, look: string, text: string) => HTMLElement} */
  const to = (step, key, look, text) =>
    make("a", { href: `#/sheet/${sheet.id}/${step}`, class: look, dir: "auto", "data-key": sheet.id + key }, text);
  return make(
    "li",
    {},
    to(tasks[0][0], "", "title", sheet.title),
    tools(...tasks.map(([step, text, look], index) => to(step, String(index), `tag ${look}`, text))),
    make("span", { class: "quiet" }, sheet.average ? say("averageIs", sheet.average) : ""),
  );
}

/** @param {SchoolClass & { worksheets: Summary[] }} schoolClass */
function classPanel({ id, name, pupils, trouble, worksheets }) {
  const section = panel(name);
  const actions = tools(
    link(say("listOf", pupils.length), `class/${id}`),
    link(say("addWorksheet"), `choose/${id}`, "strong"),
  );
  section.replaceChildren(
    make("div", { class: "heading" }, ...section.children, actions),
    trouble ? notice(trouble, "wrong") : "",
    worksheets.length > 0 ? make("ul", { class: "sheets" }, ...worksheets.map(sheetRow)) : hint(say("noWorksheets")),
  );
  return section;
}

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export async function showHome(root, signal) {
  /** @type {{ folder: string, classes: (SchoolClass & { worksheets: Summary[] })[] }} */
  const { folder, classes } = await get("classes");
  if (signal.aborted) return;
  if (classes.length === 0) return showClassForm(root, signal);
  setHeading(say("classes"));
  root.className = "stack";
  redraw(root, ...classes.map(classPanel), tools(link(say("newClass"), "class"), hint(say("keptIn", folder))));
  if (classes.some(({ worksheets }) => worksheets.some((sheet) => sheet.unread_files > 0))) {
    setTimeout(() => signal.aborted || showHome(root, signal).catch(() => {}), READING_POLL_MS);
  }
}
