// Asks about each doubt of a reading. Nothing runs until a person has answered them all.

import { choose } from "./board.js";
import { byId, make } from "./dom.js";
import { key } from "./figures.js";
import { caretAfter, chosen, removed, settled } from "./program.js";
import { editFigures, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @import { Notice } from "./api.js" */
/** @import { Figure, Program } from "./program.js" */

// More at once would push the photo off the screen. The next ones follow as these are answered.
const MOST_ASKED = 3;
const CROP_PIXELS = 144;

const list = byId("doubts");

/**
 * @param {HTMLButtonElement} button
 * @param {() => unknown} action
 */
function acting(button, action) {
  button.addEventListener("click", action);
  return button;
}

/**
 * @param {number[]} box
 * @param {NonNullable<Program["photo"]>} photo
 */
function crop([x, y, width, height], photo) {
  const canvas = make("canvas", { width: `${CROP_PIXELS}`, height: `${CROP_PIXELS}`, "aria-hidden": "true" });
  const picture = make("img", { src: photo.url });
  picture.addEventListener("load", () => {
    const side = 1.4 * Math.max(width, height);
    const scale = CROP_PIXELS / side;
    const [left, top] = [x + (width - side) / 2, y + (height - side) / 2];
    canvas
      .getContext("2d")
      ?.drawImage(picture, -left * scale, -top * scale, photo.size[0] * scale, photo.size[1] * scale);
  });
  return canvas;
}

/** @param {Figure} figure */
function askAbout(figure) {
  const { program, alphabet } = state;
  const caret = caretAfter(program, figure);
  /** @param {(program: Program) => Program} edit */
  const answer = (edit) => () => editFigures((now) => edit({ ...now, caret }));
  const tokens = [...(figure.doubt ? [figure.token] : []), ...(figure.others ?? [])].filter((token) => token !== "?");
  const answers = [
    ...tokens.map((token) =>
      acting(
        key(token, alphabet),
        answer((now) => settled(now, token)),
      ),
    ),
    acting(make("button", {}, say("noFigure")), answer(removed)),
    acting(make("button", {}, say("another")), () => {
      choose(caret);
      update({ way: "figures", replacing: true });
      byId("palette").querySelector("button")?.focus();
    }),
  ];
  const title = say(figure.doubt ? "whichIsIt" : "misread", program.rows.flat().indexOf(figure) + 1);
  const card = make("div", { class: figure.doubt ? "notice" : "notice calm", role: "group", "aria-label": title });
  if (figure.box && program.photo) card.append(crop(figure.box, program.photo));
  // The keys say all that there is to say of a close call.
  const reason = figure.doubt && figure.doubt.code !== "close-call" ? figure.doubt.message : "";
  card.append(make("div", {}, make("strong", {}, title), reason), make("div", { class: "tools" }, ...answers));
  return card;
}

/** @param {Notice} doubt */
function askAboutPage(doubt) {
  const confirm = acting(make("button", {}, say("confirm")), () =>
    editFigures((program) => ({ ...program, doubts: program.doubts.filter((other) => other !== doubt) })),
  );
  return make("div", { class: "notice" }, make("div", {}, make("strong", {}, doubt.message), doubt.advice), confirm);
}

function draw() {
  const { program } = state;
  const tapped = state.questioning && chosen(program);
  const asked = new Set([
    ...(tapped && tapped.box ? [tapped] : []),
    ...program.rows.flat().filter((figure) => figure.doubt),
  ]);
  const hadFocus = list.contains(document.activeElement);
  list.replaceChildren(...program.doubts.map(askAboutPage), ...[...asked].slice(0, MOST_ASKED).map(askAbout));
  if (hadFocus) (list.querySelector("button") ?? byId("play")).focus();
  if (tapped && tapped.box) list.scrollIntoView({ block: "nearest" });
}

export function startDoubts() {
  subscribe(draw, () => [state.program, state.questioning, state.alphabet, language()]);
}
