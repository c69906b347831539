// The small things that every screen is made of.

import { Trouble } from "../../web/page/api.js";
import { byId, make, setText } from "../../web/page/dom.js";
import { say } from "./words.js";

/** @typedef {Node | string} Child */

/**
 * Shows what went wrong, or with nothing takes that away.
 * @param {unknown} [error]
 */
export function report(error) {
  if (error !== undefined && !(error instanceof Trouble)) throw error;
  const open = [...document.querySelectorAll("dialog[open]")].at(-1);
  // Behind a dialog nobody would see it.
  if (error && open) open.prepend(notice(error.message, "wrong"));
  byId("trouble").hidden = !error;
  setText("trouble", error?.message ?? "");
}

/** @param {string} text For a screen reader. */
export const announce = (text) => setText("spoken", text);

/** @param {string} path */
export const go = (path) => void (location.hash = `#/${path}`);

/** @param {string[]} names The widest first. */
export const setHeading = (...names) => byId("heading").replaceChildren(...names.map((name) => make("bdi", {}, name)));

/**
 * It cannot be pressed again until its action has ended.
 * @param {Child | Child[]} label
 * @param {() => unknown} action
 * @param {Record<string, string>} [attributes]
 */
export function button(label, action, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, ...[label].flat());
  element.addEventListener("click", async () => {
    if (element.matches('[aria-busy="true"], [aria-disabled="true"]')) return;
    element.setAttribute("aria-busy", "true");
    report();
    await Promise.resolve().then(action).catch(report);
    element.removeAttribute("aria-busy");
  });
  return element;
}

/** @type {(label: string, path: string, look?: string) => HTMLAnchorElement} */
export const link = (label, path, look = "") => make("a", { href: `#/${path}`, class: `button ${look}` }, label);

/** @type {(label: string, control: HTMLElement) => HTMLLabelElement} */
export const field = (label, control) => make("label", { class: "field" }, make("span", {}, label), control);

/** @type {(text: string) => HTMLElement} */
export const hint = (text) => make("p", { class: "hint" }, text);

/** @type {(text: string, look?: string, ...more: Child[]) => HTMLElement} */
export const notice = (text, look = "", ...more) =>
  make("div", { class: `notice ${look}`, role: look ? "alert" : "status" }, make("span", {}, text), ...more);

/** @type {(...children: Child[]) => HTMLElement} */
export const tools = (...children) => make("div", { class: "tools" }, ...children);

/** @type {(title: string, ...children: Child[]) => HTMLElement} */
export const panel = (title, ...children) =>
  make("section", { class: "card" }, make("h2", { dir: "auto" }, title), ...children);

/** @type {(label: string, checked: boolean, onChange: (checked: boolean) => void) => HTMLElement} */
export function checkbox(label, checked, onChange) {
  const input = Object.assign(make("input", { type: "checkbox" }), { checked });
  input.addEventListener("change", () => onChange(input.checked));
  return make("label", { class: "check" }, input, label);
}

/** @type {(count: number, current: number, choose: (number: number) => unknown) => HTMLElement[]} */
export const exerciseButtons = (count, current, choose) =>
  Array.from({ length: count }, (_, index) =>
    button(String(index + 1), () => choose(index + 1), {
      class: "icon",
      "aria-label": say("exercise", index + 1),
      "aria-pressed": String(index + 1 === current),
    }),
  );

/** @type {(label: string, options: Record<string, string>, take: (files: File[]) => unknown) => HTMLElement} */
export function fileButton(label, options, take) {
  const input = make("input", { type: "file", hidden: "", ...options });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) Promise.resolve(take(files)).catch(report);
  });
  return make(
    "span",
    {},
    button(label, () => input.click()),
    input,
  );
}

/**
 * A modal dialog, which goes when it is closed.
 * @param {string} label
 * @param {Child[]} children
 */
export function openDialog(label, ...children) {
  const dialog = make("dialog", { "aria-label": label }, ...children);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Asks before something that cannot be undone.
 * @param {string} question
 * @param {string} deed What the button says.
 * @returns {Promise<boolean>}
 */
export function confirmed(question, deed) {
  const keep = button(say("cancel"), () => dialog.close());
  const dialog = openDialog(
    deed,
    make("p", {}, question),
    tools(
      keep,
      button(deed, () => dialog.close("yes"), { class: "danger" }),
    ),
  );
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes")));
}

/**
 * A page at the window's full size. One that was never read may lie any way up.
 * @param {string} address
 * @param {string} name
 */
export function enlarge(address, name) {
  const picture = make("img", { src: address, alt: name });
  let turns = 0;
  const turn = () => picture.style.setProperty("rotate", `${90 * ++turns}deg`);
  const dialog = openDialog(
    name,
    tools(
      button(say("close"), () => dialog.close()),
      button(say("turn"), turn),
    ),
    picture,
  );
  dialog.classList.add("enlarged");
}

/**
 * Draws a part of the page anew, and leaves the keyboard's focus on what has the same `data-key`.
 * @param {HTMLElement} parent
 * @param {Child[]} children
 */
export function redraw(parent, ...children) {
  const key = document.activeElement instanceof HTMLElement ? document.activeElement.dataset.key : undefined;
  parent.replaceChildren(...children);
  const same = key && parent.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (same instanceof HTMLElement) same.focus({ preventScroll: true });
}

/**
 * Calls `save` whenever this screen may be about to go.
 * @param {AbortSignal} signal
 * @param {() => unknown} save
 */
export function beforeLeaving(signal, save) {
  signal.addEventListener("abort", save);
  addEventListener("pagehide", save, { signal });
}
