// The browser's webcam. Frames go to the server one at a time, and its tracker says when a program has settled.

import { releaseCamera, showFrame } from "./api.js";
import { byId, icon, make, onClick, setText, typed } from "./dom.js";
import { framesFor, ignoredMarks } from "./overlay.js";
import { play } from "./player.js";
import { fromReading } from "./program.js";
import { openReading } from "./saved.js";
import { report, spotlight, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

/** @import { Tracking } from "./api.js" */
/** @import { Word } from "./words.js" */

const LONGEST_SIDE = 1280;
const FRAME_MS = 80;
const QUALITY = 0.88;

const video = typed("video", HTMLVideoElement);
const canvas = make("canvas");

/**
 * @typedef {object} Camera
 * @property {string} name
 * @property {MediaStream} stream
 * @property {Tracking} [tracking]
 * @property {string} [text] The last program that settled under it.
 * @property {boolean} [insist]
 */

/** @type {Camera | null} */
let camera = null;
let starting = false;
/** @type {Word} */
let whenOff = navigator.mediaDevices ? "cameraIntro" : "cameraNotHere";

function draw() {
  const tracking = camera?.tracking;
  byId("watch").replaceChildren(icon("camera"), say(camera ? "stopCamera" : "startCamera"));
  byId("watch").hidden = !navigator.mediaDevices;
  byId("camera").hidden = !camera;
  byId("insist").hidden = tracking?.phase !== "covered" && tracking?.phase !== "partly-out";
  setText("camera-status", say(camera ? (tracking?.phase ?? "empty") : whenOff));
  // The run lights up the paper only while it is the run of what lies there.
  const running = tracking?.phase === "settled" && camera?.text === state.program.text ? tracking.settled : null;
  const styleOf = spotlight();
  const marks = (running ?? tracking?.figures ?? []).map(({ token, box }, index) => {
    return { box, label: token, style: running ? styleOf(index) : "" };
  });
  const { width, height } = canvas;
  byId("camera").style.setProperty("--aspect", String(width / height));
  const scale = byId("camera-boxes").clientWidth / width;
  const frames = framesFor([...marks, ...ignoredMarks(tracking?.ignored)], [0, 0, width, height], scale);
  byId("camera-boxes").replaceChildren(...frames);
}

function stop() {
  if (!camera) return;
  for (const track of camera.stream.getTracks()) track.stop();
  releaseCamera(camera.name);
  camera = null;
  update();
}

/** Draws the present frame on the canvas, if there is one yet. */
function grab() {
  if (video.videoWidth === 0) return false;
  const scale = Math.min(1, LONGEST_SIDE / Math.max(video.videoWidth, video.videoHeight));
  canvas.width = Math.round(video.videoWidth * scale);
  canvas.height = Math.round(video.videoHeight * scale);
  canvas.getContext("2d")?.drawImage(video, 0, 0, canvas.width, canvas.height);
  return true;
}

/** @param {Camera} own */
async function watch(own) {
  while (camera === own) {
    const now = performance.now();
    const pause = new Promise((resolve) => setTimeout(resolve, FRAME_MS));
    if (grab()) {
      const insist = own.insist === true;
      own.insist = false;
      own.tracking = await showFrame(canvas, own.name, now, insist);
      const { verdict } = own.tracking;
      if (verdict && camera === own) {
        void openReading(fromReading(verdict, canvas.toDataURL("image/jpeg", QUALITY)));
        own.text = state.program.text;
        if (verdict.status === "ok") void play();
      }
      update();
    }
    await pause;
  }
}

async function start() {
  if (starting) return;
  starting = true;
  try {
    const stream = await navigator.mediaDevices.getUserMedia({
      video: { width: LONGEST_SIDE, facingMode: "environment" },
    });
    camera = { name: crypto.randomUUID(), stream };
    whenOff = "cameraIntro";
    stream.getVideoTracks()[0].addEventListener("ended", () => {
      whenOff = "cameraMissing";
      stop();
    });
    video.srcObject = stream;
    update({ trouble: "" });
    await video.play();
  } catch (error) {
    whenOff = error instanceof DOMException && error.name === "NotAllowedError" ? "cameraRefused" : "cameraMissing";
    stop();
    update();
  }
  starting = false;
  if (!camera) return;
  await watch(camera).catch((error) => {
    stop();
    report(error);
  });
}

export function startCamera() {
  subscribe(draw, () => [camera, camera?.tracking, whenOff, state.run, state.position, language()]);
  // A camera that cannot be seen must not go on filming.
  subscribe(() => (state.way !== "camera" || state.lang !== "figures") && stop());
  addEventListener("pagehide", stop);
  onClick("watch", () => (camera ? stop() : start()));
  onClick("insist", () => camera && (camera.insist = true));
}
