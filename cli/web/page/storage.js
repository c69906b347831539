// Keeps the work in the browser, and in links.

import { runScript } from "./api.js";
import { EMPTY } from "./program.js";
import { adopt, attempt, openSaved, savedAs, startSaving } from "./saved.js";
import { isOffered } from "./scripts.js";
import {
  currentText,
  keptFrom,
  keptText,
  lacksRows,
  ownWork,
  refresh,
  report,
  restart,
  shownAlphabet,
  state,
  subscribe,
  update,
} from "./state.js";
import { language, setLanguage } from "./translate.js";
import { say } from "./words.js";

/** @import { Program } from "./program.js" */
/** @import { Lang } from "./state.js" */

const KEY = "shapelang";
const VERSION = 1;

/** Each tab keeps its own work. A new tab starts from the latest, without the photo, which ends with its tab. */
function save() {
  const { program, way, lang } = ownWork();
  const { alphabet, scripts, kept, open } = state;
  const work = { version: VERSION, program, alphabet, way, language: language(), lang, scripts, kept, open };
  const withoutPhoto = JSON.stringify({ ...work, program: { ...program, photo: undefined } });
  attempt(() => localStorage.setItem(KEY, withoutPhoto));
  attempt(() => sessionStorage.setItem(KEY, withoutPhoto));
  if (program.photo) attempt(() => sessionStorage.setItem(KEY, JSON.stringify(work)));
}

/** @param {() => Storage} storage Even naming it may be forbidden. */
function workIn(storage) {
  const work = attempt(() => JSON.parse(storage().getItem(KEY) ?? ""));
  return work?.version === VERSION ? work : undefined;
}

/**
 * Work from before programs had names holds one for each language. Each joins the list.
 * @param {{ program: Program, scripts?: Record<string, string> }} work
 */
function migrate({ program, scripts = {} }) {
  const texts = Object.entries(scripts).map(([lang, text]) => [lang, { ...EMPTY, text }]);
  const open = { ...state.open };
  for (const [lang, each] of /** @type {[Lang, Program][]} */ ([["figures", program], ...texts])) {
    if (each.text.trim() === "") continue;
    const { id, name } = adopt(lang, say("myProgram"), each);
    open[lang] = { id, name };
  }
  return open;
}

function restore() {
  const works = [workIn(() => sessionStorage), workIn(() => localStorage)].filter(Boolean);
  const [work] = works;
  if (!work) return;
  setLanguage(work.language);
  // The latest work may be another tab's, and is about to be written over.
  for (const each of works) each.open ??= migrate(each);
  Object.assign(state, {
    open: work.open,
    program: work.program,
    rowsStale: lacksRows(work.program),
    alphabet: work.alphabet,
    way: work.way,
    // Work that was stored with only figures in it has none of these.
    lang: work.lang ?? state.lang,
    scripts: work.scripts ?? state.scripts,
    kept: work.kept ?? state.kept,
  });
}

/**
 * Adds a link's functions and variables to the console's. The pupil's own that they replace stay among the entries.
 * @param {string} text
 */
async function keepAlso(text) {
  const run = await runScript({ lang: "funx", program: text, before: keptText(), input: [] });
  if (run.error) return update({ trouble: run.error.message });
  const kept = keptFrom(run);
  const replaced = state.kept.functions.filter((old) => !kept.functions.some((now) => now.text === old.text));
  const entries = replaced.length > 0 ? [{ text: replaced.map((old) => old.text).join("\n"), result: null }] : [];
  await restart({ kept: { ...kept, entries: [...entries, ...state.kept.entries] } });
}

/** A link's program joins the pupil's own. */
function followLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const text = fields.get("program");
  if (text === null) return null;
  state.alphabet = fields.get("alphabet") === "plain" ? "plain" : "inscribed";
  // Left in the address, the link would undo later edits at every reload.
  history.replaceState(null, "", location.pathname);
  const lang = fields.get("lang") ?? "figures";
  if (lang !== "figures" && !isOffered(lang)) return refresh().then(() => update({ trouble: say("notOffered") }));
  const kept = lang === "funx" && fields.get("kept");
  const loaded = openSaved(adopt(lang, fields.get("name") || say("sharedProgram"), { ...EMPTY, text }));
  return kept ? keepAlso(kept).catch(report) : loaded;
}

/** The program is in the fragment, which a browser never sends to the server. */
export function link() {
  const { lang } = state;
  const alphabet = shownAlphabet();
  const fields = new URLSearchParams({ program: currentText(), ...(lang === "figures" ? { alphabet } : { lang }) });
  const saved = savedAs(state.open[lang].id);
  if (saved?.named) fields.set("name", saved.name);
  if (lang === "funx" && keptText() !== "") fields.set("kept", keptText());
  return `${location.origin}${location.pathname}#${fields}`;
}

export function restoreWork() {
  restore();
  startSaving();
  subscribe(save, () => {
    const { program, alphabet, way, lang, scripts, kept, open } = state;
    return [program, alphabet, way, lang, scripts, kept, open, language()];
  });
  addEventListener("hashchange", followLink);
}

export const openWork = () => followLink() ?? refresh();
