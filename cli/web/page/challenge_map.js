// The list of worksheets, with a button and a star for each challenge.

import { Trouble } from "./api.js";
import { actionButton, facesOf } from "./challenge_parts.js";
import { eraseProgress, forgetLink, hasProgress, isAllSaved, isSolved, unsolvedOf } from "./challenge_progress.js";
import { challenges, loadCourse, loadLinked, openChallenge } from "./challenge_state.js";
import { say } from "./challenge_words.js";
import { byId, icon, make } from "./dom.js";
import { returnBoard } from "./state.js";

/** @import { Worksheet } from "./challenge_api.js" */

const dialog = make("dialog", { id: "challenge-map", class: "sheet", "aria-labelledby": "challenge-map-title" });

/** @param {Worksheet} sheet */
export const titleOf = (sheet) => sheet.title || say("untitled");

/** @type {(sheet: Worksheet, number: number) => HTMLElement} */
function numberButton(sheet, number) {
  const solved = isSolved(sheet, number);
  const attributes = {
    class: solved ? "solved" : "",
    "aria-label": say(solved ? "numberedSolved" : "numbered", number),
    title: sheet.challenges[number - 1].goal,
    "data-challenge": `${sheet.id} ${number}`,
  };
  const choose = () => {
    dialog.close();
    const opened = openChallenge({ sheet, number });
    byId("challenge-title").focus();
    return opened;
  };
  return actionButton(attributes, choose, solved ? icon("star") : "", String(number));
}

/** @param {Worksheet} sheet */
async function forget(sheet) {
  if (!confirm(say("forgetQuestion", titleOf(sheet)))) return;
  if (challenges.open?.sheet.id === sheet.id) void returnBoard();
  forgetLink(sheet);
  await openMap();
}

async function erase() {
  if (!confirm(say("eraseQuestion"))) return;
  // Or the open answer would be kept again.
  void returnBoard();
  eraseProgress();
  await openMap();
}

/** @param {Worksheet} sheet */
function entryFor(sheet) {
  const count = sheet.challenges.length;
  const solved = count - unsolvedOf(sheet).length;
  const remove = { class: "icon", "aria-label": say("forget", titleOf(sheet)), title: say("forget", titleOf(sheet)) };
  const about = sheet.link
    ? [say("fromTeacher"), actionButton(remove, () => forget(sheet), icon("bin"))]
    : [make("span", { class: "unseen" }, say("newFigures")), facesOf(sheet.new_figures)];
  return make(
    "li",
    { class: [sheet.link ? "linked" : "", solved === count ? "complete" : ""].join(" ") },
    make("h3", {}, make("bdi", {}, titleOf(sheet)), make("span", {}, icon("star"), say("score", solved, count))),
    make("div", { class: "about" }, ...about),
    make("div", { class: "numbers" }, ...sheet.challenges.map((_, index) => numberButton(sheet, index + 1))),
  );
}

/** The button to go on with: on the teacher's latest worksheet, or else past the furthest star of the course. */
function suggestion() {
  const { course, linked, open } = challenges;
  const furthest = course.findLastIndex((sheet) => unsolvedOf(sheet).length < sheet.challenges.length);
  const order = [open?.sheet ?? [], linked.slice(0, 1), course.slice(Math.max(0, furthest)), course].flat();
  const sheet = order.find((each) => unsolvedOf(each).length > 0);
  return sheet && dialog.querySelector(`[data-challenge="${sheet.id} ${unsolvedOf(sheet)[0]}"]`);
}

/** @param {string} [trouble] Why a link did not open. */
export async function openMap(trouble = "") {
  await Promise.all([loadCourse(), loadLinked()]).catch((error) => {
    if (!(error instanceof Trouble)) throw error;
    trouble ||= error.message;
  });
  const close = actionButton({ class: "icon", "aria-label": say("close") }, () => dialog.close(), icon("close"));
  dialog.replaceChildren(
    make("div", { class: "heading" }, make("h2", { id: "challenge-map-title" }, say("challenges")), close),
    trouble ? make("p", { class: "notice wrong", role: "alert" }, trouble) : "",
    isAllSaved() ? "" : make("p", { class: "notice" }, say("notKept")),
    make("p", { class: "hint" }, say("howToAnswer")),
    make("ul", {}, ...[...challenges.linked, ...challenges.course].map(entryFor)),
    hasProgress() ? actionButton({ id: "challenge-erase" }, erase, icon("bin"), say("erase")) : "",
  );
  if (!dialog.isConnected) document.body.append(dialog);
  if (!dialog.open) dialog.showModal();
  const next = trouble ? null : suggestion();
  next?.classList.add("strong");
  (next instanceof HTMLElement ? next : close).focus();
}

export const closeMap = () => dialog.close();
