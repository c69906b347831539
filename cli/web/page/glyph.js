// Glyph's examples, and what each of its emoji means.

const OPEN = "🧎\u200d➡️";
const BEGIN = "🏃\u200d➡️";

/** @type {import("./examples.js").Example[]} */
export const EXAMPLES = [
  {
    title: "hello",
    text: `📄 name 👉 🧵world🧵 ✋
🖨️${OPEN}🧵Hello, 🧵 ➕ name🧎 ✋`,
  },
  {
    title: "table",
    text: `🔁 ${OPEN}n 👉 1 ➡️ 10🧎 ${BEGIN}
  🖨️${OPEN}n ✖️ 7🧎 ✋
🏃`,
  },
  {
    title: "countdown",
    text: `🧮 n 👉 3 ✋
🌀 ${OPEN}n ▶️ 0🧎 ${BEGIN}
  🖨️${OPEN}n🧎 ✋
  n 👉 n ➖ 1 ✋
🏃
🖨️${OPEN}🧵🚀🧵🧎 ✋`,
  },
  {
    title: "factorial",
    text: `🍿 factorial ${OPEN}🧮 n🧎 ${BEGIN}
  🤔 ${OPEN}n ⏪ 1🧎 ${BEGIN}
    ↩️ 1 ✋
  🏃
  ↩️ n ✖️ factorial${OPEN}n ➖ 1🧎 ✋
🏃

🖨️${OPEN}factorial${OPEN}5🧎🧎 ✋`,
  },
];

/** @type {Record<string, [string, string]>} In English and in Spanish. */
export const MEANINGS = {
  "🧮": ["whole number", "entero"],
  "🛟": ["decimal", "decimal"],
  "✅": ["true or false", "lógico"],
  "📄": ["text", "texto"],
  "👍": ["true", "verdadero"],
  "👎": ["false", "falso"],
  "🧵": ["quote", "comilla"],
  "👉": ["becomes", "asigna"],
  "✋": ["end", "fin"],
  "➕": ["plus", "más"],
  "➖": ["minus", "menos"],
  "✖️": ["times", "por"],
  "➗": ["divide", "entre"],
  "🪙": ["remainder", "resto"],
  "🟰": ["equal", "igual"],
  "🚫": ["not equal", "distinto"],
  "◀️": ["less", "menor"],
  "▶️": ["greater", "mayor"],
  "⏪": ["at most", "menor o igual"],
  "⏩": ["at least", "mayor o igual"],
  "🤝": ["and", "y"],
  "🤷": ["or", "o"],
  "🙅": ["not", "no"],
  [OPEN]: ["open (", "abre ("],
  "🧎": ["close )", "cierra )"],
  [BEGIN]: ["begin {", "empieza {"],
  "🏃": ["finish }", "acaba }"],
  "🖨️": ["print", "muestra"],
  "🤔": ["if", "si"],
  "👇": ["else", "si no"],
  "🌀": ["while", "mientras"],
  "🔁": ["for", "para"],
  "➡️": ["up to", "hasta"],
  "👟": ["step", "paso"],
  "🍿": ["function", "función"],
  "🔸": ["comma", "coma"],
  "↩️": ["return", "devuelve"],
  "💭": ["comment", "comentario"],
};
