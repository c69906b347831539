// The part of the API that the challenges use, as docs/challenges.md describes it.

import { call } from "./api.js";

/**
 * @typedef {object} Challenge
 * @property {string} goal
 * @property {string[]} requires
 * @property {string[]} forbids
 * @property {number | null} max_figures
 * @property {string[]} palette
 * @property {string} given The letters' numbers in its first case, such as `A = 2, B = 3`.
 * @property {number} cases
 * @property {boolean} truncate
 *
 * @typedef {object} Worksheet
 * @property {string} id
 * @property {string} title
 * @property {string[]} new_figures
 * @property {Challenge[]} challenges
 * @property {string} [link] The code that a teacher's worksheet came in.
 *
 * @typedef {{ verdict: "correct" | "wrong" | "error" | "blank", reason: string, hint: string, given: string }} Feedback
 */

// Far more than any link holds, and little enough that the refusal is about the link and not about an upload.
const MOST_SENT = 100_000;

/** @returns {Promise<Worksheet[]>} */
export const fetchCourse = async () => (await (await call("course")).json()).worksheets;

/**
 * @param {string} code
 * @returns {Promise<Worksheet>}
 */
export async function fetchLinked(code) {
  const link = code.slice(0, MOST_SENT);
  return { ...(await (await call("worksheet", link)).json()).worksheet, link };
}

/**
 * @param {Worksheet} worksheet
 * @param {number} challenge From 1.
 * @param {string} program
 * @param {string[]} wholeNumbers Those that were drawn in one outline.
 * @returns {Promise<Feedback>}
 */
export async function checkAnswer({ id, link }, challenge, program, wholeNumbers) {
  const body = { ...(link ? { link } : { worksheet: id }), challenge, program, whole_numbers: wholeNumbers };
  return (await call("check", JSON.stringify(body))).json();
}
