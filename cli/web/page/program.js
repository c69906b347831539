// A program as rows of figures, and the edits to it. Each edit gives a new program, so that it can be undone.

import { placeInProgram } from "./geometry.js";

/** @import { Alphabet, Ignored, Notice, Placed, Reading, Seen } from "./api.js" */

/**
 * @typedef {object} Figure
 * @property {string} token
 * @property {boolean} [apart] It begins a new number.
 * @property {number[]} [box] Where it is in the photo.
 * @property {string[]} [others] What else it could be.
 * @property {Alphabet} [alphabet] The one that it was drawn in.
 * @property {Notice} [doubt]
 *
 * @typedef {object} Caret A place between figures. The figure before it is the chosen one.
 * @property {number} row
 * @property {number} index
 *
 * @typedef {object} Program
 * @property {string} text Keeps its comments and spacing for as long as only the text is edited.
 * @property {Figure[][]} rows
 * @property {Caret} caret
 * @property {Notice[]} doubts About the page as a whole.
 * @property {Photo} [photo]
 * @property {Alphabet} [alphabet] That of the paper it was read from, in which it is then shown.
 *
 * @typedef {{ url: string, size: number[], ignored?: Ignored[] }} Photo
 */

/** @type {Program} */
export const EMPTY = { text: "", rows: [[]], caret: { row: 0, index: 0 }, doubts: [] };

/**
 * The digits that one outline may hold.
 * @param {string} [token]
 */
export const isNumber = (token = "") => /^\d{1,4}$/.test(token);

/**
 * @param {Figure[]} row
 * @param {number} index
 */
export const followsDigit = (row, index) => isNumber(row[index]?.token) && isNumber(row[index - 1]?.token);

/**
 * Each figure's index among those of a run, where every digit is a figure of its own.
 * @param {Program} program
 */
export function indexesInRun({ rows }) {
  let next = 0;
  return rows.flat().map(({ token }) => {
    const index = next;
    next += isNumber(token) ? token.length : 1;
    return index;
  });
}

/** @param {Program} program */
export const chosen = ({ rows, caret }) => /** @type {Figure | undefined} */ (rows[caret.row][caret.index - 1]);

/** @param {Program} program */
export const isUnsure = (program) => program.doubts.length > 0 || program.rows.flat().some((figure) => figure.doubt);

/**
 * The caret that chooses a figure.
 * @param {Program} program
 * @param {Figure} figure
 * @returns {Caret}
 */
export function caretAfter({ rows }, figure) {
  const row = rows.findIndex((figures) => figures.includes(figure));
  return { row, index: rows[row].indexOf(figure) + 1 };
}

/** @param {Figure[][]} rows */
const lastCaret = (rows) => ({ row: rows.length - 1, index: rows[rows.length - 1].length });

/**
 * @param {Program} program
 * @param {(rows: Figure[][], caret: Caret) => Caret} change Works on a copy of the rows.
 * @returns {Program}
 */
function edited(program, change) {
  const rows = program.rows.map((row) => [...row]);
  const caret = change(rows, program.caret);
  /** @type {(figure: Figure, index: number, row: Figure[]) => string} */
  const spelled = ({ token, apart }, index, row) =>
    index === 0 || (followsDigit(row, index) && !apart) ? token : ` ${token}`;
  return { ...program, rows, caret, text: rows.map((row) => row.map(spelled).join("")).join("\n") };
}

/** @type {(program: Program, token: string) => Program} */
export const inserted = (program, token) =>
  edited(program, (rows, { row, index }) => {
    rows[row].splice(index, 0, { token });
    return { row, index: index + 1 };
  });

/**
 * Changes the chosen figure.
 * @type {(program: Program, changes: Partial<Figure>) => Program}
 */
export const changed = (program, changes) =>
  edited(program, (rows, { row, index }) => {
    rows[row][index - 1] = { ...rows[row][index - 1], ...changes };
    return { row, index };
  });

/**
 * A person's word on what the chosen figure is.
 * @param {Program} program
 * @param {string} token
 */
export function settled(program, token) {
  const figure = chosen(program);
  if (!figure) return program;
  const others = [figure.token, ...(figure.others ?? [])].filter((other) => other !== token && other !== "?");
  return changed(program, { token, others, doubt: undefined });
}

/**
 * Removes the chosen figure, or at the start of a row the break before it.
 * @type {(program: Program) => Program}
 */
export const removed = (program) =>
  edited(program, (rows, { row, index }) => {
    if (index > 0) rows[row].splice(index - 1, 1);
    if (index > 0 || row === 0) return { row, index: Math.max(0, index - 1) };
    const joint = rows[row - 1].length;
    rows.splice(row - 1, 2, [...rows[row - 1], ...rows[row]]);
    return { row: row - 1, index: joint };
  });

