// What a token looks like and is called. The pictures are the server's, drawn as they are printed.

import { fetchDesigns } from "./api.js";
import { make } from "./dom.js";
import { isNumber } from "./program.js";
import { say, wordFor } from "./words.js";

/** @import { Alphabet, Design } from "./api.js" */

/** @type {Design[]} */
let designs = [];

export async function loadDesigns() {
  designs = (await fetchDesigns()).figures;
}

/**
 * The plain alphabet borrows the figures that it lacks, since the two mix freely.
 * @param {string} token
 * @param {Alphabet} alphabet
 */
function designOf(token, alphabet) {
  const all = designs.filter((design) => design.token === token);
  return all.find((design) => design.alphabet === alphabet) ?? all.at(0);
}

/**
 * Those of the deck, in the same order for either alphabet.
 * @param {Alphabet} alphabet
 */
export function tokensOf(alphabet) {
  return designs
    .filter((design) => design.in_deck)
    .filter((design) => design.alphabet === "inscribed" && designOf(design.token, alphabet)?.alphabet === alphabet)
    .map((design) => design.token);
}

/** @type {Record<string, string>} */
const OTHER_SPELLINGS = { "≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "÷": "/", "∥": "//", "^": "**", ",": ";" };

/** @param {string} text */
export const usualSpelling = (text) =>
  OTHER_SPELLINGS[text.toUpperCase()] ?? text.toUpperCase().replace(/[\p{Pd}−]/u, "-");

/**
 * The token that a person means by this text, if one figure can stand for it.
 * @param {string} text
 */
export function tokenFor(text) {
  const token = usualSpelling(text.trim());
  return isNumber(token) || designOf(token, "inscribed") ? token : undefined;
}

/**
 * @param {string} token
 * @param {Alphabet} alphabet
 */
export function spokenName(token, alphabet) {
  const design = designOf(token, alphabet);
  if (!design || design.shape === "none") return wordFor(token);
  const fill = design.alphabet === "plain" ? say(design.filled ? "filled" : "hollow") : "";
  return `${wordFor(token)}, ${say("look", wordFor(design.shape), wordFor(design.color), fill).trim()}`;
}

/**
 * A number in one outline, a long name, or a sign that means nothing has no picture and is shown as it is written.
 * @param {string} token
 * @param {Alphabet} alphabet
 */
export function face(token, alphabet) {
  const design = designOf(token, alphabet);
  if (design) return make("img", { class: "face", src: design.picture, alt: "" });
  if (isNumber(token)) return make("span", { class: "face whole" }, token);
  return make("span", { class: /^\p{L}/u.test(token) ? "face name" : "face" }, token);
}

/**
 * A face, and beneath a plain one its meaning.
 * @param {string} token
 * @param {Alphabet} alphabet
 */
export function captioned(token, alphabet) {
  const isPlain = designOf(token, alphabet)?.alphabet === "plain";
  return [face(token, alphabet), ...(isPlain ? [make("small", {}, token)] : [])];
}

/**
 * A button that stands for a token.
 * @param {string} token
 * @param {Alphabet} alphabet
 */
export function key(token, alphabet) {
  const color = designOf(token, alphabet)?.color ?? "";
  const name = spokenName(token, alphabet);
  const button = make("button", { class: `key ${color}`, "aria-label": name, title: name, "data-token": token });
  button.append(...captioned(token, alphabet));
  return button;
}

/**
 * A number in digits, and beside it in figures.
 * @param {string} number
 * @param {Alphabet} alphabet
 */
export function numberInFigures(number, alphabet) {
  const faces = [...number].map((sign) => face(sign, alphabet));
  return [make("span", { class: "value" }, number), make("span", { class: "number", "aria-hidden": "true" }, ...faces)];
}
