// What is on the screen: the tabs, the menu, and on a phone either the palette or the machine.

import { byId, onClick, roam } from "./dom.js";
import { isWatching, state, subscribe, update } from "./state.js";

const WAYS = /** @type {const} */ (["figures", "text", "photo", "camera"]);

/** The style sheet lays the page out by these. */
function drawMode() {
  const { classList, dataset } = document.body;
  dataset.way = state.lang === "figures" ? state.way : state.lang;
  classList.toggle("watching", isWatching());
  classList.toggle("replacing", state.replacing);
  classList.toggle("in-challenge", state.task !== null);
}

function drawTabs() {
  for (const way of WAYS) {
    byId(`tab-${way}`).setAttribute("aria-selected", String(way === state.way));
    byId(`tab-${way}`).tabIndex = way === state.way ? 0 : -1;
    byId(`way-${way}`).hidden = way !== state.way && !(way === "figures" && state.replacing);
  }
}

function startMenu() {
  const button = byId("menu-button");
  const menu = byId("menu");
  const isOpen = () => button.getAttribute("aria-expanded") === "true";
  const close = () => {
    if (isOpen() && menu.contains(document.activeElement)) button.focus();
    button.setAttribute("aria-expanded", "false");
  };
  onClick("menu-button", () => button.setAttribute("aria-expanded", String(!isOpen())));
  menu.addEventListener("change", close);
  menu.addEventListener("click", ({ target }) => target instanceof HTMLButtonElement && close());
  addEventListener("keydown", ({ key }) => key === "Escape" && close());
  for (const type of ["pointerdown", "focusin"])
    addEventListener(type, (event) => event.composedPath().some((part) => part === menu || part === button) || close());
}

export function startLayout() {
  subscribe(drawMode);
  subscribe(drawTabs, () => [state.way, state.replacing]);
  roam(byId("tabs"), (tab) => tab.click());
  for (const way of WAYS) onClick(`tab-${way}`, () => update({ way, replacing: false, spot: null, editing: true }));
  onClick("edit", () => {
    update({ editing: true, playing: false });
    byId("play").focus();
  });
  startMenu();
}
