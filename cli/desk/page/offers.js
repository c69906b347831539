// Choosing what a new worksheet starts from.

import { make } from "../../web/page/dom.js";
import { get, post } from "./api.js";
import { pupilList } from "./class_form.js";
import { onDrop } from "./dropping.js";
import { button, fileButton, go, setHeading, tools } from "./parts.js";
import { say } from "./words.js";

/** @typedef {{ id: string, is_ready_made: boolean, title: string, prompts: string[] }} Offer */

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 * @param {string} id The class's.
 */
export async function showOffers(root, signal, id) {
  /** @type {[import("./api.js").SchoolClass, { offers: Offer[] }]} */
  const [{ name, pupils }, { offers }] = await Promise.all([get("class", { class: id }), get("offers")]);
  if (signal.aborted) return;

  /** @type {(step: string, query: import("./api.js").Query, file?: File) => Promise<void>} */
  const add = async (step, query, file) =>
    go(`sheet/${(await post("worksheet/add", { class: id, ...query }, file)).id}/${step}`);
  /** @param {File[]} files */
  const addFile = ([file]) => add("print", { from_file: true }, file);
  /** @param {Offer} offer */
  const card = ({ id: offer, title, prompts }) =>
    make(
      "li",
      { class: "card" },
      button(make("bdi", {}, title || say("untitled")), () => add("print", { offer }), { class: "strong" }),
      make("ol", { class: "numbered" }, ...prompts.map((prompt) => make("li", { dir: "auto" }, prompt))),
    );
  /** @type {(title: string, some: Offer[]) => HTMLElement[]} */
  const shelf = (title, some) =>
    some.length === 0 ? [] : [make("h2", {}, title), make("ul", { class: "offers" }, ...some.map(card))];

  // Enough to show that the list was understood.
  const summary = [say("pupils", pupils.length), ...pupils.slice(0, 2), ...(pupils.length > 2 ? ["…"] : [])].join(
    " · ",
  );
  setHeading(name, say("chooseWorksheet"));
  root.className = "stack";
  root.append(
    make(
      "div",
      { class: "heading" },
      make("details", {}, make("summary", {}, summary), pupilList(pupils)),
      tools(
        button(say("writeOwn"), () => add("write", {})),
        fileButton(say("openSpec"), { accept: ".toml,.txt" }, addFile),
      ),
    ),
    ...shelf(
      say("readyCourse"),
      offers.filter((offer) => offer.is_ready_made),
    ),
    ...shelf(
      say("yourWorksheets"),
      offers.filter((offer) => !offer.is_ready_made),
    ),
  );
  onDrop(signal, addFile);
}
