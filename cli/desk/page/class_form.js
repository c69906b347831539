// Making a class from a pasted or dropped list, changing it, and deleting it.

import { make } from "../../web/page/dom.js";
import { get, post } from "./api.js";
import { onDrop } from "./dropping.js";
import { button, confirmed, field, fileButton, go, hint, notice, panel, setHeading, tools } from "./parts.js";
import { say } from "./words.js";

const steps = () =>
  panel(
    say("howItWorks"),
    make(
      "ol",
      { class: "numbered" },
      ...[say("how1"), say("how2"), say("how3"), say("how4")].map((text) => make("li", {}, text)),
    ),
    hint(say("staysHere")),
  );

/** @param {string[]} pupils */
export const pupilList = (pupils) =>
  make("ol", { class: "numbered names" }, ...pupils.map((name) => make("li", {}, make("bdi", {}, name))));

/** @param {import("./api.js").SchoolClass} schoolClass */
async function deleteClass({ id, name }) {
  if (!(await confirmed(say("deleteClassQuestion", name), say("deleteClass")))) return;
  await post("class/delete", { class: id });
  go("");
}

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 * @param {string} [id] None for a new class.
 */
export async function showClassForm(root, signal, id) {
  /** @type {import("./api.js").SchoolClass | undefined} */
  const old = id ? await get("class", { class: id }) : undefined;
  if (signal.aborted) return;
  const name = make("input", { dir: "auto", maxlength: "60", autocomplete: "off", placeholder: say("myClass") });
  const list = make("textarea", { rows: "12", dir: "auto", spellcheck: "false" });
  const warnings = make("div", { class: "stack" }, old?.trouble ? notice(old.trouble, "wrong") : "");
  name.value = old?.name ?? "";
  list.value = old?.list ?? "";

  /** @param {File[]} files */
  async function takeFile([file]) {
    /** @type {{ list: string, warnings: string[] }} */
    const converted = await post("class/convert", { name: file.name }, file);
    list.value = converted.list;
    name.value ||= file.name.replace(/\.\w+$/, "");
    warnings.replaceChildren(...converted.warnings.map((text) => notice(text)));
  }

  async function save() {
    const isEmpty = list.value.trim() === "";
    if (isEmpty && !(await confirmed(say("noListQuestion"), say("goOnWithoutList")))) return;
    const saved = await post("class/save", { class: id }, { name: name.value, list: list.value });
    go(old ? "" : `choose/${saved.id}`);
  }

  setHeading(old ? old.name : say("newClass"));
  root.className = "columns";
  root.append(
    panel(
      say("classList"),
      field(say("className"), name),
      field(say("pasteList"), list),
      hint(say("listHint")),
      warnings,
      tools(
        button(say(old ? "saveClass" : "makeClass"), save, { class: "strong" }),
        fileButton(say("chooseListFile"), { accept: ".csv,.tsv,.txt,.xlsx" }, takeFile),
        old ? button(say("deleteClass"), () => deleteClass(old), { class: "danger apart" }) : "",
      ),
    ),
    old ? panel(say("pupils", old.pupils.length), pupilList(old.pupils)) : steps(),
  );
  onDrop(signal, takeFile);
  list.focus();
}
