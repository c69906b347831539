// The page's side of gettext. The server sends the files of cli/messages.

/**
 * @typedef {{ key: string, forms: string[], countDetail: number }} Phrase
 * @typedef {{ code: string, name: string, plural_forms: number[], messages: Record<string, string[]> }} Translation
 */

// These three mark text for xgettext, as in cli/core/catalogue/phrase.hpp.

/** @type {(english: string) => Phrase} */
export const tr = (english) => ({ key: english, forms: [english], countDetail: 0 });

/** @type {(context: string, english: string) => Phrase} */
export const trc = (context, english) => ({ key: `${context}\x04${english}`, forms: [english], countDetail: 0 });

/** @type {(singular: string, plural: string, countDetail?: number) => Phrase} */
export const trn = (singular, plural, countDetail = 0) => ({ key: singular, forms: [singular, plural], countDetail });

/** @type {Translation[]} */
let all = [{ code: "en", name: "English", plural_forms: [], messages: {} }];
let current = all[0];

export const language = () => current.code;

/** The one that the language button goes on to. */
export const nextLanguage = () => all[(all.indexOf(current) + 1) % all.length];

/** @param {string} code One that the server does not have changes nothing. */
export function setLanguage(code) {
  current = all.find((each) => each.code === code) ?? current;
}

/** @param {string} tag */
function nearestTo(tag) {
  const base = tag.split("-")[0];
  return (
    all.find(({ code }) => code === tag) ??
    all.find(({ code }) => code === base) ??
    all.find(({ code }) => code.startsWith(`${base}-`))
  );
}

/**
 * Starts in the first language that the browser asks for.
 * @param {Translation[]} translations
 */
export function useTranslations(translations) {
  all = translations;
  current = navigator.languages.map(nearestTo).find(Boolean) ?? all[0];
}

/**
 * @param {Phrase} phrase
 * @param {number} count
 */
function patternOf({ key, forms }, count) {
  if (!Object.hasOwn(current.messages, key)) return forms[count === 1 ? 0 : forms.length - 1];
  const translated = current.messages[key];
  const listed = count < current.plural_forms.length ? count : 100 + (count % 100);
  return translated[current.plural_forms[listed]] ?? translated[0];
}

/**
 * @param {Phrase} phrase
 * @param {(string | number)[]} details
 */
export function translate(phrase, details = []) {
  return patternOf(phrase, Number(details[phrase.countDetail])).replace(/\{(\d)\}/g, (_, index) =>
    (details[index] ?? "").toLocaleString(current.code),
  );
}
