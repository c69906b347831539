// Scans on their way to the server. They go one at a time, and go on while the teacher looks at other screens.

import { Trouble } from "../../web/page/api.js";
import { Silence, upload } from "./api.js";
import { say } from "./words.js";

/** @typedef {{ files: File[], sent: number, total: number, known: number, refusals: string[] }} Batch */

/** @type {Map<string, Batch>} By the worksheet. */
const batches = new Map();
/** Sends `progress` often, and `file` when one has arrived or failed. */
export const uploadEvents = new EventTarget();

/** @param {string} worksheet */
export const batchOf = (worksheet) => batches.get(worksheet);
export const isUploading = () => [...batches.values()].some(({ files }) => files.length > 0);

/**
 * @param {string} worksheet
 * @param {Batch} batch
 */
async function sendAll(worksheet, batch) {
  while (batch.files.length > 0) {
    const [file] = batch.files;
    const before = batch.sent;
    try {
      const answer = await upload("scans/add", { worksheet, name: file.name }, file, (bytes) => {
        batch.sent = before + bytes;
        uploadEvents.dispatchEvent(new Event("progress"));
      });
      if (answer.is_known) batch.known++;
    } catch (error) {
      if (!(error instanceof Trouble)) throw error;
      batch.refusals.push(error instanceof Silence ? say("didNotArrive", file.name) : error.message);
    }
    batch.files.shift();
    batch.sent = before + file.size;
    uploadEvents.dispatchEvent(new Event("file"));
  }
}

/**
 * @param {string} worksheet
 * @param {File[]} files
 */
export function sendScans(worksheet, files) {
  const busy = batches.get(worksheet)?.files.length ? batches.get(worksheet) : undefined;
  const batch = busy ?? { files: [], sent: 0, total: 0, known: 0, refusals: [] };
  batches.set(worksheet, batch);
  // In the scanner's order, so that a page's back comes after it.
  batch.files.push(...files.toSorted((one, other) => one.name.localeCompare(other.name, "en", { numeric: true })));
  batch.total += files.reduce((sum, file) => sum + file.size, 0);
  if (!busy) void sendAll(worksheet, batch);
  uploadEvents.dispatchEvent(new Event("progress"));
}

addEventListener("beforeunload", (event) => {
  if (isUploading()) event.preventDefault();
});
