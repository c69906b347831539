// Making and finding elements. Text only ever goes in as text.

const SVG = "http://www.w3.org/2000/svg";

/** @type {Record<string, string>} */
const ICONS = {
  undo: "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
  redo: "m15 5 5 5-5 5m5-5H10a5 5 0 0 0 0 10h3",
  bin: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  erase: "M9 5h12v14H9l-7-7zm3 4 5 6m0-6-5 6",
  return: "M20 5v9H5m5-5-5 5 5 5",
  left: "M20 12H4m6-6-6 6 6 6",
  right: "M4 12h16m-6-6 6 6-6 6",
  shapes: "M12 2l5 8H7zM3 14h7v7H3zm14.5 0a3.5 3.5 0 1 0 .01 0",
  text: "M5 7V4h14v3M12 4v16m-3 0h6",
  photo: "M3 5h18v14H3zm0 12 6-6 5 5 3-3 4 4",
  camera: "M3 8h4l2-3h6l2 3h4v11H3zm9 2a3 3 0 1 0 .01 0",
  play: "M7 4v16l13-8z",
  pause: "M7 5h2v14H7zm8 0h2v14h-2z",
  first: "M5 5v14m14-14-10 7 10 7z",
  last: "M19 5v14M5 5l10 7-10 7z",
  back: "m15 5-7 7 7 7",
  forward: "m9 5 7 7-7 7",
  close: "m6 6 12 12M18 6 6 18",
  plus: "M12 5v14M5 12h14",
  pencil: "m4 20 1-5L16 4l4 4L9 19zM14 6l4 4",
  folder: "M3 5h7l2 3h9v11H3z",
  menu: "M4 6h16M4 12h16M4 18h16",
  keyboard: "M2 6h20v12H2zm4 4h.01M10 10h.01M14 10h.01M18 10h.01M8 14h8",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  expand: "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5",
  part: "M12 4v16M8 9l-4 3 4 3m8-6 4 3-4 3",
  check: "m4 13 5 5L20 7",
  star: "m12 3 2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9z",
  bulb: "M9 21h6M9 17c0-3-3-4-3-8a6 6 0 0 1 12 0c0 4-3 5-3 8z",
  lock: "M5 11h14v10H5zm3 0V7a4 4 0 0 1 8 0v4",
};

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`no element #${id}`);
  return found;
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const found = byId(id);
  if (!(found instanceof type)) throw new Error(`#${id} is no ${type.name}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** @param {string} name */
export function icon(name) {
  const picture = document.createElementNS(SVG, "svg");
  picture.setAttribute("viewBox", "0 0 24 24");
  picture.setAttribute("aria-hidden", "true");
  picture.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[name]);
  return picture;
}

/**
 * @param {string} name
 * @param {string} label
 * @param {() => unknown} action
 */
export function iconButton(name, label, action) {
  const button = make("button", { class: "icon", "aria-label": label, title: label }, icon(name));
  button.addEventListener("click", action);
  return button;
}

/**
 * Unlike `disabled`, this lets a button keep the keyboard's focus.
 * @param {string} id
 * @param {boolean} enabled
 */
export function enable(id, enabled) {
  byId(id).setAttribute("aria-disabled", String(!enabled));
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
export function onClick(id, action) {
  const button = byId(id);
  button.addEventListener("click", () => button.getAttribute("aria-disabled") !== "true" && action());
}

/**
 * Leaves the element alone if it says this already, so that a screen reader does not repeat it.
 * @param {string} id
 * @param {string} text
 */
export function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/**
 * Scrolls the container alone: `scrollIntoView` would move the whole page at every step.
 * @param {HTMLElement} container
 * @param {Element | null | undefined} child
 * @param {number} [room] To keep clear round it, in pixels.
 */
export function reveal(container, child, room = 0) {
  if (!child) return;
  const outer = container.getBoundingClientRect();
  const inner = child.getBoundingClientRect();
  const margin = Math.max(10, room);
  container.scrollTop +=
    Math.max(0, inner.bottom + margin - outer.bottom) + Math.min(0, inner.top - margin - outer.top);
  container.scrollLeft += Math.max(0, inner.right + room - outer.right) + Math.min(0, inner.left - room - outer.left);
}

/**
 * Makes a group of buttons one stop for the Tab key, with the arrows moving inside it.
 * @param {HTMLElement} group
 * @param {(button: HTMLButtonElement) => void} [onMove]
 */
export function roam(group, onMove) {
  const buttons = () => [...group.querySelectorAll("button")];
  group.addEventListener("focusin", (event) => {
    for (const button of buttons()) button.tabIndex = button === event.target ? 0 : -1;
  });
  group.addEventListener("keydown", (event) => {
    const all = buttons();
    const at = all.findIndex((button) => button === event.target);
    const here = all[at].getBoundingClientRect();
    /** @param {number} direction */
    const across = (direction) => {
      const distances = all.map((button) => {
        const there = button.getBoundingClientRect();
        const rise = (there.top - here.top) * direction;
        return rise > here.height / 2 ? 20 * rise + Math.abs(there.left - here.left) : Infinity;
      });
      const least = Math.min(...distances);
      return least === Infinity ? at : distances.indexOf(least);
    };
    /** @type {Record<string, number>} */
    const targets = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      ArrowUp: across(-1),
      ArrowDown: across(1),
      Home: 0,
      End: -1,
    };
    const next = event.key in targets ? all.at(targets[event.key] % all.length) : undefined;
    if (!next) return;
    event.preventDefault();
    next.focus();
    onMove?.(next);
  });
}
