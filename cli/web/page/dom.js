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
 */
export function reveal(container, child) {
  if (!child) return;
  const outer = container.getBoundingClientRect();
  const inner = child.getBoundingClientRect();
  const margin = 10;
  container.scrollTop +=
    Math.max(0, inner.bottom + margin - outer.bottom) + Math.min(0, inner.top - margin - outer.top);
  container.scrollLeft += Math.max(0, inner.right - outer.right) + Math.min(0, inner.left - outer.left);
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