/** @type {(program: Program) => Program} */
export const withNewRow = (program) =>
  edited(program, (rows, { row, index }) => {
    rows.splice(row + 1, 0, rows[row].splice(index));
    return { row: row + 1, index: 0 };
  });

/**
 * Adds an empty row, and puts the caret in it.
 * @type {(program: Program, row: number) => Program}
 */
export const withRowAt = (program, row) =>
  edited(program, (rows) => {
    rows.splice(row, 0, []);
    return { row, index: 0 };
  });

/**
 * Adds a figure that the reader missed.
 * @param {Program} program
 * @param {string} token
 * @param {number[]} box Where it is in the photo.
 */
export function withMissed(program, token, box) {
  const { isNewRow, ...caret } = placeInProgram(program.rows, box);
  const added = inserted(isNewRow ? withRowAt(program, caret.row) : { ...program, caret }, token);
  return edited(added, (rows, { row, index }) => {
    rows[row][index - 1] = { token, box };
    // The wide gap that seemed to part two numbers was this figure's place.
    if (rows[row][index]) rows[row][index] = { ...rows[row][index], apart: false };
    return { row, index };
  });
}

/**
 * Moves the chosen figure to where another caret now stands.
 * @type {(program: Program, target: Caret) => Program}
 */
export const movedTo = (program, target) =>
  edited(program, (rows, { row, index }) => {
    const taken = rows[row].splice(index - 1, 1);
    const place = target.row === row && target.index >= index ? target.index - 1 : target.index;
    rows[target.row].splice(place, 0, ...taken);
    return { row: target.row, index: place + 1 };
  });

/**
 * The next caret along, over the ends of rows. Null at either end of the program.
 * @param {Figure[][]} rows
 * @param {Caret} caret
 * @param {number} direction 1 or -1
 * @returns {Caret | null}
 */
export function caretBeside(rows, { row, index }, direction) {
  if (index + direction >= 0 && index + direction <= rows[row].length) return { row, index: index + direction };
  const next = rows[row + direction];
  return next ? { row: row + direction, index: direction > 0 ? 0 : next.length } : null;
}

/**
 * Moves the chosen figure one place along. Null where it cannot go.
 * @param {Program} program
 * @param {number} direction 1 or -1
 */
export function nudged(program, direction) {
  const { row, index } = program.caret;
  const target = index > 0 && caretBeside(program.rows, { row, index: direction > 0 ? index : index - 1 }, direction);
  return target ? movedTo(program, target) : null;
}

/**
 * @template {Placed} T
 * @param {T[]} figures
 * @param {(figure: T, index: number) => Figure} convert
 * @param {number} [count] The least number of rows.
 */
function inRows(figures, convert, count = 1) {
  /** @type {Figure[][]} */
  const rows = Array.from({ length: Math.max(count, (figures.at(-1)?.row ?? 0) + 1) }, () => []);
  figures.forEach((figure, index) => rows[figure.row].push(convert(figure, index)));
  return rows;
}

/**
 * @param {string} text
 * @param {Placed[]} figures What the server made of the text.
 * @returns {Program}
 */
export function fromText(text, figures) {
  const rows = inRows(figures, ({ token, apart }) => ({ token, apart }), text.split("\n").length);
  return { text, rows, caret: lastCaret(rows), doubts: [] };
}

/**
 * The alphabet of most of the figures that were read, if any shows it.
 * @param {{ alphabet?: Alphabet }[]} figures
 * @returns {Alphabet | undefined}
 */
function commonAlphabet(figures) {
  const known = figures.filter(({ alphabet }) => alphabet);
  if (known.length === 0) return undefined;
  return 2 * known.filter(({ alphabet }) => alphabet === "plain").length > known.length ? "plain" : "inscribed";
}

/**
 * Brackets and the semicolon have no glyph in either alphabet, and a doubtful figure's glyph may be a stray stroke.
 * @param {Seen} figure
 * @param {boolean} isDoubtful
 * @returns {Alphabet | undefined}
 */
function alphabetOf({ token, glyph }, isDoubtful) {
  if (/^[();?]$/.test(token)) return undefined;
  return glyph === null ? "plain" : isDoubtful ? undefined : "inscribed";
}

/**
 * @param {Reading} reading
 * @param {string} url The picture that was read.
 */
export function fromReading({ figures, ignored, warnings, size }, url) {
  const rows = inRows(figures, (figure, index) => {
    const { token, apart, box, alternatives } = figure;
    const others = alternatives.map((other) => other.token).filter((other) => other !== "none" && other !== "?");
    const doubt = warnings.find((warning) => warning.figure === index);
    return { token, apart, box, others, doubt, alphabet: alphabetOf(figure, doubt !== undefined) };
  });
  const doubts = warnings.filter((warning) => warning.figure === undefined);
  const alphabet = commonAlphabet(rows.flat());
  return edited({ ...EMPTY, rows, doubts, alphabet, photo: { url, size, ignored } }, lastCaret);
}
