// All the drawings of one exercise, grouped by the program that they were read as. One that differs from its
// neighbours was misread.

import { arePoints, WITHDRAWN } from "../../grading/results/review.js";
import { make } from "../../web/page/dom.js";
import { face } from "../../web/page/figures.js";
import { addressOf, get } from "./api.js";
import { editInDialog } from "./cards.js";
import { correct, undoButton } from "./corrections.js";
import { button, exerciseButtons, go, hint, redraw, report, tools } from "./parts.js";
import { say } from "./words.js";

/**
 * @import { Row } from "../../grading/results/review.js"
 * @typedef {Record<"scan" | "student" | "name" | "points" | "given_points" | "comment", string>} Member
 *
 * @typedef {object} Group
 * @property {"read" | "guessed" | "unclear" | "ruled" | "blank"} kind
 * @property {string} program
 * @property {string} verdict
 * @property {string} label
 * @property {string} reason
 * @property {Member[]} members
 */

/** @param {string} program */
function inFigures(program) {
  /** @param {string} token */
  const faces = (token) => (/^\d+$/.test(token) ? [...token] : [token]).map((each) => face(each, "inscribed"));
  /** @param {string} line */
  const row = (line) => make("span", {}, ...line.split(" ").map((token) => make("span", {}, ...faces(token))));
  return make("span", { class: "figures", "aria-hidden": "true" }, ...program.split("\n").map(row));
}

/**
 * It starts with what the whole group has been given, if that is alike.
 * @param {string[]} values
 * @param {Record<string, string>} attributes
 */
function sharedInput(values, attributes) {
  const value = values.every((each) => each === values[0]) ? values[0] : "";
  return make("input", { value, autocomplete: "off", ...attributes });
}

/** @param {HTMLInputElement} input */
const changeIn = ({ value, defaultValue }) => (value.trim() === defaultValue ? "" : value.trim() || WITHDRAWN);

/**
 * @param {Group} group
 * @param {string} outOf
 * @param {(said: Row) => Promise<void>} giveAll
 */
function groupForm({ kind, program, verdict, members }, outOf, giveAll) {
  const key = `${kind} ${verdict} ${program}`;
  const points = sharedInput(
    members.map((member) => member.given_points),
    { size: "4", inputmode: "decimal", "data-key": `points ${key}` },
  );
  const comment = sharedInput(
    members.map((member) => member.comment),
    { dir: "auto", "data-key": `comment ${key}` },
  );
  const form = make(
    "form",
    { class: "tools" },
    make("label", { class: "inline" }, say("pointsOutOf", outOf), points),
    make("label", { class: "inline grows" }, say("comment"), comment),
    make("button", { "data-key": `give ${key}` }, say("giveToGroup", members.length)),
    kind === "guessed"
      ? button(say("confirmGroup", members.length), () => giveAll({ program }), { class: "strong" })
      : "",
  );
  points.addEventListener("input", () => {
    const typed = points.value.trim();
    points.setCustomValidity(typed === "" || arePoints(typed, Number(outOf)) ? "" : say("badPoints", outOf));
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const said = { points: changeIn(points), comment: changeIn(comment) };
    if (said.points || said.comment) giveAll(said).catch(report);
  });
  return form;
}

/**
 * @param {HTMLElement} root
 * @param {import("./sheet.js").Sheet} sheet
 * @param {string} [place] The exercise.
 */
export async function showWall(root, sheet, place) {
  const { id, exercises } = sheet.summary;
  const exercise = Math.min(Math.max(1, Number.parseInt(place ?? "") || 1), exercises);
  const prompt = make("h2", { dir: "auto", class: "grows" });
  const wall = make("div", { class: "stack wall" });

  /** @param {Member} member */
  function tile({ scan, name, points, comment }) {
    const src = addressOf("picture", { ...sheet.query, scan, exercise });
    const caption = make("span", {}, make("bdi", {}, name), make("i", { dir: "auto" }, comment), make("b", {}, points));
    const open = () => editInDialog(sheet, { scan, exercise }).then(changed);
    const content = [make("img", { src, alt: "", loading: "lazy" }), caption];
    return make("li", {}, button(content, open, { class: "thumbnail", "data-key": scan }));
  }

  /** @type {(group: Group, outOf: string) => HTMLElement} */
  function section(group, outOf) {
    const { kind, program, verdict, label, reason, members } = group;
    /** @param {Row} said */
    const giveAll = async (said) => {
      await correct(
        sheet,
        members.map(({ scan, student }) => ({ scan, student, exercise: String(exercise), ...said })),
      );
      await changed();
    };
    const heading = make(
      "h3",
      { class: "tools" },
      make("span", { class: "count" }, `${members.length} ×`),
      ...(program ? [inFigures(program), make("code", {}, program)] : []),
      make("span", { class: `tag ${verdict}` }, label),
      make("span", { class: "quiet" }, kind === "unclear" ? say("openEach") : reason),
    );
    const form = kind === "unclear" ? "" : groupForm(group, outOf, giveAll);
    return make("section", { class: "card group" }, heading, form, make("ul", {}, ...members.map(tile)));
  }

  async function draw() {
    /** @type {{ prompt: string, out_of: string, groups: Group[] }} */
    const { prompt: text, out_of: outOf, groups } = await get("wall", { ...sheet.query, exercise });
    prompt.textContent = text;
    redraw(
      wall,
      hint(say(groups.length > 0 ? "wallHint" : "noScansYet")),
      ...groups.map((group) => section(group, outOf)),
    );
  }
  const changed = async () => void (await Promise.all([draw(), sheet.refresh()]));

  root.className = "stack";
  root.append(
    tools(
      ...exerciseButtons(exercises, exercise, (number) => go(`sheet/${id}/wall/${number}`)),
      prompt,
      undoButton(sheet, draw),
    ),
    wall,
  );
  await draw();
}
