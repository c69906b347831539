// The prompt above the palette while it corrects a photo.

import { focusNext } from "./board.js";
import { byId, onClick, setText, typed } from "./dom.js";
import { tokenFor } from "./figures.js";
import { give } from "./palette.js";
import { state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

const written = typed("written", HTMLInputElement);

function draw() {
  byId("replacing").hidden = !state.replacing;
  setText("replacing-words", say(state.spot ? "whichIsMissed" : "replacing"));
  written.value = "";
  written.setCustomValidity("");
}

/**
 * A photo may hold figures that have no key.
 * @param {Event} event
 */
function onWritten(event) {
  event.preventDefault();
  const token = tokenFor(written.value);
  if (token) return give(token);
  written.setCustomValidity(say("notAFigure"));
  written.reportValidity();
}

function cancel() {
  update({ replacing: false, spot: null });
  focusNext();
}

export function startReplacing() {
  subscribe(draw, () => [state.replacing, state.spot, language()]);
  byId("replacing").addEventListener("submit", onWritten);
  written.addEventListener("input", () => written.setCustomValidity(""));
  onClick("cancel", cancel);
  addEventListener("keydown", ({ key }) => key === "Escape" && state.replacing && cancel());
}
