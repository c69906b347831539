// What stands round a worksheet's steps: its name, the way between them, and how far it has come.

import { Trouble } from "../../web/page/api.js";
import { make } from "../../web/page/dom.js";
import { get, post, Silence } from "./api.js";
import { onDrop } from "./dropping.js";
import { showEditor } from "./editor.js";
import { showGradebook } from "./gradebook.js";
import { button, confirmed, go, hint, link, notice, redraw, report, setHeading, tools } from "./parts.js";
import { showPrinting } from "./printing.js";
import { showReview } from "./reviewing.js";
import { showScanning } from "./scanning.js";
import { showSharing } from "./sharing.js";
import { sendScans } from "./uploads.js";
import { showWall } from "./wall.js";
import { say } from "./words.js";

/**
 * @typedef {object} Sheet
 * @property {{ worksheet: string }} query Names it to the server.
 * @property {import("./api.js").Summary} summary
 * @property {AbortSignal} signal
 * @property {() => Promise<void>} refresh
 * @property {(listener: () => unknown) => void} onChange Of the summary.
 */

const STEPS = {
  write: showEditor,
  print: showPrinting,
  scan: showScanning,
  review: showReview,
  wall: showWall,
  marks: showGradebook,
};
const READING_POLL_MS = 700;
const IDLE_POLL_MS = 4000;

/** @param {Sheet} sheet */
async function deleteSheet({ summary, query }) {
  if (!(await confirmed(say("deleteSheetQuestion", summary.title), say("deleteSheet")))) return;
  await post("worksheet/delete", query);
  go("");
}

/** @type {(sheet: Sheet, current: string) => HTMLElement[]} */
function stepLinks({ summary }, current) {
  /** @type {Record<string, number>} */
  const counts = { scan: summary.rejected + summary.failed_files, review: summary.to_review };
  return /** @type {(keyof typeof STEPS)[]} */ (Object.keys(STEPS)).map((step) =>
    make(
      "a",
      { href: `#/sheet/${summary.id}/${step}`, "aria-current": step === current ? "step" : "false", "data-key": step },
      say(step),
      counts[step] > 0 ? make("b", { class: "count" }, ` ${counts[step]}`) : "",
    ),
  );
}

/**
 * Scans may also come from another tab, or be copied into the folder.
 * @param {string} id
 * @param {AbortSignal} signal
 */
async function follow(id, signal) {
  /** @type {(() => unknown)[]} */
  const listeners = [];
  const query = { worksheet: id };
  let timer = 0;
  const wait = () => {
    clearTimeout(timer);
    timer = setTimeout(
      () => sheet.refresh().catch(report),
      sheet.summary.unread_files > 0 ? READING_POLL_MS : IDLE_POLL_MS,
    );
  };
  /** @type {Sheet} */
  const sheet = {
    query,
    signal,
    summary: await get("worksheet", query),
    onChange: (listener) => void listeners.push(listener),
    async refresh() {
      if (signal.aborted) return;
      const summary = await get("worksheet", query).catch((error) => {
        if (signal.aborted) return sheet.summary;
        if (error instanceof Silence) wait();
        throw error;
      });
      if (signal.aborted) return;
      const isNew = JSON.stringify(summary) !== JSON.stringify(sheet.summary);
      if (summary.trouble) report(new Trouble(summary.trouble));
      if (!summary.trouble) sheet.summary = summary;
      wait();
      if (isNew && !summary.trouble) await Promise.all(listeners.map((listener) => listener()));
    },
  };
  if (!sheet.summary.trouble) wait();
  return sheet;
}

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 * @param {string} id
 * @param {string} step
 * @param {string} [place] Within the step.
 */
export async function showSheet(root, signal, id, step, place) {
  const sheet = await follow(id, signal);
  if (signal.aborted) return;
  const steps = make("nav", { class: "steps", "aria-label": say("steps") });
  const draw = () => {
    setHeading(sheet.summary.class.name, sheet.summary.title);
    redraw(steps, ...stepLinks(sheet, step));
  };
  const remove = button(say("deleteSheet"), () => deleteSheet(sheet), { class: "danger" });
  const body = make("div");
  root.className = "stack";
  const share = step === "share" || sheet.summary.trouble ? "" : link(say("share"), `sheet/${id}/share`);
  const extras = tools(share, step === "write" || sheet.summary.trouble ? remove : "");
  root.append(make("div", { class: "heading" }, steps, extras), body);
  draw();
  if (sheet.summary.trouble) {
    body.append(notice(sheet.summary.trouble, "wrong"), hint(say("keptIn", sheet.summary.folder)));
    return;
  }
  sheet.onChange(draw);
  onDrop(signal, (files) => {
    sendScans(id, files);
    go(`sheet/${id}/scan`);
  });
  if (step === "share") return showSharing(body, sheet);
  await STEPS[Object.hasOwn(STEPS, step) ? /** @type {keyof typeof STEPS} */ (step) : "write"](body, sheet, place);
}
