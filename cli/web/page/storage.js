// Keeps the work in the browser, and in links.

import { runScript } from "./api.js";
import { isOffered, loadScript } from "./scripts.js";
import {
  currentText,
  keptFrom,
  keptText,
  lacksRows,
  loadText,
  ownWork,
  refresh,
  report,
  restart,
  state,
  subscribe,
  returnBoard,
  update,
} from "./state.js";
import { language, setLanguage } from "./translate.js";
import { say } from "./words.js";

const KEY = "shapelang";
const VERSION = 1;

/**
 * Storage may be forbidden or full, and the page works without it.
 * @template T
 * @param {() => T} action
 */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Each tab keeps its own work. A new tab starts from the latest, without the photo, which ends with its tab. */
function save() {
  const { program, way, lang } = ownWork();
  const { alphabet, scripts, kept } = state;
  const work = { version: VERSION, program, alphabet, way, language: language(), lang, scripts, kept };
  const withoutPhoto = JSON.stringify({ ...work, program: { ...program, photo: undefined } });
  attempt(() => localStorage.setItem(KEY, withoutPhoto));
  attempt(() => sessionStorage.setItem(KEY, withoutPhoto));
  if (program.photo) attempt(() => sessionStorage.setItem(KEY, JSON.stringify(work)));
}

function restore() {
  const work = attempt(() => JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? ""));
  if (work?.version !== VERSION) return;
  setLanguage(work.language);
  Object.assign(state, {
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

/** The work that a link replaces is one undo away. */
function followLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const text = fields.get("program");
  if (text === null) return null;
  void returnBoard();
  state.alphabet = fields.get("alphabet") === "plain" ? "plain" : "inscribed";
  // Left in the address, the link would undo later edits at every reload.
  history.replaceState(null, "", location.pathname);
  const lang = fields.get("lang");
  if (lang === null) return loadText(text);
  if (!isOffered(lang)) return refresh().then(() => update({ trouble: say("notOffered") }));
  void restart({ lang });
  const kept = lang === "funx" && fields.get("kept");
  const loaded = loadScript(text);
  return kept ? keepAlso(kept).catch(report) : loaded;
}

/** The program is in the fragment, which a browser never sends to the server. */
export function link() {
  const { lang, alphabet } = state;
  const fields = new URLSearchParams({ program: currentText(), ...(lang === "figures" ? { alphabet } : { lang }) });
  if (lang === "funx" && keptText() !== "") fields.set("kept", keptText());
  return `${location.origin}${location.pathname}#${fields}`;
}

export function restoreWork() {
  restore();
  subscribe(save, () => [state.program, state.alphabet, state.way, state.lang, state.scripts, state.kept, language()]);
  addEventListener("hashchange", followLink);
}

export const openWork = () => followLink() ?? refresh();
