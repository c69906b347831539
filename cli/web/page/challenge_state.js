// Which challenges there are, which is open, and how its answer fared.

import { Trouble } from "./api.js";
import { checkAnswer, fetchCourse, fetchLinked } from "./challenge_api.js";
import { answerTo, keepAnswer, keepPlace, keepSolved, keptLinks, unsolvedOf } from "./challenge_progress.js";
import { EMPTY, isNumber } from "./program.js";
import { currentRun, isInDoubt, lendBoard, restart, state, update } from "./state.js";
import { language } from "./translate.js";

/** @import { Feedback, Worksheet } from "./challenge_api.js" */
/** @typedef {{ sheet: Worksheet, number: number }} Place The number is from 1. */

export const challenges = {
  course: /** @type {Worksheet[]} */ ([]),
  linked: /** @type {Worksheet[]} */ ([]),
  open: /** @type {Place | null} */ (null),
  /** With the text that was checked. */
  checked: /** @type {{ text: string, feedback: Feedback } | null} */ (null),
  /** A check was asked for while the reading had doubts. */
  askedInDoubt: false,
};

let courseLanguage = "";

/** @param {Partial<typeof challenges>} changes */
export function change(changes) {
  Object.assign(challenges, changes);
  update();
}

/** @param {Place} place */
export const challengeAt = ({ sheet, number }) => sheet.challenges[number - 1];

/** What was said of the program that is on the board now. */
export function feedbackNow() {
  const { checked } = challenges;
  return checked?.text === state.program.text && !isInDoubt() ? checked.feedback : null;
}

/** In the page's language. An open challenge stays open. */
export async function loadCourse() {
  const wanted = language();
  if (courseLanguage === wanted) return;
  const course = await fetchCourse();
  if (language() !== wanted) return;
  courseLanguage = wanted;
  const { open } = challenges;
  const sheet = course.find(({ id }) => id === open?.sheet.id);
  change({ course, checked: null, open: open && sheet ? { ...open, sheet } : open });
}

/** A kept link that cannot be read is passed over, and stays for a page that can read it. */
export async function loadLinked() {
  /** @type {Worksheet[]} */
  const linked = [];
  for (const code of keptLinks()) {
    try {
      linked.push(challenges.linked.find(({ link }) => link === code) ?? (await fetchLinked(code)));
    } catch (error) {
      if (!(error instanceof Trouble)) throw error;
    }
  }
  change({ linked });
}

/** @param {Place} place */
export function openChallenge(place) {
  const { palette, given, truncate } = challengeAt(place);
  // Someone who answers on paper goes on doing so.
  const way = challenges.open ? state.way : "figures";
  Object.assign(challenges, { open: place, checked: null, askedInDoubt: false });
  keepPlace({ id: place.sheet.id, number: place.number });
  const task = { palette, query: { given, truncate: truncate ? "1" : "0" } };
  const shown = lendBoard(task, { ...EMPTY, text: answerTo(place.sheet, place.number) });
  update({ way });
  return shown;
}

/** The next one of its worksheet that has no star, going round to the start. */
export function nextPlace() {
  const { open } = challenges;
  if (!open) return null;
  const unsolved = unsolvedOf(open.sheet);
  const number = unsolved.find((each) => each > open.number) ?? unsolved.at(0);
  return number ? { ...open, number } : null;
}

/** Keeps the answer as it changes, and notices when the board has been given back. */
export function followBoard() {
  const { open } = challenges;
  if (!open) return;
  if (!state.task) {
    challenges.open = null;
    keepPlace(null);
  } else if (!isInDoubt()) {
    // Kept as text, an unsure reading would come back as a sure one.
    keepAnswer(open.sheet, open.number, state.program.text);
    challenges.askedInDoubt = false;
  }
}

/**
 * Lets the pupil run the case that failed. An error is shown at its figure.
 * @param {Feedback} feedback
 */
async function showCase({ verdict, given }) {
  const { task } = state;
  if (task && task.query.given !== given) await restart({ task: { ...task, query: { ...task.query, given } } });
  const run = verdict === "error" ? await currentRun() : null;
  if (run?.error) update({ position: run.trace.length, playing: false });
}

export async function check() {
  const { open } = challenges;
  if (state.rowsStale) await currentRun();
  if (!open || challenges.open !== open) return;
  if (isInDoubt()) return change({ askedInDoubt: true });
  const { text, rows } = state.program;
  const wholeNumbers = rows.flat().flatMap(({ token }) => (isNumber(token) && token.length > 1 ? [token] : []));
  const feedback = await checkAnswer(open.sheet, open.number, text, wholeNumbers);
  if (feedback.verdict === "correct") keepSolved(open.sheet, open.number);
  if (challenges.open !== open) return;
  change({ checked: { text, feedback } });
  if (feedbackNow()) await showCase(feedback);
}
