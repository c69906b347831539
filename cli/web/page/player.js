// Moves through the steps that the server recorded.

import { byId, enable, icon, make, onClick, setText, typed } from "./dom.js";
import { isUnsure } from "./program.js";
import { currentRun, moment, state, subscribe, update } from "./state.js";
import { language, say } from "./words.js";

const STEPS_A_SECOND = /** @type {const} */ ([
  ["slow", 0.7],
  ["steady", 1.6],
  ["fast", 6],
  ["fastest", 40],
]);

const slider = typed("position", HTMLInputElement);
const speed = typed("speed", HTMLSelectElement);
let timer = 0;

/**
 * @param {(position: number, last: number) => number} target
 * @param {boolean} [playing]
 */
async function go(target, playing = false) {
  const run = state.run ?? (await currentRun());
  if (!run) return;
  const last = run.trace.length;
  const position = Math.max(0, Math.min(last, target(state.position ?? 0, last)));
  update({ position, playing: playing && position < last });
}

export const play = () => go((position, last) => (position === last ? 1 : position + 1), true);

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
  const { run, position, program } = state;
  const { step, ended, error } = moment();
  const last = run?.trace.length ?? 0;
  const runnable = program.text.trim() !== "" && !isUnsure(program);
  enable("play", runnable);
  for (const id of ["rewind", "back"]) enable(id, Boolean(position));
  for (const id of ["forward", "finish"]) enable(id, runnable && !ended);
  slider.max = String(last);
  slider.value = String(position ?? 0);
  const place = say("stepOf", position ?? 0, last);
  slider.setAttribute("aria-valuetext", place);
  // A screen reader cannot keep up with a run, so it hears only the step where the run stops.
  byId("now").setAttribute("aria-live", state.playing ? "off" : "polite");
  if (isUnsure(program)) setText("now", say("settleFirst"));
  else setText("now", step ? `${place}: ${step.log}` : "");
  byId("error").hidden = !error;
  byId("error").replaceChildren(...(error ? [make("strong", {}, error.message), error.advice] : []));
  document.body.classList.toggle("showing-run", position !== null);
  if (error) byId("error").scrollIntoView({ block: "nearest" });
}

function drawPlayButton() {
  byId("play").replaceChildren(icon(state.playing ? "pause" : "play"), say(state.playing ? "pause" : "run"));
}

export function startPlayer() {
  subscribe(drawSpeeds, () => [language()]);
  subscribe(drawPlayButton, () => [state.playing, language()]);
  subscribe(draw, () => [state.program, state.run, state.position, state.playing, language()]);
  subscribe(keepTime, () => [state.position, state.playing]);
  onClick("play", () => (state.playing ? update({ playing: false }) : play()));
  onClick("rewind", () => update({ position: null, playing: false }));
  onClick("back", () => go((position) => position - 1));
  onClick("forward", () => go((position) => position + 1));
  onClick("finish", () => go((_, last) => last));
  slider.addEventListener("input", () => go(() => slider.valueAsNumber));
  speed.addEventListener("change", keepTime);
}
