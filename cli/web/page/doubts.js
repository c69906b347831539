// Asks about each doubt of a reading, one at a time. Nothing runs until a person has answered them all.

import { choose } from "./board.js";
import { byId, iconButton, make } from "./dom.js";
import { key } from "./figures.js";
import { caretAfter, removed, settled } from "./program.js";
import { askedFigure, editFigures, shownAlphabet, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say, wordFor } from "./words.js";

/** @import { Notice } from "./api.js" */
/** @import { Figure, Photo, Program } from "./program.js" */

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
 * @param {Photo} photo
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
  const { program } = state;
  const alphabet = figure.alphabet ?? shownAlphabet();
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
      update({ way: program.photo && state.way !== "figures" ? "photo" : "figures", replacing: true });
      byId("palette").querySelector("button")?.focus();
    }),
  ];
  const number = program.rows.flat().indexOf(figure) + 1;
  const title = say(figure.doubt ? "whichIsIt" : "misread", number);
  const card = make("div", { class: figure.doubt ? "notice" : "notice calm", role: "group", "aria-label": title });
  if (figure.box && program.photo)
    card.append(make("span", { class: "cutting", "data-number": `${number}` }, crop(figure.box, program.photo)));
  // The keys say all that there is to say of a close call.
  const reason =
    figure.doubt?.code === "close-call" ? "" : (figure.doubt?.message ?? say("readAs", wordFor(figure.token)));
  card.append(make("div", { class: "question" }, make("strong", {}, title), reason, ...remaining(figure.doubt)));
  if (!figure.doubt) card.append(iconButton("close", say("itIsRight"), () => update({ questioning: false })));
  card.append(make("div", { class: "tools" }, ...answers));
  return card;
}

/** @param {Notice | undefined} asked */
function remaining(asked) {
  const { doubts, rows } = state.program;
  const count = asked ? doubts.length + rows.flat().filter((figure) => figure.doubt).length - 1 : 0;
  return count > 0 ? [make("p", { class: "hint" }, say("moreQuestions", count))] : [];
}

/** @param {Notice} doubt */
function askAboutPage(doubt) {
  const confirm = acting(make("button", {}, say("confirm")), () =>
    editFigures((program) => ({ ...program, doubts: program.doubts.filter((other) => other !== doubt) })),
  );
  const words = make(
    "div",
    { class: "question" },
    make("strong", {}, doubt.message),
    doubt.advice,
    ...remaining(doubt),
  );
  return make("div", { class: "notice" }, words, confirm);
}

function draw() {
  const figure = askedFigure();
  const cards = figure ? [askAbout(figure)] : state.program.doubts.slice(0, 1).map(askAboutPage);
  const hadFocus = list.contains(document.activeElement);
  list.replaceChildren(...(state.replacing ? [] : cards));
  if (hadFocus) (list.querySelector("button") ?? byId("play")).focus();
}

export function startDoubts() {
  subscribe(draw, () => [state.program, askedFigure(), state.replacing, shownAlphabet(), language()]);
}
