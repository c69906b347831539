// The frames and labels that show a reading on its picture.

import { make } from "./dom.js";
import { boxAround, centreOf, placeBeside } from "./geometry.js";
import { say } from "./words.js";

/** @import { Ignored } from "./api.js" */

/**
 * @typedef {object} Mark
 * @property {number[]} box In the photo's pixels.
 * @property {string} label
 * @property {string} [style] Class names.
 * @property {boolean} [isNumbered] Its label is its number, which is always shown.
 * @property {boolean} [isButton]
 */

// In CSS pixels. The style sheet sets a label's type to suit.
const LABEL_HEIGHT = 16;
const NUMBER_HEIGHT = 24;
const LETTER_WIDTH = 7.5;
const FRAME_MARGIN = 2;

/** @type {(element: HTMLElement, box: number[]) => void} */
export function setBox(element, box) {
  const [left, top, width, height] = box.map((pixels) => `${pixels}px`);
  Object.assign(element.style, { left, top, width, height });
}

/**
 * @param {Ignored[] | undefined} ignored Work that an earlier release stored has none.
 * @returns {Mark[]}
 */
export const ignoredMarks = (ignored) =>
  (ignored ?? []).map(({ box, reason }) => ({ box, label: say(reason), style: "ignored" }));

/**
 * A frame for each mark. A label goes where it covers no mark and no other label, or else is left out.
 * @param {Mark[]} marks
 * @param {number[]} region The part of the photo that is shown.
 * @param {number} scale
 * @param {number} [leastSide] Of a button.
 */
export function framesFor(marks, region, scale, leastSide = 0) {
  const room = [region[2] * scale, region[3] * scale];
  const boxes = marks.map(({ box }) => box.map((pixels, part) => (pixels - (part < 2 ? region[part] : 0)) * scale));
  const taken = [...boxes];
  const elements = marks.map(({ style = "", isButton }) =>
    make(isButton ? "button" : "div", { class: `box ${style}` }),
  );
  const numberedFirst = [...marks.keys()].sort((a, b) => Number(!marks[a].isNumbered) - Number(!marks[b].isNumbered));
  for (const index of numberedFirst) {
    const { label, isNumbered, isButton } = marks[index];
    const box = boxes[index];
    const [wide, tall] = box.slice(2).map((side) => side + 2 * FRAME_MARGIN);
    const least = isButton ? leastSide : 0;
    const target = boxAround(centreOf(box), Math.max(wide, least), Math.max(tall, least));
    const height = isNumbered ? NUMBER_HEIGHT : LABEL_HEIGHT;
    const size = [height / 2 + (height / LABEL_HEIGHT) * LETTER_WIDTH * label.length, height];
    // An outline leaves the corners of its box empty.
    const corner = boxAround([Math.max(box[0], size[0] / 2), Math.max(box[1], height / 2)], size[0], height);
    const place = placeBeside(box, size, taken, room) ?? (isNumbered ? corner : undefined);
    const frame = make("i");
    const words = make("span", isNumbered ? { class: "numbered" } : {}, label);
    /** @type {(part: HTMLElement, at: number[]) => void} */
    const put = (part, [x, y, ...sides]) => setBox(part, [x - target[0], y - target[1], ...sides]);
    setBox(elements[index], target);
    put(frame, boxAround(centreOf(box), wide, tall));
    words.hidden = !place || label === "";
    if (place && label) {
      put(words, place);
      taken.push(place);
    }
    elements[index].append(frame, words);
  }
  return elements;
}
