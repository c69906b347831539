// The choice of programming language, and Glyph's palette.

import { fetchLanguages } from "./api.js";
import { byId, make, roam, typed } from "./dom.js";
import { insert } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { MEANINGS } from "./glyph.js";
import { restart, state, subscribe } from "./state.js";
import { language, translate } from "./translate.js";
import { say } from "./words.js";

/** @import { Offer, TextLang } from "./api.js" */
/** @import { Example } from "./examples.js" */

const chooser = typed("lang", HTMLSelectElement);
const palette = byId("emoji");
/** @type {Map<string, Offer & { examples: Example[] }>} */
const offers = new Map();

export async function loadLanguages() {
  for (const offer of (await fetchLanguages()).languages) {
    offers.set(offer.lang, { ...offer, examples: (await import(`./${offer.lang}.js`)).EXAMPLES });
  }
  // Its text stays stored, for a lesson in which it is offered again.
  if (!isOffered(state.lang)) state.lang = "figures";
}

/** @type {(lang: string) => lang is TextLang} */
export const isOffered = (lang) => offers.has(lang);

export const examplesNow = () => offers.get(state.lang)?.examples ?? EXAMPLES;

function drawChoice() {
  const { lang } = state;
  chooser.replaceChildren(
    make("option", { value: "figures" }, say("figures")),
    ...[...offers.values()].map((offer) => make("option", { value: offer.lang }, offer.title)),
  );
  chooser.value = lang;
  for (const element of document.querySelectorAll(".for-figures, #making, #print"))
    element.toggleAttribute("hidden", lang !== "figures");
  byId("writing").hidden = lang === "figures";
  for (const id of ["console", "sending"]) byId(id).hidden = lang !== "funx";
  palette.hidden = lang !== "glyph";
  byId("script-title").textContent = say(lang === "funx" ? "console" : "program");
}

function drawPalette() {
  const keys = (offers.get("glyph")?.vocabulary ?? []).map((emoji, index) =>
    make(
      "button",
      { "data-emoji": emoji, tabindex: index === 0 ? "0" : "-1" },
      make("span", { "aria-hidden": "true" }, emoji),
      make("small", {}, translate(MEANINGS[emoji])),
    ),
  );
  palette.replaceChildren(...keys);
}

/** @param {MouseEvent} event */
function onKeyTapped({ target, detail }) {
  const key = target instanceof Element ? target.closest("button") : null;
  const emoji = key?.dataset.emoji;
  if (!emoji) return;
  // A text's quotes come as a pair, with the caret between them.
  if (emoji === "🧵") insert(emoji, emoji);
  else insert(`${emoji} `);
  // Someone at the keyboard stays in the palette.
  if (detail === 0) key.focus();
}

export function startScripts() {
  subscribe(drawChoice, () => [state.lang, language()]);
  subscribe(drawPalette, () => [language()]);
  roam(palette);
  palette.addEventListener("click", onKeyTapped);
  chooser.addEventListener("change", () => restart({ lang: isOffered(chooser.value) ? chooser.value : "figures" }));
}
