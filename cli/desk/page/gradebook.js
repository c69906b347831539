// The marks of the whole class, and the files that `grade` would write.

import { WITHDRAWN } from "../../grading/results/review.js";
import { make } from "../../web/page/dom.js";
import { download, get } from "./api.js";
import { editInDialog } from "./cards.js";
import { correct, undoButton } from "./corrections.js";
import { beforeLeaving, button, checkbox, link, notice, panel, redraw, report } from "./parts.js";
import { prefer, preferences } from "./preferences.js";
import { allSaved } from "./saving.js";
import { say } from "./words.js";

/**
 * @import { Sheet } from "./sheet.js"
 * @typedef {{ verdict: string, label: string, points: string }} Cell
 * @typedef {{ student: string, name: string, cells: Cell[], score: string, comment: string, scans: string[] }} Pupil
 *
 * @typedef {object} Gradebook
 * @property {Pupil[]} rows
 * @property {string[]} averages
 * @property {string} average
 * @property {{ heading: string, items: string[] }[]} findings
 * @property {string[]} warnings
 * @property {"" | "for-canvas.csv" | "for-moodle.csv"} import_file
 */

const USUAL_FILES = /** @type {const} */ (["gradebook.xlsx", "gradebook.csv", "feedback.pdf", "feedback-by-pupil.zip"]);
const OTHER_FILES = /** @type {const} */ ([
  ...["report.html", "averages.csv", "answers.csv", "answers.jsonl"],
  ...["pages.csv", "rejects.csv", "corrections.csv"],
]);

/** @type {(sheet: Sheet, name: string, student?: string) => Promise<void>} */
async function fetchResult(sheet, name, student) {
  await allSaved();
  await download("result", { ...sheet.query, name, student, decimal_comma: preferences.decimal_comma });
}

/** @type {(sheet: Sheet, importFile: Gradebook["import_file"]) => HTMLElement} */
function downloads(sheet, importFile) {
  /** @param {(typeof USUAL_FILES)[number] | (typeof OTHER_FILES)[number] | Exclude<typeof importFile, "">} name */
  const file = (name) =>
    button(say(name), () => fetchResult(sheet, name), { class: name === USUAL_FILES[0] ? "strong" : "" });
  return panel(
    say("download"),
    make("div", { class: "stack" }, ...USUAL_FILES.map(file), importFile ? file(importFile) : ""),
    checkbox(say("decimalComma"), preferences.decimal_comma, (checked) => prefer({ decimal_comma: checked })),
    make(
      "details",
      {},
      make("summary", {}, say("otherFiles")),
      make("div", { class: "stack" }, ...OTHER_FILES.map(file)),
    ),
  );
}

/** @param {Gradebook["findings"][number]} finding */
const findingList = ({ heading, items }) =>
  make(
    "details",
    {},
    make("summary", {}, `${heading} (${items.length})`),
    make("ul", {}, ...items.map((item) => make("li", {}, item))),
  );

/**
 * @param {HTMLElement} root
 * @param {Sheet} sheet
 */
export async function showGradebook(root, sheet) {
  const table = make("table");
  const notices = make("div", { class: "stack" });
  const findings = make("div");

  /** @param {import("./api.js").Item[]} items */
  async function edit(...items) {
    await editInDialog(sheet, ...items);
    await Promise.all([draw(), sheet.refresh()]);
  }

  /** @param {Pupil} pupil */
  function commentField({ student, name, comment, scans }) {
    const input = make("input", { value: comment, dir: "auto", "aria-label": say("commentFor", name) });
    input.addEventListener("change", () => {
      correct(sheet, [{ scan: scans[0], student, comment: input.value.trim() || WITHDRAWN }]).catch(report);
    });
    return input;
  }

  /** @param {Pupil} pupil */
  function row(pupil) {
    const { student, name, cells, score, scans } = pupil;
    /** @type {(cell: Cell, index: number) => HTMLElement} */
    const mark = ({ verdict, label, points }, index) =>
      make(
        "td",
        { class: `mark ${verdict}` },
        button(points || label, () => edit({ student, exercise: index + 1 }), {
          title: label,
          "data-key": `${student} ${index}`,
        }),
      );
    const who = make("bdi", {}, name);
    const rename = () => edit(...scans.map((scan) => ({ scan })));
    const feedback = () => fetchResult(sheet, "feedback.pdf", student);
    return make(
      "tr",
      {},
      make(
        "th",
        { scope: "row" },
        scans.length > 0 ? button(who, rename, { title: say("whoseSheet"), "data-key": student }) : who,
      ),
      ...cells.map(mark),
      make("td", { class: "score" }, score),
      make("td", {}, commentField(pupil)),
      make("td", {}, scans.length > 0 ? button("PDF", feedback, { "aria-label": say("feedbackFor", name) }) : ""),
    );
  }

  async function draw() {
    /** @type {Gradebook} */
    const book = await get("gradebook", sheet.query);
    const titles = [
      say("name"),
      ...book.averages.map((_, index) => String(index + 1)),
      say("total"),
      say("comment"),
      say("feedback"),
    ];
    const averages = book.averages.map((text) => make("td", { class: "mark" }, text));
    redraw(
      table,
      make("thead", {}, make("tr", {}, ...titles.map((title) => make("th", { scope: "col" }, title)))),
      make("tbody", {}, ...book.rows.map(row)),
      make(
        "tfoot",
        {},
        make(
          "tr",
          {},
          make("th", { scope: "row" }, say("classAverage")),
          ...averages,
          make("td", { colspan: "3" }, book.average),
        ),
      ),
    );
    findings.replaceChildren(
      book.findings.length > 0 ? panel(say("worthKnowing"), ...book.findings.map(findingList)) : "",
    );
    drawNotices(book.warnings);
    return book;
  }

  /** @param {string[]} warnings */
  function drawNotices(warnings) {
    const { id, to_review: toReview, unread_files: unread } = sheet.summary;
    notices.replaceChildren(
      ...warnings.map((text) => notice(text, "wrong")),
      unread > 0 ? notice(say("moreMayCome")) : "",
      toReview > 0
        ? notice(say("incompleteMarks"), "", link(say("toReview", toReview), `sheet/${id}/review`, "small"))
        : "",
    );
  }

  const { import_file: importFile, warnings } = await draw();
  const heading = make("div", { class: "heading" }, make("h2", {}, say("marks")), undoButton(sheet, draw));
  const book = make("section", { class: "card gradebook" }, heading, notices, make("div", { class: "scrolls" }, table));
  root.className = "columns narrow";
  root.append(book, make("div", { class: "stack" }, downloads(sheet, importFile), findings));
  sheet.onChange(() => drawNotices(warnings));
  // A comment is saved when its field is left.
  beforeLeaving(sheet.signal, () => table.querySelector(/** @type {"input"} */ ("input:focus"))?.blur());
}
