// What the device remembers of the challenges. Each fact has a key of its own, so that two tabs never undo each other's
// work and a damaged entry costs only itself. The version is in the key, so another version's entries are left alone.

import { attempt } from "./saved.js";

/** @import { Worksheet } from "./challenge_api.js" */

const PREFIX = "shapelang challenges 1 ";

/**
 * What storage has refused, which then lasts as long as the page.
 * @type {Map<string, string>}
 */
const unsaved = new Map();

export const isAllSaved = () => unsaved.size === 0;

/** @param {string} key */
const read = (key) => unsaved.get(key) ?? attempt(() => localStorage.getItem(PREFIX + key));

/**
 * Tries again what was refused before, since there may be room by now.
 * @param {string} key
 * @param {string} value
 */
function write(key, value) {
  unsaved.set(key, value);
  for (const [each, text] of unsaved) {
    attempt(() => {
      localStorage.setItem(PREFIX + each, text);
      unsaved.delete(each);
    });
  }
}

/** @param {string} key */
function erase(key) {
  unsaved.delete(key);
  attempt(() => localStorage.removeItem(PREFIX + key));
}

/** @param {string} kind */
function keysOf(kind) {
  const stored = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  const keys = new Set([...stored.map((key) => key.slice(PREFIX.length)), ...unsaved.keys()]);
  return [...keys].filter((key) => key.startsWith(`${kind} `));
}

/** @type {(sheet: Worksheet, number: number) => boolean} */
export const isSolved = ({ id }, number) => read(`solved ${id} ${number}`) === "yes";

/** @type {(sheet: Worksheet, number: number) => void} */
export const keepSolved = ({ id }, number) => write(`solved ${id} ${number}`, "yes");

/** @type {(sheet: Worksheet) => number[]} */
export const unsolvedOf = (sheet) =>
  sheet.challenges.map((_, index) => index + 1).filter((number) => !isSolved(sheet, number));

/** @type {(sheet: Worksheet, number: number) => string} */
export const answerTo = ({ id }, number) => read(`answer ${id} ${number}`) ?? "";

/** @type {(sheet: Worksheet, number: number, text: string) => void} */
export const keepAnswer = ({ id }, number, text) =>
  text === "" ? erase(`answer ${id} ${number}`) : write(`answer ${id} ${number}`, text);

export const hasProgress = () => keysOf("solved").length + keysOf("answer").length > 0;

export const eraseProgress = () => [...keysOf("solved"), ...keysOf("answer")].forEach(erase);

/** @param {Worksheet} sheet */
export const keepLink = ({ id, link }) => write(`link ${id}`, JSON.stringify({ link, opened: Date.now() }));

/** @param {Worksheet} sheet */
export const forgetLink = ({ id }) => erase(`link ${id}`);

/** @returns {string[]} The codes of the teachers' worksheets, the one last opened first. */
export function keptLinks() {
  return keysOf("link")
    .map((key) => attempt(() => JSON.parse(read(key) ?? "")))
    .filter((entry) => typeof entry?.link === "string")
    .sort((a, b) => b.opened - a.opened)
    .map(({ link }) => link);
}

/**
 * Each tab has its own open challenge, which a reload comes back to.
 * @param {{ id: string, number: number } | null} place
 */
export const keepPlace = (place) => attempt(() => sessionStorage.setItem(`${PREFIX}open`, JSON.stringify(place)));

/** @returns {{ id?: unknown, number?: unknown } | null | undefined} */
export const keptPlace = () => attempt(() => JSON.parse(sessionStorage.getItem(`${PREFIX}open`) ?? ""));
