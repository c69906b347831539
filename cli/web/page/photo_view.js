// The photo, cropped to its program, with the reading on top. A tap corrects a figure, or adds one that was missed.

import { choose } from "./board.js";
import { byId, onClick, reveal, typed } from "./dom.js";
import { spokenName } from "./figures.js";
import { boxAround, centreOf, cropTo, figureSize, pitchOf } from "./geometry.js";
import { framesFor, ignoredMarks, setBox } from "./overlay.js";
import { caretAfter } from "./program.js";
import { askedFigure, isWatching, shownAlphabet, spotlight, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @import { Mark } from "./overlay.js" */
/** @import { Photo } from "./program.js" */

const FINGER_PIXELS = 44;
const LARGEST_FIGURE_PIXELS = 110;
// In figures: room for the labels, and for a sight of what lies beside the program.
const MARGIN = 0.6;

const viewport = byId("photo");
const crop = byId("photo-crop");
const picture = typed("photo-picture", HTMLImageElement);

/** `pointing` is the whole photo at the program's size, since a missed figure may lie outside the crop. */
let mode = /** @type {"program" | "whole" | "pointing"} */ ("program");
/** @type {Photo | undefined} */
let shown;
let view = { region: [0, 0, 1, 1], scale: 1, figure: 1 };

const photographed = () => state.program.rows.flat().filter((figure) => figure.box);

/** @param {Photo} photo */
function viewOf({ size }) {
  const whole = [0, 0, ...size];
  const boxes = photographed().map(({ box = whole }) => box);
  /** @param {number[]} region */
  const fitting = ([, , width, height]) => Math.min(viewport.offsetWidth / width, viewport.offsetHeight / height);
  if (boxes.length === 0) return { region: whole, scale: fitting(whole), figure: size[0] / 12, least: 0 };
  const figure = figureSize(boxes);
  if (mode === "whole") return { region: whole, scale: fitting(whole), figure, least: 0 };
  const region = cropTo(state.spot ? [...boxes, state.spot] : boxes, MARGIN * figure, size);
  const scale = Math.min(fitting(region), LARGEST_FIGURE_PIXELS / figure);
  // To follow a run, all of the program matters more than the size of its figures.
  if (isWatching()) return { region, scale, figure, least: 0 };
  const touchable = Math.max(scale, FINGER_PIXELS / pitchOf(boxes));
  return { region: mode === "pointing" ? whole : region, scale: touchable, figure, least: FINGER_PIXELS };
}

/**
 * The point of the photo at this point of the screen.
 * @param {number[]} point
 */
function inPhoto([x, y]) {
  const { left, top } = crop.getBoundingClientRect();
  return [view.region[0] + (x - left) / view.scale, view.region[1] + (y - top) / view.scale];
}

/** @param {Photo} photo */
function drawFrames(photo, least = 0) {
  const { program, spot } = state;
  const all = program.rows.flat();
  const asked = askedFigure();
  const figures = photographed();
  /** @type {Mark[]} */
  const marks = figures.map((figure) => {
    const isNumbered = figure.doubt !== undefined || figure === asked;
    const style = `${figure.doubt ? "doubtful" : ""} ${figure === asked ? "asked" : ""}`;
    // Without its sign, the number could be taken for the reading.
    const label = isNumbered ? `#${all.indexOf(figure) + 1}` : mode === "whole" ? "" : figure.token;
    return { box: figure.box ?? [], label, style, isNumbered, isButton: true };
  });
  // A mark that a person has made a figure of is left out no longer.
  const ignored = photo.ignored?.filter(({ box }) => !figures.some((figure) => String(figure.box) === String(box)));
  marks.push(...ignoredMarks(ignored), ...(spot ? [{ box: spot, label: "", style: "spot" }] : []));
  const frames = framesFor(marks, view.region, view.scale, least);
  figures.forEach((figure, index) => {
    // The keyboard reaches the same figures on the board.
    frames[index].tabIndex = -1;
    frames[index].dataset.index = String(all.indexOf(figure));
    frames[index].setAttribute("aria-label", spokenName(figure.token, figure.alphabet ?? shownAlphabet()));
  });
  // The figures come last, so that no other mark takes their taps.
  byId("photo-boxes").replaceChildren(...frames.slice(figures.length), ...frames.slice(0, figures.length));
}

function drawSpotlight() {
  const styleOf = spotlight();
  for (const frame of viewport.querySelectorAll("button")) {
    const current = styleOf(Number(frame.dataset.index));
    for (const style of ["lit", "faulty"]) frame.classList.toggle(style, current === style);
  }
  reveal(viewport, viewport.querySelector(".spot") ?? viewport.querySelector(".asked, .lit, .faulty"), FINGER_PIXELS);
}

function draw() {
  const { photo } = state.program;
  const isNew = photo !== shown;
  if (isNew || (mode === "pointing" && state.way !== "photo")) mode = "program";
  byId("whole").setAttribute("aria-pressed", String(mode === "whole"));
  byId("missed").setAttribute("aria-pressed", String(mode === "pointing"));
  byId("pointing").hidden = mode !== "pointing";
  if (!photo || viewport.offsetParent === null) return;
  const { x, y, width, height } = viewport.getBoundingClientRect();
  const middle = centreOf([x, y, width, height]);
  const before = inPhoto(middle);
  const { least, ...next } = viewOf(photo);
  view = next;
  shown = photo;
  const { region, scale } = view;
  if (isNew) picture.src = photo.url;
  picture.alt = say("yourPhoto");
  Object.assign(crop.style, {
    width: `${Math.floor(region[2] * scale)}px`,
    height: `${Math.floor(region[3] * scale)}px`,
  });
  setBox(
    picture,
    [-region[0], -region[1], ...photo.size].map((pixels) => pixels * scale),
  );
  drawFrames(photo, least);
  const after = inPhoto(middle);
  viewport.scrollBy((before[0] - after[0]) * scale, (before[1] - after[1]) * scale);
  if (isNew) viewport.scrollTo(0, 0);
  if (isNew) reveal(viewport, viewport.querySelector("button"), FINGER_PIXELS);
  drawSpotlight();
}

/** @param {MouseEvent} event */
function onTap({ target, clientX, clientY }) {
  const { program } = state;
  const index = target instanceof Element ? target.closest("button")?.dataset.index : undefined;
  const [x, y] = inPhoto([clientX, clientY]);
  const wasWatching = isWatching();
  // Between two figures that touch there is nothing else to point at.
  const isOnFigure = index !== undefined && mode !== "pointing";
  mode = "program";
  if (isOnFigure) choose(caretAfter(program, program.rows.flat()[Number(index)]), true);
  update({ editing: true, playing: false });
  if (isOnFigure || wasWatching) return;
  const mark = program.photo?.ignored?.find(
    ({ box }) => x > box[0] && x < box[0] + box[2] && y > box[1] && y < box[1] + box[3],
  );
  update({ spot: mark?.box ?? boxAround([x, y], view.figure, view.figure), replacing: true, questioning: false });
}

/** @param {"whole" | "pointing"} wanted */
function toggle(wanted) {
  mode = mode === wanted ? "program" : wanted;
  update({ editing: true, playing: false, questioning: false });
}

export function startPhotoView() {
  subscribe(draw, () => [
    state.program.rows,
    state.program.photo,
    state.spot,
    state.way,
    askedFigure(),
    isWatching(),
    mode,
    viewport.hidden,
    language(),
  ]);
  subscribe(drawSpotlight, () => [state.run, state.position]);
  new ResizeObserver(draw).observe(viewport, { box: "border-box" });
  crop.addEventListener("click", onTap);
  onClick("whole", () => toggle("whole"));
  onClick("missed", () => toggle("pointing"));
}
