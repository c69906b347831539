// What the list of challenges and the open challenge both show.

import { make } from "./dom.js";
import { face } from "./figures.js";
import { report, state } from "./state.js";
import { wordFor } from "./words.js";

/**
 * @param {Record<string, string>} attributes
 * @param {() => unknown} action A Trouble that it throws is shown.
 * @param {(Node | string)[]} children
 */
export function actionButton(attributes, action, ...children) {
  const button = make("button", attributes, ...children);
  button.addEventListener("click", () => Promise.resolve(action()).catch(report));
  return button;
}

/** @param {string[]} tokens */
export function facesOf(tokens) {
  const names = tokens.map(wordFor).join(", ");
  const faces = tokens.map((token) => face(token, state.alphabet));
  return make("span", { class: "faces", role: "img", "aria-label": names, title: names }, ...faces);
}
