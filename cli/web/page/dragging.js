// Dragging figures from the palette, about the board, and back. The browser's own dragging does not answer to a finger.

import { buttonAt, caretAt, choose } from "./board.js";
import { byId, make, setText } from "./dom.js";
import { face, spokenName } from "./figures.js";
import { inserted, movedTo, removed, withRowAt } from "./program.js";
import { editFigures, shownAlphabet, state } from "./state.js";
import { say } from "./words.js";

/** @import { Caret } from "./program.js" */

// A press that wanders less is a tap.
const SLOP_PIXELS = 8;
const HOLD_MS = 250;
const EDGE_PIXELS = 28;
const SCROLL_PIXELS_A_FRAME = 7;

const board = byId("board");
const palette = byId("palette");

/**
 * @typedef {object} Drag
 * @property {PointerEvent} start
 * @property {PointerEvent} latest
 * @property {HTMLElement} source
 * @property {string} token
 * @property {Caret | null} from Null for a key of the palette.
 * @property {HTMLElement} [image] What follows the pointer, once the press has become a drag.
 */

/** @type {Drag | null} */
let drag = null;
let justDropped = false;

/** @type {(element: Element, event: PointerEvent) => boolean} */
function isOver(element, { clientX, clientY }) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}

/**
 * Where a figure would land. The place for a new row is below the last, at the left.
 * @param {PointerEvent} event
 * @returns {Caret | null}
 */
function targetOf(event) {
  if (!isOver(board, event)) return null;
  const { rows } = state.program;
  const row = [...board.children].findIndex((line) => event.clientY <= line.getBoundingClientRect().bottom);
  if (row < 0) {
    const last = rows.length - 1;
    const { left, height } = buttonAt({ row: last, index: 0 }).getBoundingClientRect();
    const isNewRow = rows[last].length > 0 && event.clientX < left + 2.5 * height;
    return isNewRow ? { row: last + 1, index: 0 } : { row: last, index: rows[last].length };
  }
  const boxes = rows[row].map((_, index) => buttonAt({ row, index: index + 1 }).getBoundingClientRect());
  // A long row wraps, so the line that the pointer is on counts first.
  const y = Math.min(event.clientY, (boxes.at(-1)?.bottom ?? 0) - 1);
  const index = boxes.findIndex(({ left, width, bottom }, at) => {
    const startsLater = at > 0 && left <= boxes[at - 1].left && y < boxes[at - 1].bottom;
    return startsLater || (y < bottom && event.clientX < left + width / 2);
  });
  return { row, index: index < 0 ? boxes.length : index };
}

/** @param {Caret | null} target */
function markTarget(target) {
  const isNewRow = target?.row === state.program.rows.length;
  board.querySelector(".target")?.classList.remove("target");
  if (target && !isNewRow) buttonAt(target).classList.add("target");
  board.classList.toggle("target-below", isNewRow);
}

/** @param {Drag} own */
function follow(own) {
  if (drag !== own || !own.image) return;
  const { clientX, clientY } = own.latest;
  Object.assign(own.image.style, { left: `${clientX}px`, top: `${clientY}px` });
  const target = targetOf(own.latest);
  markTarget(target);
  own.image.classList.toggle("leaving", own.from !== null && isOverPalette(own.latest));
  if (target) {
    const { top, bottom } = board.getBoundingClientRect();
    board.scrollTop +=
      SCROLL_PIXELS_A_FRAME * (Number(clientY > bottom - EDGE_PIXELS) - Number(clientY < top + EDGE_PIXELS));
  }
  requestAnimationFrame(() => follow(own));
}

/** @param {PointerEvent} event */
const isOverPalette = (event) => isOver(palette.closest("#way-figures") ?? palette, event);

/** @param {PointerEvent} event */
function onPress(event) {
  justDropped = false;
  const source = event.target instanceof Element && event.target.closest(".tile, #palette .key");
  if (!(source instanceof HTMLElement) || !event.isPrimary || event.button !== 0 || state.replacing) return;
  end();
  drag = { start: event, latest: event, source, token: source.dataset.token ?? "", from: caretAt(source) };
}

/**
 * A finger that goes straight up or down a long program means to scroll it, unless it has rested first.
 * @param {Drag} own
 */
function meansToScroll({ start, latest, from }) {
  const isUpright = Math.abs(latest.clientY - start.clientY) > Math.abs(latest.clientX - start.clientX);
  const canScroll = from !== null && start.pointerType !== "mouse" && board.scrollHeight > board.clientHeight;
  return canScroll && isUpright && latest.timeStamp - start.timeStamp < HOLD_MS;
}

/** @param {PointerEvent} event */
function onMove(event) {
  if (drag?.start.pointerId !== event.pointerId) return;
  drag.latest = event;
  const { start, source, token, image } = drag;
  if (image || Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < SLOP_PIXELS) return;
  if (meansToScroll(drag)) return end();
  drag.image = document.body.appendChild(make("div", { class: `dragged ${event.pointerType}` }));
  drag.image.append(face(token, shownAlphabet()));
  source.classList.add("lifted");
  board.classList.add("receiving");
  board.dataset.newRow = say("newRow");
  follow(drag);
}

function end() {
  drag?.image?.remove();
  drag?.source.classList.remove("lifted");
  board.classList.remove("receiving");
  markTarget(null);
  drag = null;
}

/** @param {PointerEvent} event */
function onRelease(event) {
  if (drag?.start.pointerId !== event.pointerId) return;
  const { image, from, token, source } = drag;
  const target = image && targetOf(event);
  end();
  // The program may have changed under the drag, or an unsteady finger may never have left its key.
  if (!image || !source.isConnected) return;
  justDropped = true;
  if (isOver(source, event)) return from ? choose(from) : source.dispatchEvent(new Event("click", { bubbles: true }));
  if (target) {
    void editFigures((program) => {
      const roomy = target.row < program.rows.length ? program : withRowAt(program, target.row);
      return from ? movedTo({ ...roomy, caret: from }, target) : inserted({ ...roomy, caret: target }, token);
    });
    if (!from) setText("spoken", say("added", spokenName(token, shownAlphabet())));
  } else if (from && isOverPalette(event)) {
    void editFigures((program) => removed({ ...program, caret: from }));
  }
}

/**
 * A mouse ends a drag with a click, which is no tap.
 * @param {Event} event
 */
function onClick(event) {
  if (justDropped && event instanceof MouseEvent && event.detail > 0) event.stopPropagation();
}

export function startDragging() {
  addEventListener("pointerdown", onPress);
  addEventListener("pointermove", onMove);
  addEventListener("pointerup", onRelease);
  addEventListener("pointercancel", end);
  addEventListener("click", onClick, { capture: true });
  board.addEventListener("touchmove", (event) => drag?.image && event.preventDefault(), { passive: false });
  addEventListener("contextmenu", (event) => drag && drag.start.pointerType !== "mouse" && event.preventDefault());
}
