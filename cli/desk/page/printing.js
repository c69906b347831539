// The PDFs: the class set, numbered copies, the teacher's key and the cards.

import { make } from "../../web/page/dom.js";
import { addressOf, get, post } from "./api.js";
import { button, checkbox, hint, link, notice, panel, tools } from "./parts.js";
import { prefer, preferences, printOptions } from "./preferences.js";
import { say } from "./words.js";

/** @import { Sheet } from "./sheet.js" */

/**
 * Says so while the worksheet differs from the copies that were made of it, and offers the way back.
 * @param {Sheet} sheet
 */
export function printedWarning(sheet) {
  const place = make("div");
  const restore = async () => {
    await post("form/restore", sheet.query);
    dispatchEvent(new Event("hashchange"));
  };
  const draw = () => {
    const { printed, pages } = sheet.summary;
    place.hidden = pages > 0 || (printed !== "moved" && printed !== "reworded");
    const text = say(printed === "moved" ? "movedSincePrinting" : "rewordedSincePrinting");
    if (place.hidden || place.textContent?.startsWith(text)) return;
    place.replaceChildren(
      notice(text, printed === "moved" ? "wrong" : "", button(say("restorePrinted"), restore, { class: "small" })),
    );
  };
  sheet.onChange(draw);
  draw();
  return place;
}

/**
 * @param {HTMLElement} root
 * @param {Sheet} sheet
 */
export async function showPrinting(root, sheet) {
  const { id, pupils, has_draft: hasDraft } = sheet.summary;
  root.className = "stack";
  if (hasDraft) return root.append(notice(say("finishFirst"), "wrong", link(say("write"), `sheet/${id}/write`)));

  const { form } = await get("form", sheet.query);
  const count = make("input", { type: "number", min: "1", max: "1000", value: pupils > 0 ? "3" : "30" });
  const size = hint("");
  const warnings = make("div");
  const picture = make("img", { alt: say("printedPage") });
  /** @type {(what: string, label: string, look?: string) => HTMLAnchorElement} */
  const pdf = (what, label, look = "") =>
    make("a", { class: `button ${look}`, target: "_blank", "data-what": what }, label);

  function aim() {
    for (const each of /** @type {NodeListOf<HTMLAnchorElement>} */ (root.querySelectorAll("[data-what]"))) {
      each.href = addressOf("print", {
        ...sheet.query,
        ...printOptions(),
        what: each.dataset.what,
        count: count.value,
      });
    }
  }
  async function describe() {
    aim();
    const [{ pages, warning }, page] = await Promise.all([
      get("printing", { ...sheet.query, ...printOptions() }),
      post("form/preview", { ...sheet.query, ...printOptions(), exercise: 1 }, form),
    ]);
    size.textContent = `${say("pagesEach", pages)} ${say("printEveryCopy")}`;
    warnings.replaceChildren(warning ? notice(warning) : "");
    picture.src = page.picture;
  }
  /** @param {"letter" | "plain" | "duplex"} name */
  const option = (name) =>
    checkbox(say(name), preferences[name], (checked) => {
      prefer({ [name]: checked });
      describe().catch(() => {});
    });

  const copies = tools(
    make("label", { class: "inline" }, say("howMany"), count),
    pdf("copies", say("printCopies"), pupils > 0 ? "" : "strong"),
  );
  const choices = make(
    "div",
    { class: "stack" },
    panel(
      say("forTheClass"),
      pupils > 0 ? tools(pdf("class", say("printClassSet", pupils), "strong large")) : copies,
      size,
      warnings,
      tools(option("letter"), option("duplex"), option("plain")),
    ),
    pupils > 0 ? panel(say("spareCopies"), copies, hint(say("copiesHint"))) : "",
    panel(say("forYou"), tools(pdf("key", say("printKey")), pdf("cards", say("printCards")))),
  );
  root.append(
    printedWarning(sheet),
    make("div", { class: "columns" }, choices, make("div", { class: "preview" }, picture)),
  );
  count.addEventListener("input", aim);
  await describe();
}
