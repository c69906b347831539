// Pages that are held under the webcam. A frame is sent when the picture lies still, and the server keeps it if it
// shows a page that is not in yet.

import { icon, make } from "../../web/page/dom.js";
import { say as sayToPupils } from "../../web/page/words.js";
import { post } from "./api.js";
import { button, report, tools } from "./parts.js";
import { say } from "./words.js";

const LOOK_MS = 200;
const QUALITY = 0.92;
const THUMBNAIL_SIDE = 48;
const MOST_MOVEMENT = 3; // Grey levels a pixel, on average. A webcam's noise is under one.

/**
 * @param {HTMLVideoElement} video
 * @param {number} width
 * @param {number} height
 */
function grab(video, width, height) {
  const canvas = new OffscreenCanvas(width, height);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.imageSmoothingQuality = "high";
  context.drawImage(video, 0, 0, width, height);
  return context;
}

/** @param {HTMLVideoElement} video */
function stillnessOf(video) {
  /** @type {Uint8ClampedArray | undefined} */
  let before;
  return () => {
    const now = grab(video, THUMBNAIL_SIDE, THUMBNAIL_SIDE).getImageData(0, 0, THUMBNAIL_SIDE, THUMBNAIL_SIDE).data;
    const change = before?.reduce((sum, level, index) => sum + Math.abs(level - now[index]), 0) ?? Infinity;
    before = now;
    return change / (3 * THUMBNAIL_SIDE ** 2) < MOST_MOVEMENT;
  };
}

/** @param {import("./sheet.js").Sheet} sheet */
export function makeWebcam(sheet) {
  const video = Object.assign(make("video", { playsinline: "", hidden: "" }), { muted: true });
  const status = make("p", { class: "outcome", role: "status" });
  /** @type {MediaStream | null} */
  let stream = null;
  let again = false;
  let lastTaken = "";
  const retake = button(say("takeAgain"), () => (again = true), { hidden: "" });
  const toggle = button("", () => (stream ? stop() : start()));

  function draw() {
    toggle.replaceChildren(icon("camera"), say(stream ? "stopCamera" : "useCamera"));
    video.hidden = !stream;
  }

  function stop() {
    for (const track of stream?.getTracks() ?? []) track.stop();
    stream = null;
    retake.hidden = true;
    status.textContent = "";
    draw();
  }

  async function sendFrame() {
    const { canvas } = grab(video, video.videoWidth, video.videoHeight);
    const frame = await canvas.convertToBlob({ type: "image/jpeg", quality: QUALITY });
    const query = { ...sheet.query, again };
    again = false;
    /** @type {{ seen: "nothing" | "part" | "another" | "known" | "taken", owner: string, page: number }} */
    const { seen, owner, page } = await post("scans/frame", query, frame);
    if (seen === "taken") lastTaken = `${owner} ${page}`;
    if (!stream) return;
    const isJustTaken = lastTaken === `${owner} ${page}`;
    const text = say(`seen_${isJustTaken ? "taken" : seen}`, owner, page);
    if (status.textContent !== text) status.textContent = text;
    video.classList.toggle("taken", isJustTaken);
    retake.hidden = owner === undefined;
    if (seen === "taken") await sheet.refresh();
  }

  /** @param {MediaStream} own */
  async function watch(own) {
    const isStill = stillnessOf(video);
    while (stream === own) {
      if (video.videoWidth > 0 && isStill()) await sendFrame();
      await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
    }
  }

  async function start() {
    try {
      // As many pixels as it has: a page needs three or four to the millimetre.
      stream = await navigator.mediaDevices.getUserMedia({
        video: { width: 3840, facingMode: "environment" },
      });
    } catch (error) {
      const isRefused = error instanceof DOMException && error.name === "NotAllowedError";
      status.textContent = sayToPupils(isRefused ? "cameraRefused" : "cameraMissing");
      return;
    }
    if (sheet.signal.aborted) return stop();
    stream.getVideoTracks()[0].addEventListener("ended", stop);
    video.srcObject = stream;
    status.textContent = say("seen_nothing");
    draw();
    Promise.all([video.play(), watch(stream)]).catch((error) => {
      stop();
      if (!(error instanceof DOMException)) report(error);
    });
  }

  sheet.signal.addEventListener("abort", stop);
  draw();
  return { toggle, view: make("div", { class: "stack webcam" }, video, tools(status, retake)) };
}
