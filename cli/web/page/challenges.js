// Starts the challenges, and opens those that a link or a reload asks for.

import { Trouble } from "./api.js";
import { fetchLinked } from "./challenge_api.js";
import { startCard } from "./challenge_card.js";
import { closeMap, openMap } from "./challenge_map.js";
import { isAllSaved, keepLink, keepPlace, keptPlace } from "./challenge_progress.js";
import { challenges, followBoard, loadCourse, loadLinked, openChallenge } from "./challenge_state.js";
import { say } from "./challenge_words.js";
import { byId, icon, onClick } from "./dom.js";
import { report, returnBoard, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";

const codeInAddress = () => new URLSearchParams(location.hash.slice(1)).get("challenges");

// Read before the link is taken out of the address.
const cameForAProgram = new URLSearchParams(location.hash.slice(1)).has("program");

/** @param {string} code */
async function followLink(code) {
  try {
    keepLink(await fetchLinked(code));
  } catch (error) {
    if (!(error instanceof Trouble)) throw error;
    return openMap(error.message);
  }
  // Where the device cannot keep the worksheet, the address is all that a reload has.
  if (isAllSaved()) history.replaceState(null, "", location.pathname);
  void returnBoard();
  await openMap();
}

async function resume() {
  const place = keptPlace();
  if (!place || cameForAProgram) return keepPlace(null);
  await Promise.all([loadCourse(), loadLinked()]);
  const sheet = [...challenges.linked, ...challenges.course].find(({ id }) => id === place.id);
  const number = Number(place.number);
  if (sheet?.challenges[number - 1]) await openChallenge({ sheet, number });
}

function drawWords() {
  byId("challenges").replaceChildren(icon("star"), say("challenges"));
  if (challenges.open) loadCourse().catch(report);
}

export async function startChallenges() {
  subscribe(followBoard, () => [state.program, state.task]);
  subscribe(drawWords, () => [language()]);
  startCard();
  update();
  onClick("challenges", openMap);
  addEventListener("hashchange", () => {
    const code = codeInAddress();
    if (code === null) closeMap();
    else void followLink(code);
  });
  await resume();
  const code = codeInAddress();
  if (code !== null) await followLink(code);
}
