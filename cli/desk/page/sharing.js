// A worksheet as a link to the pupils' page, and as a QR code of that link.

import { make } from "../../web/page/dom.js";
import { get } from "./api.js";
import { button, field, hint, link, notice, openDialog, panel, report, tools } from "./parts.js";
import { prefer, preferences } from "./preferences.js";
import { say } from "./words.js";

const QUIET_ZONE = 4;
const MODULE_PIXELS = 8;
const LOOPBACK = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/i;

/**
 * A canvas, so that the browser's menu can copy it to a slide.
 * @param {string[]} rows
 */
function qrCode(rows) {
  const side = String((rows.length + 2 * QUIET_ZONE) * MODULE_PIXELS);
  const canvas = make("canvas", { class: "qr", width: side, height: side, role: "img", "aria-label": say("qrCode") });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = "#000";
  pen.scale(MODULE_PIXELS, MODULE_PIXELS);
  pen.translate(QUIET_ZONE, QUIET_ZONE);
  rows.forEach((row, y) => [...row].forEach((module, x) => module === "1" && pen.fillRect(x, y, 1, 1)));
  return canvas;
}

/** @param {string[]} rows */
function showLarge(rows) {
  const close = button(say("close"), () => dialog.close());
  const dialog = openDialog(say("qrCode"), qrCode(rows), close);
  dialog.classList.add("projected");
}

/** @param {string} address */
function linkPanel(address) {
  const text = Object.assign(make("input", { name: "link", readonly: "", "aria-label": say("yourLink") }), {
    value: address,
  });
  const outcome = make("span", { class: "outcome", role: "status" });
  async function copy() {
    text.select();
    const copied = await navigator.clipboard?.writeText(address).then(
      () => true,
      () => false,
    );
    outcome.textContent = say(copied ? "copied" : "copyByHand");
  }
  return panel(
    say("yourLink"),
    LOOPBACK.test(address) ? notice(say("onlyHere")) : "",
    make("div", { class: "field" }, text),
    tools(
      button(say("copyLink"), copy, { class: "strong" }),
      make("a", { class: "button", href: address, target: "_blank", rel: "noreferrer" }, say("tryLink")),
      outcome,
    ),
    hint(say("linkHint")),
  );
}

/**
 * @param {HTMLElement} root
 * @param {import("./sheet.js").Sheet} sheet
 */
export async function showSharing(root, sheet) {
  const { id, has_draft: hasDraft } = sheet.summary;
  if (hasDraft) return root.append(notice(say("finishFirst"), "wrong", link(say("write"), `sheet/${id}/write`)));

  const site = make("input", { name: "site", required: "", inputmode: "url", placeholder: "https://…" });
  site.value = preferences.site;
  const made = make("div");
  const picture = make("div", { class: "stack" });
  /** A link to another address must not stay on show. */
  const clear = () => [made, picture].forEach((place) => place.replaceChildren());

  async function makeLink() {
    const typed = site.value;
    /** @type {{ link: string, qr_code: string[] | null }} */
    const { link: address, qr_code: rows } = await get("link", { ...sheet.query, site: typed });
    if (site.value !== typed) return;
    prefer({ site: typed });
    made.replaceChildren(linkPanel(address));
    if (rows) picture.replaceChildren(qrCode(rows), button(say("showLarge"), () => showLarge(rows)));
    else picture.replaceChildren(notice(say("noQrCode")));
  }

  const form = make(
    "form",
    { class: "stack" },
    field(say("siteAddress"), site),
    hint(say("siteHint")),
    tools(make("button", {}, say("makeLink"))),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    report();
    makeLink().catch(report);
  });
  site.addEventListener("input", clear);
  const steps = make("div", { class: "stack" }, panel(say("share"), make("p", {}, say("shareHint")), form), made);
  root.append(make("div", { class: "columns" }, steps, picture));
  if (site.value) await makeLink();
}
