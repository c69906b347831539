// The API, as docs/web-api.md describes it. A server answers it, or on the static site this device does.

import { language } from "./translate.js";
import { notify, send } from "./transport.js";
import { say } from "./words.js";

export { onDevice } from "./transport.js";

/**
 * @typedef {"inscribed" | "plain"} Alphabet
 * @typedef {"glyph" | "funx" | "mango"} TextLang
 * @typedef {{ lang: TextLang, title: string, vocabulary: string[] }} Offer
 * @typedef {{ line?: number, column?: number, length?: number }} Stretch
 * @typedef {Stretch & { figure?: number, figure_count?: number, within?: Stretch & { function: string } }} Place
 * @typedef {{ function: string, times: number, line?: number }} Call
 * @typedef {Place & { code?: string, message: string, advice: string, calls?: Call[] }} Notice
 * @typedef {{ name: string, value: string }} Variable
 * @typedef {{ name: string, head: string, text: string }} Definition
 * @typedef {{ function: string, depth: number, variables: Variable[] }} Frame
 * @typedef {{ shape: string, color: string, filled: boolean }} Look
 * @typedef {Look & { token: string, alphabet: Alphabet, in_deck: boolean, picture: string }} Design
 * @typedef {{ token: string, row: number, apart: boolean }} Placed
 * @typedef {Placed & { glyph?: string | null, box: number[], alternatives: { token: string }[] }} Seen
 * @typedef {{ box: number[], reason: "crossed-out" | "rubbed-out" | "stray" }} Ignored
 *
 * @typedef {object} Reading
 * @property {"ok" | "unsure" | "empty"} status
 * @property {number[]} size
 * @property {Seen[]} figures
 * @property {Ignored[]} ignored
 * @property {Notice[]} warnings
 * @property {Notice | null} error
 * @property {string} [preview]
 *
 * @typedef {Place & StepAlone} Step
 * @typedef {object} StepAlone
 * @property {number} address
 * @property {string} log
 * @property {string[]} stack
 * @property {number} depth
 * @property {string} [rpn]
 * @property {string} [printed]
 * @property {Variable} [stored]
 * @property {boolean} [ends_line]
 * @property {Frame[]} [frames]
 *
 * @typedef {object} Run
 * @property {Placed[]} [figures]
 * @property {{ label: string, instruction: string, function?: string }[]} listing
 * @property {Step[]} trace
 * @property {number} steps
 * @property {string[]} output
 * @property {string | null} [result]
 * @property {Definition[]} [functions]
 * @property {Variable[]} [variables]
 * @property {Notice | null} [note]
 * @property {Notice | null} error
 *
 * @typedef {object} Tracking
 * @property {"empty" | "settling" | "covered" | "partly-out" | "unsure" | "settled"} phase
 * @property {Seen[]} figures
 * @property {Ignored[]} ignored
 * @property {Seen[] | null} settled
 * @property {Reading | null} verdict
 */

const BUSY_TRIES = 3;

/** An error whose message is ready to show. */
export class Trouble extends Error {}

/**
 * @param {string} path
 * @param {import("./transport.js").Body} [body]
 * @param {Record<string, string>} [query]
 * @returns {Promise<Response>}
 */
export async function call(path, body, query = {}) {
  for (let tries = 1; ; tries++) {
    const response = await send(path, body, { ...query, language: language() }).catch(() => null);
    if (!response) throw new Trouble(say("noServer"));
    if (response.ok) return response;
    /** @type {Notice | undefined} */
    const error = (await response.json().catch(() => null))?.error;
    if (error?.code !== "busy" || tries === BUSY_TRIES) {
      throw new Trouble(error ? `${error.message} ${error.advice}` : say("noServer"));
    }
    // Spread out, or a whole class would come back at the same moment.
    await new Promise((resolve) => setTimeout(resolve, 1000 + 2000 * Math.random()));
  }
}

/** @returns {Promise<{ figures: Design[] }>} */
export const fetchDesigns = async () => (await call("alphabets")).json();

/** @returns {Promise<{ translations: import("./translate.js").Translation[] }>} */
export const fetchTranslations = async () => (await call("translations")).json();

/** @type {(text: string, query?: Record<string, string>) => Promise<Run>} */
export const runProgram = async (text, query) => (await call("run", text, query)).json();

/** @returns {Promise<{ languages: Offer[] }>} */
export const fetchLanguages = async () => (await call("languages")).json();

/** @type {(script: { lang: TextLang, program: string, before: string, input: string[] }) => Promise<Run>} */
export const runScript = async (script) => (await call("script", JSON.stringify(script))).json();

/** @type {(photo: Blob) => Promise<Reading>} */
export const readPhoto = async (photo) => (await call("read", photo, { preview: "1" })).json();

/** @type {(text: string, alphabet: Alphabet, paper: string) => Promise<Blob>} */
export const drawProgram = async (text, alphabet, paper) => (await call("draw", text, { alphabet, paper })).blob();

/** @type {(frame: Blob | HTMLCanvasElement, camera: string, time: number, insist: boolean) => Promise<Tracking>} */
export const showFrame = async (frame, camera, time, insist) =>
  (await call("live", frame, { camera, milliseconds: time.toFixed(0), insist: insist ? "1" : "0" })).json();

/** @type {(camera: string) => void} */
export const releaseCamera = (camera) => notify("live/stop", { camera });
