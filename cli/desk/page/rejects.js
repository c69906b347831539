// Pages that could not be placed by their corner codes, for the teacher to give to a pupil or set aside.

import { make } from "../../web/page/dom.js";
import { addressOf, get, post } from "./api.js";
import { announce, button, confirmed, enlarge, field, hint, panel, tools } from "./parts.js";
import { say } from "./words.js";

/**
 * @typedef {object} Reject
 * @property {string} scan
 * @property {string} name
 * @property {string} why
 * @property {boolean} was_read
 * @property {boolean} has_picture
 * @property {boolean} is_placed
 * @property {string} owner
 *
 * @typedef {{ id: string, name: string, is_missing: boolean }} Student
 * @typedef {{ pages: Reject[], students: Student[], sheet_pages: number }} Rejects
 */

const MOST_SHOWN = 24;

/**
 * Those who lack a page come first, since it is most likely theirs.
 * @param {Student[]} students
 */
function pupilChoice(students) {
  /** @type {(label: string, some: Student[]) => HTMLElement | string} */
  const group = (label, some) =>
    some.length === 0 ? "" : make("optgroup", { label }, ...some.map(({ id, name }) => new Option(name, id)));
  return make(
    "select",
    { required: "" },
    new Option("", ""),
    group(
      say("stillMissing"),
      students.filter((student) => student.is_missing),
    ),
    group(
      say("handedIn"),
      students.filter((student) => !student.is_missing),
    ),
  );
}

/**
 * @param {HTMLElement} root
 * @param {import("./sheet.js").Sheet} sheet
 */
export function makeRejects(root, sheet) {
  let shown = "";

  /** @type {(page: Reject, where: string, more?: import("./api.js").Query) => Promise<void>} */
  async function place({ scan }, where, more) {
    await post("rejects/place", { ...sheet.query, scan, where, ...more });
    announce(say("saved"));
    await Promise.all([refresh(), sheet.refresh()]);
    root.querySelector("button")?.focus();
  }

  /** @type {(page: Reject, rejects: Rejects) => HTMLElement[]} */
  function choices(page, { students, sheet_pages: count }) {
    const aside = button(say("setAside"), () => place(page, "aside"));
    if (!page.has_picture) return page.was_read ? [tools(aside)] : [];
    const pupil = pupilChoice(students);
    const numbers = Array.from({ length: count }, (_, index) => new Option(String(index + 1)));
    const number = make("select", { required: "" }, count > 1 ? new Option("", "") : "", ...numbers);
    const give = () =>
      pupil.reportValidity() &&
      number.reportValidity() &&
      place(page, "pupil", { student: pupil.value, page: number.value });
    return [
      make(
        "div",
        { class: "fields" },
        field(say("whosePage"), pupil),
        count > 1 ? field(say("whichPage"), number) : "",
      ),
      tools(button(say("givePage"), give, { class: "strong" }), aside),
    ];
  }

  /** @type {(page: Reject, rejects: Rejects) => HTMLElement} */
  function tile(page, rejects) {
    const src = addressOf("picture", { ...sheet.query, scan: page.scan });
    const picture = make("img", { src, alt: say("enlargePage", page.name), loading: "lazy" });
    return make(
      "li",
      { "data-scan": page.scan },
      page.has_picture ? button(picture, () => enlarge(src, page.name), { class: "thumbnail" }) : "",
      make("div", { class: "stack" }, make("b", {}, page.name), hint(page.why), ...choices(page, rejects)),
    );
  }

  /** @param {Reject} page */
  function placedRow(page) {
    const takeBack = async () => {
      if (!page.owner || (await confirmed(say("takeBackQuestion", page.owner), say("takeBack"))))
        await place(page, "back");
    };
    const text = page.owner ? say("givenTo", page.name, page.owner) : say("wasSetAside", page.name);
    return make("li", {}, make("span", {}, text), button(say("takeBack"), takeBack, { class: "small" }));
  }

  async function refresh() {
    /** @type {Rejects} */
    const rejects = await get("rejects", sheet.query);
    // Drawing it again would undo a choice that is half made.
    const now = JSON.stringify([rejects.pages, sheet.summary.unread_files > 0 || rejects.students]);
    if (now === shown) return;
    shown = now;
    const open = rejects.pages.filter((page) => !page.is_placed);
    root.hidden = rejects.pages.length === 0;
    root.replaceChildren(
      panel(
        open.length > 0 ? say("pagesRejected", open.length) : say("placedByYou"),
        make("ul", { class: "rejects" }, ...open.slice(0, MOST_SHOWN).map((page) => tile(page, rejects))),
        open.length > MOST_SHOWN ? hint(say("moreRejects", open.length - MOST_SHOWN)) : "",
        make("ul", { class: "rows" }, ...rejects.pages.filter((page) => page.is_placed).map(placedRow)),
      ),
    );
  }
  return refresh;
}
