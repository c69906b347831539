// Taking a photo in: from the camera, a file, a drop or a paste.

import { readPhoto, Trouble } from "./api.js";
import { byId, onClick, setText, typed } from "./dom.js";
import { fromReading } from "./program.js";
import { openReading } from "./saved.js";
import { report, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @type {Blob | null} */
let beingRead = null;

function draw() {
  const { photo } = state.program;
  for (const id of ["photo", "missed", "whole"]) byId(id).hidden = !photo || beingRead !== null;
  setText("photo-status", beingRead ? say("reading") : photo ? "" : say("drop"));
}

/** @param {Blob | null | undefined} file */
async function read(file) {
  if (!file) return;
  beingRead = file;
  update({ way: "photo", trouble: "", editing: true, playing: false });
  try {
    const reading = await readPhoto(file);
    if (beingRead !== file) return;
    if (reading.error) throw new Trouble(`${reading.error.message} ${reading.error.advice}`);
    void openReading(fromReading(reading, reading.preview ?? ""));
  } catch (error) {
    report(error);
  } finally {
    if (beingRead === file) beingRead = null;
    update();
  }
}

export function startPhoto() {
  subscribe(draw, () => [state.program.photo, beingRead, language()]);
  for (const name of ["take", "choose"]) {
    const input = typed(`${name}-file`, HTMLInputElement);
    onClick(name, () => input.click());
    input.addEventListener("change", () => {
      void read(input.files?.[0]);
      input.value = "";
    });
  }
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  /** @type {(event: Event, data: DataTransfer | null) => void} */
  const receive = (event, data) => {
    if (!data?.files.length) return;
    event.preventDefault();
    void read(data.files[0]);
  };
  addEventListener("drop", (event) => receive(event, event.dataTransfer));
  document.addEventListener("paste", (event) => {
    // A word processor copies text together with a picture of it.
    const wantsText = event.target instanceof HTMLTextAreaElement && event.clipboardData?.types.includes("text/plain");
    if (!wantsText) receive(event, event.clipboardData);
  });
}
