// Bringing the pages in: dropped files and the webcam, how far the reading has come, and who is still missing.

import { icon, make } from "../../web/page/dom.js";
import { get, post } from "./api.js";
import { button, confirmed, fileButton, hint, link, notice, panel, redraw, report, tools } from "./parts.js";
import { printedWarning } from "./printing.js";
import { makeRejects } from "./rejects.js";
import { batchOf, sendScans, uploadEvents } from "./uploads.js";
import { makeWebcam } from "./webcam.js";
import { say } from "./words.js";

/**
 * @import { Sheet } from "./sheet.js"
 * @typedef {{ id: string, name: string, pages: number, trouble: string }} ScanFile
 * @typedef {{ files: ScanFile[], cut_off: string[], missing: { name: string, is_partly_in: boolean }[] }} Scans
 */

const ACCEPTED = ".pdf,.zip,.tif,.tiff,.heic,.heif,image/*";
const MOST_REFUSALS_SHOWN = 5;

/** @param {Sheet} sheet */
function makeProgress(sheet) {
  const bar = make("progress", { "aria-labelledby": "progress-text" });
  const text = make("p", { id: "progress-text" });
  const next = make("div", { class: "apart" });
  /** @type {(words: string, done?: number, total?: number) => void} */
  const show = (words, done, total) => {
    text.textContent = words;
    bar.hidden = done === undefined;
    if (done && total) Object.assign(bar, { max: total, value: done });
    else bar.removeAttribute("value");
  };
  function draw() {
    const { id, unread_files: unread, progress, pages, to_review: toReview } = sheet.summary;
    const batch = batchOf(id);
    if (batch?.files.length) show(say("sending", batch.files[0].name), batch.sent, batch.total);
    else if (unread > 0)
      show(
        progress.known > 0 ? say("readingPage", progress.done, progress.known) : say("beingRead"),
        progress.done,
        progress.known,
      );
    else show(pages > 0 ? say("pagesIn", pages) : "");
    const onward =
      toReview > 0
        ? link(say("toReview", toReview), `sheet/${id}/review`, "strong")
        : link(say("wall"), `sheet/${id}/wall`, "strong");
    onward.dataset.key = "onward";
    redraw(next, pages > 0 ? onward : "");
  }
  return { element: make("div", { class: "stack" }, bar, tools(text, next)), draw };
}

/** @type {(scans: Scans, sheet: Sheet) => HTMLElement} */
function missingPanel({ missing }, { summary }) {
  if (missing.length === 0)
    return panel(say("stillMissing"), make("p", {}, say(summary.pupils > 0 ? "nobodyMissing" : "noList")));
  const names = missing.map(({ name, is_partly_in: isPartlyIn }) =>
    make("li", {}, make("bdi", {}, name), isPartlyIn ? make("span", { class: "quiet" }, ` ${say("somePages")}`) : ""),
  );
  const list = make(
    "ul",
    { class: "names", tabindex: "0", "aria-label": say("stillMissing"), id: "missing" },
    ...names,
  );
  return panel(say("missingOf", missing.length, summary.pupils), list);
}

/**
 * @param {HTMLElement} root
 * @param {Sheet} sheet
 */
export async function showScanning(root, sheet) {
  const { id } = sheet.summary;
  const [notices, side, rejects] = [make("div", { class: "stack" }), make("div", { class: "stack" }), make("div")];
  const progress = makeProgress(sheet);
  const webcam = makeWebcam(sheet);
  const refreshRejects = makeRejects(rejects, sheet);

  /** @type {(path: string, query?: import("./api.js").Query) => Promise<void>} */
  async function change(path, query) {
    await post(path, { ...sheet.query, ...query });
    await sheet.refresh();
    await refresh();
  }

  /** @param {ScanFile} file */
  function fileRow({ id: file, name, pages }) {
    const remove = async () => {
      if (await confirmed(say("removeFileQuestion", name), say("removeFile"))) await change("scans/remove", { file });
    };
    return make(
      "li",
      {},
      make("bdi", {}, name),
      make("span", { class: "quiet apart" }, say("pageCount", pages)),
      button(icon("bin"), remove, { class: "icon small", "aria-label": say("removeNamed", name), "data-key": file }),
    );
  }

  /** @param {Scans} scans */
  function noticesOf({ files, cut_off: cutOff }) {
    const batch = batchOf(id);
    /** @type {(label: string, path: string, query?: import("./api.js").Query) => HTMLElement} */
    const action = (label, path, query) => button(label, () => change(path, query), { class: "small" });
    const lost = batch?.files.length ? [] : cutOff;
    const refusals = (batch?.refusals ?? []).filter((text) => !lost.some((name) => text === say("didNotArrive", name)));
    return [
      ...refusals.slice(0, MOST_REFUSALS_SHOWN).map((text) => notice(text, "wrong")),
      refusals.length > MOST_REFUSALS_SHOWN ? hint(say("andMore", refusals.length - MOST_REFUSALS_SHOWN)) : "",
      ...lost.map((name) =>
        notice(say("didNotArrive", name), "wrong", action(say("close"), "scans/remove", { cut_off: name })),
      ),
      ...files
        .filter((file) => file.trouble)
        .map(({ name, trouble }) => notice(`${name}: ${trouble}`, "wrong", action(say("tryAgain"), "scans/retry"))),
      batch?.known ? notice(say("alreadyHere", batch.known)) : "",
    ];
  }

  async function refresh() {
    progress.draw();
    /** @type {[Scans, void]} */
    const [scans] = await Promise.all([get("scans", sheet.query), refreshRejects()]);
    const files = panel(say("files"), make("ul", { class: "rows" }, ...scans.files.map(fileRow)));
    redraw(notices, ...noticesOf(scans));
    redraw(side, missingPanel(scans, sheet), scans.files.length > 0 ? files : "");
  }

  const intake = panel(
    say("bringIn"),
    make(
      "div",
      { class: "dropzone stack" },
      make("p", {}, say("dropScans")),
      tools(
        fileButton(say("chooseFiles"), { accept: ACCEPTED, multiple: "" }, (files) => sendScans(id, files)),
        webcam.toggle,
      ),
      hint(say("scanHint")),
    ),
    webcam.view,
    notices,
    progress.element,
  );
  root.className = "stack";
  root.append(
    printedWarning(sheet),
    make("div", { class: "columns" }, make("div", { class: "stack" }, intake, rejects), side),
  );
  sheet.onChange(refresh);
  uploadEvents.addEventListener("progress", progress.draw, { signal: sheet.signal });
  uploadEvents.addEventListener("file", () => sheet.refresh().then(refresh).catch(report), { signal: sheet.signal });
  await refresh();
}
