// The open challenge: its goal, its rules, and what the check found.

import { openMap, titleOf } from "./challenge_map.js";
import { actionButton, facesOf } from "./challenge_parts.js";
import { isAllSaved, isSolved } from "./challenge_progress.js";
import { challengeAt, challenges, check, feedbackNow, nextPlace, openChallenge } from "./challenge_state.js";
import { say } from "./challenge_words.js";
import { byId, icon, make, reveal } from "./dom.js";
import { tokensOf } from "./figures.js";
import { returnBoard, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";

/** @import { Challenge } from "./challenge_api.js" */

const card = byId("challenge");
const title = make("h2", { id: "challenge-title", tabindex: "-1" });
const goal = make("p", { id: "challenge-goal", dir: "auto" });
const rules = make("ul", { id: "challenge-rules" });
const verdict = make("div", { id: "challenge-verdict", role: "status" });
const unsaved = make("p", { id: "challenge-unsaved", class: "hint" });
const fold = actionButton({ id: "challenge-fold", class: "icon" }, () => setFolded(!isFolded()), icon("back"));
const leave = actionButton({ id: "challenge-leave", class: "icon" }, leaveChallenge, icon("close"));
/** One button for both, so that the keyboard's focus stays when Check becomes Next. */
const onward = actionButton({ id: "check" }, () => (feedbackNow()?.verdict === "correct" ? goOn() : check()));

const allFigures = make("input", { type: "checkbox" });
const allFiguresLabel = make("label", { class: "check" }, allFigures, "");

const isFolded = () => card.classList.contains("folded");

/**
 * On a phone, a long program needs the goal's room.
 * @param {boolean} folded
 */
function setFolded(folded) {
  card.classList.toggle("folded", folded);
  fold.setAttribute("aria-expanded", String(!folded));
}

function choosePalette() {
  const { task } = state;
  const { open } = challenges;
  if (task && open) update({ task: { ...task, palette: allFigures.checked ? null : challengeAt(open).palette } });
}

function leaveChallenge() {
  byId("challenges").focus();
  return returnBoard();
}

async function goOn() {
  const place = nextPlace();
  if (!place) return openMap();
  const opened = openChallenge(place);
  title.focus();
  await opened;
}

/** @param {Challenge} challenge */
function rulesOf({ requires, forbids, max_figures: most, cases }) {
  // A letter and its number stay on one line.
  const given = state.task?.query.given.replaceAll(" = ", "\u00A0=\u00A0");
  return [
    given && [say(cases > 1 ? "givenAndOthers" : "given", given)],
    requires.length > 0 && [say("use"), facesOf(requires)],
    forbids.length > 0 && [say("avoid"), facesOf(forbids)],
    most !== null && [say("atMost", most)],
  ].flatMap((parts) => (parts ? [make("li", {}, ...parts)] : []));
}

function drawGoal() {
  const { open } = challenges;
  card.hidden = onward.hidden = allFiguresLabel.hidden = !open;
  if (!open) return;
  const { sheet, number } = open;
  title.replaceChildren(
    make("bdi", {}, titleOf(sheet)),
    make("span", {}, say("score", number, sheet.challenges.length)),
    isSolved(sheet, number) ? icon("star") : "",
  );
  goal.textContent = challengeAt(open).goal;
  rules.replaceChildren(...rulesOf(challengeAt(open)));
  fold.title = say("showGoal");
  leave.title = say("leave");
  for (const button of [fold, leave]) button.setAttribute("aria-label", button.title);
  const { palette, forbids } = challengeAt(open);
  allFiguresLabel.hidden = tokensOf("inscribed").every((token) => palette.includes(token) || forbids.includes(token));
  allFigures.checked = !state.task?.palette;
  allFiguresLabel.lastChild?.replaceWith(say("allFigures"));
}

/** @returns {(Node | string)[]} */
function verdictNow() {
  const feedback = feedbackNow();
  if (challenges.askedInDoubt) return [say("unsure")];
  if (!feedback) return [];
  if (feedback.verdict === "blank") return [feedback.hint];
  if (feedback.verdict === "correct") return [icon("star"), make("b", {}, say(nextPlace() ? "correct" : "finished"))];
  const reason = make("span", {}, feedback.reason);
  return [make("b", {}, say(feedback.verdict)), " ", reason, " ", make("i", {}, feedback.hint)];
}

function drawVerdict() {
  const isCorrect = feedbackNow()?.verdict === "correct";
  verdict.replaceChildren(...verdictNow());
  verdict.className = isCorrect ? "correct" : "";
  onward.replaceChildren(icon(isCorrect ? "right" : "check"), say(isCorrect ? "next" : "check"));
  unsaved.textContent = isAllSaved() ? "" : say("notKept");
  if (verdict.hasChildNodes()) reveal(card, verdict);
  else card.scrollTop = 0;
}

export function startCard() {
  card.setAttribute("aria-labelledby", title.id);
  // A long goal scrolls, and the keyboard must be able to do that.
  card.tabIndex = 0;
  card.append(make("div", { class: "tools" }, fold, leave), title, goal, rules, verdict, unsaved);
  byId("actions").append(onward);
  byId("way-figures").append(allFiguresLabel);
  allFigures.addEventListener("change", choosePalette);
  subscribe(
    () => setFolded(false),
    () => [challenges.open],
  );
  subscribe(drawGoal, () => [challenges.open, challenges.checked, state.task, state.alphabet, language()]);
  subscribe(drawVerdict, () => [challenges.open, feedbackNow(), challenges.askedInDoubt, isAllSaved(), language()]);
}
