// Moves through the steps that the server recorded.

import { byId, enable, icon, make, onClick, setText, typed } from "./dom.js";
import { currentRun, currentText, isInDoubt, moment, refresh, restart, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

const STEPS_A_SECOND = /** @type {const} */ ([
  ["slow", 0.7],
  ["steady", 1.6],
  ["fast", 6],
  ["fastest", 40],
]);

const slider = typed("position", HTMLInputElement);
const speed = typed("speed", HTMLSelectElement);
const byLine = typed("by-line", HTMLInputElement);
let timer = 0;
/** The button that was last used to go on. It goes on in the same way after an answer. */
let onward = "play";

/**
 * @param {(position: number, last: number) => number} target
 * @param {boolean} [playing]
 */
async function go(target, playing = false) {
  const run = state.run ?? (await currentRun());
  if (!run) return;
  const last = run.trace.length;
  const position = Math.max(0, Math.min(last, target(state.position ?? 0, last)));
  update({ position, playing: playing && position < last, editing: false });
}

/**
 * The next place to stop: one step away, or at the end of a line.
 * @param {number} position
 * @param {number} direction 1 or -1
 */
function beside(position, direction) {
  const trace = state.lang !== "figures" && byLine.checked ? (state.run?.trace ?? []) : [];
  let next = position + direction;
  while (next > 0 && next < trace.length && !trace[next - 1].ends_line) next += direction;
  return next;
}

/** A run from the start asks its questions afresh. */
function rewind() {
  return state.input.length > 0 ? restart({ position: 0 }) : update({ position: 0, playing: false });
}

export async function play() {
  if (moment().ended && !moment().question && state.input.length > 0) await rewind();
  await go((position, last) => beside(position === last && !moment().question ? 0 : position, 1), true);
}

/** The server runs the program again with every answer so far, and the page goes on from where it was. */
async function answer() {
  const field = typed("answer", HTMLInputElement);
  update({ input: [...state.input, field.value], run: null });
  field.value = "";
  byId("play").focus();
  await refresh();
  await go((position, last) => (onward === "finish" ? last : beside(position, 1)), onward === "play");
}

function keepTime() {
  clearTimeout(timer);
  if (state.playing) timer = window.setTimeout(play, 1000 / STEPS_A_SECOND[speed.selectedIndex][1]);
}

function drawSpeeds() {
  const index = speed.length > 0 ? speed.selectedIndex : 1;
  speed.replaceChildren(...STEPS_A_SECOND.map(([word]) => make("option", {}, say(word))));
  speed.selectedIndex = index;
}

function draw() {
  const { run, position, lang } = state;
  const { step, ended, question } = moment();
  const last = run?.trace.length ?? 0;
  const runnable = currentText().trim() !== "" && !isInDoubt();
  enable("play", runnable);
  for (const id of ["rewind", "back"]) enable(id, Boolean(position));
  for (const id of ["forward", "finish"]) enable(id, runnable && !ended);
  slider.max = String(last);
  slider.value = String(position ?? 0);
  const place = say("stepOf", position ?? 0, last);
  slider.setAttribute("aria-valuetext", place);
  // A screen reader cannot keep up with a run, so it hears only the step where the run stops.
  byId("now").setAttribute("aria-live", state.playing ? "off" : "polite");
  if (isInDoubt()) setText("now", say("settleFirst"));
  else if (question) setText("now", say("waiting"));
  else setText("now", step ? `${place}: ${step.log}` : "");
  byId("stepping").hidden = lang === "figures";
  byId("asking").hidden = !question;
  if (question) byId("answer").focus();
  drawError(byId(lang === "figures" ? "error" : "script-error"));
  drawNote(ended ? run?.note : null);
}

/** @param {import("./api.js").Notice | null} [note] */
function drawNote(note) {
  const box = byId("script-note");
  box.hidden = !note;
  box.replaceChildren(...(note ? [make("strong", {}, say("atLine", note.line ?? 0, note.message)), note.advice] : []));
}

/** @param {HTMLElement} box */
function drawError(box) {
  const { error } = moment();
  box.hidden = !error;
  box.replaceChildren();
  if (!error) return;
  const inText = state.lang !== "figures" && error.line !== undefined;
  const calls = (error.calls ?? []).map((call) => {
    const words = call.line ? say("calledAt", call.function, call.line) : say("calledEarlier", call.function);
    return make("div", { class: "hint" }, call.times > 1 ? say("times", words, call.times) : words);
  });
  box.append(
    make("strong", {}, inText ? say("atLine", error.line ?? 0, error.message) : error.message),
    error.advice,
    ...calls,
  );
}

function drawPlayButton() {
  byId("play").replaceChildren(icon(state.playing ? "pause" : "play"), say(state.playing ? "pause" : "run"));
}

export function startPlayer() {
  subscribe(drawSpeeds, () => [language()]);
  subscribe(drawPlayButton, () => [state.playing, language()]);
  subscribe(draw, () => [
    state.program,
    state.scripts,
    state.lang,
    state.run,
    state.position,
    state.playing,
    language(),
  ]);
  subscribe(keepTime, () => [state.position, state.playing]);
  onClick("play", () => (state.playing ? update({ playing: false }) : play()));
  onClick("rewind", rewind);
  onClick("back", () => go((position) => beside(position, -1)));
  onClick("forward", () => go((position) => beside(position, 1)));
  for (const id of ["play", "forward", "finish"]) {
    onClick(id, () => (onward = id));
    // On an iPhone a tap leaves the focus in a text, whose keyboard would then cover the run.
    byId(id).addEventListener("click", () => byId(id).focus(), { capture: true });
  }
  byId("asking").addEventListener("submit", (event) => {
    event.preventDefault();
    void answer();
  });
  onClick("finish", () => go((_, last) => last));
  slider.addEventListener("input", () => go(() => slider.valueAsNumber));
  speed.addEventListener("change", keepTime);
}
