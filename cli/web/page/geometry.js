// Where things go on a photo. A box is [x, y, width, height].

/** @import { Caret, Figure } from "./program.js" */

/** @param {number[]} box */
export const centreOf = ([x, y, width, height]) => [x + width / 2, y + height / 2];

/** @type {(centre: number[], width: number, height: number) => number[]} */
export const boxAround = ([x, y], width, height) => [x - width / 2, y - height / 2, width, height];

/** @type {(a: number[], b: number[]) => boolean} */
const overlap = (a, b) => a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];

/** @type {(a: number[], b: number[]) => number[]} */
const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];

/** @type {(a: number[], b: number[]) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];

/**
 * The median of the figures' longer sides.
 * @param {number[][]} boxes
 */
export function figureSize(boxes) {
  const sides = boxes.map(([, , width, height]) => Math.max(width, height)).sort((a, b) => a - b);
  return sides[(sides.length - 1) >> 1];
}

/**
 * The side of the largest squares that can stand on the figures without overlapping. Two marks that nearly coincide
 * must not blow the whole photo up, so it is at least half a figure.
 * @param {number[][]} boxes
 */
export function pitchOf(boxes) {
  const centres = boxes.map(centreOf);
  const size = figureSize(boxes);
  let pitch = 1.3 * size;
  centres.forEach(([x, y], index) => {
    for (const other of centres.slice(index + 1))
      pitch = Math.min(pitch, Math.max(Math.abs(x - other[0]), Math.abs(y - other[1])));
  });
  return Math.max(pitch, size / 2);
}

/**
 * The part of a picture that holds these boxes and a margin.
 * @param {number[][]} boxes
 * @param {number} margin
 * @param {number[]} size
 */
export function cropTo(boxes, margin, size) {
  const [left, top] = [0, 1].map((axis) => Math.max(0, Math.min(...boxes.map((box) => box[axis])) - margin));
  const [right, bottom] = [0, 1].map((axis) =>
    Math.min(size[axis], Math.max(...boxes.map((box) => box[axis] + box[axis + 2])) + margin),
  );
  return [left, top, right - left, bottom - top];
}

/**
 * A place for a label beside its box that is clear of everything taken, if there is one.
 * @param {number[]} box
 * @param {number[]} size The label's width and height.
 * @param {number[][]} taken
 * @param {number[]} room The width and height of the picture.
 */
export function placeBeside([x, y, width, height], [wide, tall], taken, room) {
  const gap = 2;
  const left = Math.max(0, Math.min(room[0] - wide, x + (width - wide) / 2));
  const top = y + (height - tall) / 2;
  return [
    [left, y + height + gap, wide, tall],
    [left, y - gap - tall, wide, tall],
    [x + width + gap, top, wide, tall],
    [x - gap - wide, top, wide, tall],
  ].find(
    (place) =>
      [0, 1].every((axis) => place[axis] >= 0 && place[axis] + place[axis + 2] <= room[axis]) &&
      !taken.some((other) => overlap(place, other)),
  );
}

/**
 * Unit vectors along the rows and from one row to the next. A page may be turned or mirrored.
 * @param {number[][][]} rows The centres of each row's figures. No row is empty.
 */
function directionsOf(rows) {
  const sum = rows.map((row) => minus(row[row.length - 1], row[0])).reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
  const length = Math.hypot(...sum);
  const along = length > 0 ? sum.map((part) => part / length) : [1, 0];
  const down = [-along[1], along[0]];
  const isMirrored = dot(minus(rows[rows.length - 1][0], rows[0][0]), down) < 0;
  return { along, down: isMirrored ? down.map((part) => -part) : down };
}

/**
 * Where in the program a figure belongs that lies at this box of the photo.
 * @param {Figure[][]} rows
 * @param {number[]} box
 * @returns {Caret & { isNewRow: boolean }}
 */
export function placeInProgram(rows, box) {
  const point = centreOf(box);
  const seen = rows.flatMap((figures, row) =>
    figures.flatMap((each, index) => (each.box ? { row, index, box: each.box } : [])),
  );
  if (seen.length === 0) return { row: rows.length - 1, index: rows[rows.length - 1].length, isNewRow: false };
  const byRow = rows.map((_, row) => seen.filter((each) => each.row === row)).filter((row) => row.length > 0);
  const { along, down } = directionsOf(byRow.map((row) => row.map((each) => centreOf(each.box))));
  /** @type {(figure: { box: number[] }, direction: number[]) => number} */
  const lead = (figure, direction) => dot(minus(point, centreOf(figure.box)), direction);
  /** @type {(figures: typeof seen, direction: number[]) => (typeof seen)[number]} */
  const nearest = (figures, direction) =>
    figures.reduce((a, b) => (Math.abs(lead(a, direction)) <= Math.abs(lead(b, direction)) ? a : b));
  // Rows sag, so each is judged by its figure that is most nearly level with the point.
  const neighbour = nearest(
    byRow.map((row) => nearest(row, along)),
    down,
  );
  const drop = lead(neighbour, down);
  if (Math.abs(drop) > 0.8 * figureSize(seen.map((each) => each.box)))
    return { row: neighbour.row + Number(drop > 0), index: 0, isNewRow: true };
  return { row: neighbour.row, index: neighbour.index + Number(lead(neighbour, along) > 0), isNewRow: false };
}
