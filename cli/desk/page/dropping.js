// Files that are dropped anywhere on the window.

import { report } from "./parts.js";

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<File[]>}
 */
async function filesIn(entry) {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) {
    return [await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

/** @param {DragEvent} event */
const hasFiles = (event) => event.dataTransfer?.types.includes("Files") === true;

/** Otherwise the browser would leave the desk to show the file. */
export function catchStrayDrops() {
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => hasFiles(event) && event.preventDefault());
}

/**
 * A folder gives all the files in it.
 * @param {AbortSignal} signal
 * @param {(files: File[]) => unknown} take
 */
export function onDrop(signal, take) {
  /** @param {DragEvent} event */
  async function dropped({ dataTransfer }) {
    const found = [...(dataTransfer?.items ?? [])].map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesIn(entry) : (item.getAsFile() ?? []);
    });
    const files = (await Promise.all(found)).flat();
    if (files.length > 0) await take(files);
  }
  addEventListener("drop", (event) => dropped(event).catch(report), { signal });
}
