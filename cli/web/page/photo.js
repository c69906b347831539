// Taking a photo in, and showing it with its reading on top.

import { readPhoto, Trouble } from "./api.js";
import { choose } from "./board.js";
import { byId, make, onClick, setText, typed } from "./dom.js";
import { spokenName } from "./figures.js";
import { caretAfter, fromReading } from "./program.js";
import { replaceProgram, report, spotlight, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @import { Ignored } from "./api.js" */

/** @type {Blob | null} */
let beingRead = null;

/**
 * A frame round a figure, in shares of the picture so that it follows any size of screen.
 * @param {"button" | "div"} tag
 * @param {string} label
 * @param {number[]} box
 * @param {number[]} size
 */
export function frame(tag, label, [x, y, width, height], [across, down]) {
  const element = make(tag, { class: "box" }, make("span", {}, label));
  const [left, top, wide, tall] = [x / across, y / down, width / across, height / down].map(
    (share) => `${100 * share}%`,
  );
  Object.assign(element.style, { left, top, width: wide, height: tall });
  return element;
}

/**
 * @param {Ignored[] | undefined} marks Work that an earlier release stored has none.
 * @param {number[]} size
 */
export function ignoredFrames(marks, size) {
  return (marks ?? []).map(({ box, reason }) => {
    const element = frame("div", say(reason), box, size);
    element.classList.add("ignored");
    return element;
  });
}

function draw() {
  const { program } = state;
  const { photo } = program;
  byId("photo").hidden = !photo || beingRead !== null;
  setText("photo-status", beingRead ? say("reading") : photo ? "" : say("drop"));
  if (!photo) return;
  const picture = typed("photo-picture", HTMLImageElement);
  if (picture.src !== photo.url) picture.src = photo.url;
  picture.alt = say("yourPhoto");
  const styleOf = spotlight();
  const boxes = program.rows.flat().flatMap((figure, index) => {
    if (!figure.box) return [];
    const box = frame("button", figure.token, figure.box, photo.size);
    box.className += ` ${figure.doubt ? "doubtful" : styleOf(index)}`;
    // The keyboard reaches the same figures on the board.
    box.tabIndex = -1;
    box.setAttribute("aria-label", spokenName(figure.token, state.alphabet));
    box.addEventListener("click", () => choose(caretAfter(program, figure), true));
    return [box];
  });
  byId("photo-boxes").replaceChildren(...ignoredFrames(photo.ignored, photo.size), ...boxes);
}

/** @param {Blob | null | undefined} file */
async function read(file) {
  if (!file) return;
  beingRead = file;
  update({ way: "photo", trouble: "" });
  try {
    const reading = await readPhoto(file);
    if (beingRead !== file) return;
    if (reading.error) throw new Trouble(`${reading.error.message} ${reading.error.advice}`);
    void replaceProgram(fromReading(reading, reading.preview ?? ""));
  } catch (error) {
    report(error);
  } finally {
    if (beingRead === file) beingRead = null;
    update();
  }
}

export function startPhoto() {
  subscribe(draw, () => [state.program, state.run, state.position, beingRead, language()]);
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
