// The teacher's habits, which the browser keeps. Nothing about a pupil is ever stored there.

const KEY = "shapelang desk 1";
const LETTER_REGIONS = /-(US|CA|MX|CL|CO|VE|PH|CR|GT|PA|SV|DO|NI|PR)$/;

export const preferences = {
  language: "",
  letter: LETTER_REGIONS.test(navigator.language),
  plain: false,
  duplex: false,
  /** The address of the pupils' page. */
  site: "",
  decimal_comma: (1.5).toLocaleString(navigator.language).includes(","),
};

try {
  Object.assign(preferences, JSON.parse(localStorage.getItem(KEY) ?? "{}"));
} catch {
  // The defaults will do.
}

/** @param {Partial<typeof preferences>} changes */
export function prefer(changes) {
  Object.assign(preferences, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
  } catch {
    // They last as long as the tab.
  }
}

/** As the server's printer takes them. */
export const printOptions = () => ({
  letter: preferences.letter,
  plain: preferences.plain,
  duplex: preferences.duplex,
});
