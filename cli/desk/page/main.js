// Starts the page, and shows the screen that the address names.

import { fetchTranslations } from "../../web/page/api.js";
import { byId, make, onClick, setText } from "../../web/page/dom.js";
import { loadDesigns } from "../../web/page/figures.js";
import { language, nextLanguage, setLanguage, useTranslations } from "../../web/page/translate.js";
import { post } from "./api.js";
import { startBuilder } from "./builder.js";
import { showClassForm } from "./class_form.js";
import { catchStrayDrops } from "./dropping.js";
import { showHome } from "./home.js";
import { showOffers } from "./offers.js";
import { confirmed, report, setHeading } from "./parts.js";
import { prefer, preferences } from "./preferences.js";
import { allSaved } from "./saving.js";
import { showSheet } from "./sheet.js";
import { isUploading } from "./uploads.js";
import { say } from "./words.js";

/** @type {Record<string, (root: HTMLElement, signal: AbortSignal, ...place: string[]) => Promise<void>>} */
const SCREENS = { class: showClassForm, choose: showOffers, sheet: showSheet };

let visit = new AbortController();

/** Each screen has a root of its own, so one that answers late draws on nothing. */
function leave() {
  visit.abort();
  visit = new AbortController();
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  const root = make("div");
  byId("view").replaceChildren(root);
  report();
  return root;
}

async function show() {
  const root = leave();
  const { signal } = visit;
  document.documentElement.lang = language();
  // A browser's history keeps titles, and should not keep a class's name.
  document.title = say("desk");
  setText("home-name", say("desk"));
  setText("quit", say("quit"));
  setText("language", nextLanguage().name);
  byId("language").lang = nextLanguage().code;
  const [name, ...place] = location.hash.slice(2).split("/");
  await allSaved();
  await (Object.hasOwn(SCREENS, name) ? SCREENS[name] : showHome)(root, signal, ...place).catch(report);
  if (!signal.aborted && !root.contains(document.activeElement)) byId("heading").focus();
}

async function quit() {
  if (isUploading() && !(await confirmed(say("quitWhileUploading"), say("quit")))) return;
  const root = leave();
  await allSaved();
  await post("quit");
  setHeading(say("closed"));
  root.append(make("p", {}, say("closedHint")));
  byId("quit").hidden = byId("language").hidden = true;
}

try {
  const [{ translations }] = await Promise.all([fetchTranslations(), loadDesigns()]);
  useTranslations(translations);
  setLanguage(preferences.language);
  startBuilder();
  catchStrayDrops();
  onClick("quit", () => quit().catch(report));
  onClick("language", () => {
    setLanguage(nextLanguage().code);
    prefer({ language: language() });
    void show();
  });
  addEventListener("hashchange", show);
  await show();
} catch (error) {
  report(error);
}
