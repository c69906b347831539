// One doubt after another, by keyboard. The next cards are fetched ahead, and saving goes on behind them.

import { isField } from "../../grading/results/review.js";
import { icon, make } from "../../web/page/dom.js";
import { get } from "./api.js";
import { fetchCard, makeCard, wholePageButton } from "./cards.js";
import { correct, undoButton } from "./corrections.js";
import { beforeLeaving, button, hint, link, panel, report, tools } from "./parts.js";
import { allSaved } from "./saving.js";
import { say } from "./words.js";

/**
 * @import { Card } from "../../grading/results/review.js"
 * @import { Item } from "./api.js"
 * @import { Sheet } from "./sheet.js"
 */

const CARDS_AHEAD = 6;

/** @param {Item} item */
const keyOf = ({ scan, exercise }) => `${scan} ${exercise}`;

/** @param {Sheet} sheet */
function endPanel({ summary: { id, pages, rejected, unread_files: unread } }) {
  const scan = link(rejected > 0 ? say("pagesRejected", rejected) : say("scan"), `sheet/${id}/scan`);
  if (pages === 0) return panel(say("nothingToReview"), hint(say("noScansYet")), tools(scan));
  return panel(
    say("nothingToReview"),
    make("p", {}, say(unread > 0 ? "moreMayCome" : "lookAtWall")),
    tools(
      link(say("wall"), `sheet/${id}/wall`, "strong"),
      link(say("marks"), `sheet/${id}/marks`),
      rejected > 0 ? scan : "",
    ),
  );
}

class Review {
  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    /** @type {Item[]} As the server last gave it. */
    this.queue = [];
    /** @type {Set<string>} Settled here, though the server has yet to say so. */
    this.settled = new Set();
    /** @type {Map<string, Promise<import("./cards.js").Fetched>>} */
    this.fetched = new Map();
    /** @type {Item | undefined} */
    this.item = undefined;
    /** @type {Card | undefined} None while it is being fetched. */
    this.card = undefined;
    this.stage = make("div", { class: "stage" });
    this.count = make("h2", { role: "status" });
    this.toAnswers = button(say("skipNames"), () => this.leaveFor(this.open.find((item) => item.exercise)));
  }

  get open() {
    return this.queue.filter((item) => !this.settled.has(keyOf(item)));
  }

  /** @param {number} steps Round the queue. */
  beside(steps) {
    const { open, item } = this;
    const at = item ? open.findIndex((other) => keyOf(other) === keyOf(item)) : -1;
    return open.at((at + steps) % open.length);
  }

  /** @param {Item} item */
  fetch(item) {
    const known = this.fetched.get(keyOf(item));
    if (known) return known;
    const fetched = fetchCard(this.sheet, item);
    this.fetched.set(keyOf(item), fetched);
    fetched.catch(() => this.fetched.delete(keyOf(item)));
    return fetched;
  }

  drawCount() {
    const { open, item } = this;
    this.count.textContent = say("leftToReview", open.length);
    this.toAnswers.hidden = !item || item.exercise !== undefined || !open.some((other) => other.exercise);
  }

  /** @param {Item | undefined} item */
  async show(item) {
    this.item = item;
    this.card = undefined;
    this.drawCount();
    if (!item) {
      this.stage.replaceChildren(endPanel(this.sheet));
      this.stage.querySelector("a")?.focus();
      return;
    }
    const fetched = await this.fetch(item);
    if (this.item !== item) return;
    this.fetched.delete(keyOf(item));
    const { element, card } = makeCard(fetched, () => this.commit(card));
    this.card = card;
    this.stage.replaceChildren(element);
    card.focus();
    for (let steps = 1; steps <= Math.min(CARDS_AHEAD, this.open.length - 1); steps++) {
      void this.fetch(/** @type {Item} */ (this.beside(steps)));
    }
  }

  /**
   * Saves what the card in hand says, if anything.
   * @returns {Promise<void>}
   */
  async save() {
    const { item, card } = this;
    if (!item || !card?.isReady) return;
    this.card = undefined;
    if (card.isSettled) this.settled.add(keyOf(item));
    try {
      this.queue = await correct(this.sheet, [card.row], item);
    } finally {
      this.settled.delete(keyOf(item));
    }
    // A name changes whose answers the other cards show.
    if (card.isName) this.fetched.clear();
    await this.sheet.refresh();
  }

  /** @param {Card} card */
  commit(card) {
    if (card === this.card) void this.leaveFor(card.isSettled ? this.beside(1) : this.item);
  }

  /** @param {Item | undefined} next */
  async leaveFor(next) {
    const { item, card } = this;
    if (card?.problem) return;
    const isSame = item && next && keyOf(next) === keyOf(item);
    try {
      const saving = this.save();
      // Otherwise the next card does not depend on this one, and need not wait for it.
      const mustWait = isSame || (card?.isName && card.isReady && next?.exercise !== undefined);
      await (mustWait ? saving.then(() => this.show(this.stillOpen(next))) : Promise.all([saving, this.show(next)]));
    } catch (error) {
      report(error);
      if (card) this.bringBack(item, card);
    }
  }

  /** @param {Item | undefined} wanted */
  stillOpen(wanted) {
    return this.open.find((item) => wanted && keyOf(item) === keyOf(wanted)) ?? this.open.at(0);
  }

  /**
   * With all that was typed on it, since that was not saved.
   * @param {Item | undefined} item
   * @param {Card} card
   */
  bringBack(item, card) {
    Object.assign(this, { item, card });
    this.stage.replaceChildren(card.element.parentElement ?? card.element);
    this.drawCount();
    card.focus();
  }

  /** Pages that are still being read bring more doubts. */
  async catchUp() {
    if (this.sheet.summary.to_review !== this.queue.length) {
      await allSaved();
      this.queue = (await get("queue", this.sheet.query)).queue;
    }
    this.drawCount();
    const isOutOfDate = this.stage.textContent !== endPanel(this.sheet).textContent;
    if (!this.item && (this.open.length > 0 || isOutOfDate)) await this.show(this.open.at(0));
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    /** @type {Record<string, number>} */
    const moves = { PageUp: -1, PageDown: 1, ...(isField(event.target) ? {} : { ArrowLeft: -1, ArrowRight: 1 }) };
    if (!(event.key in moves) || event.altKey || !this.card) return;
    event.preventDefault();
    void this.leaveFor(this.beside(moves[event.key]));
  }
}

/**
 * @param {HTMLElement} root
 * @param {Sheet} sheet
 */
export async function showReview(root, sheet) {
  const review = new Review(sheet);
  const undo = undoButton(sheet, (queue, item) => {
    review.queue = queue;
    review.fetched.clear();
    return review.show(item ?? queue.at(0));
  });
  const moves = make(
    "div",
    { class: "tools moves" },
    button([icon("back"), say("previous")], () => review.leaveFor(review.beside(-1))),
    button([say("skip"), icon("forward")], () => review.leaveFor(review.beside(1))),
    review.toAnswers,
    wholePageButton(sheet, () => review.card),
  );
  const keys = make("p", { class: "hint moves" }, `${say("cardKeys")} ${say("queueKeys")}`);
  root.className = "stack reviewing";
  root.append(make("div", { class: "heading" }, review.count, tools(moves, undo)), review.stage, keys);
  root.addEventListener("keydown", (event) => review.onKey(event));
  beforeLeaving(sheet.signal, () => review.save().catch(report));
  sheet.onChange(() => review.catchUp());
  await review.catchUp();
}
