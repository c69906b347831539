// Glyph's examples, and what each of its emoji means.

import { tr, trc } from "./translate.js";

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

/** @type {Record<string, import("./translate.js").Phrase>} */
export const MEANINGS = {
  "🧮": tr("whole number"),
  "🛟": tr("decimal"),
  "✅": trc("web page", "true or false"),
  "📄": tr("text"),
  "👍": tr("true"),
  "👎": tr("false"),
  "🧵": tr("quote"),
  "👉": trc("web page", "becomes"),
  "✋": tr("end"),
  "➕": tr("plus"),
  "➖": tr("minus"),
  "✖️": tr("times"),
  "➗": tr("divide"),
  "🪙": tr("remainder"),
  "🟰": tr("equal"),
  "🚫": tr("not equal"),
  "◀️": tr("less"),
  "▶️": tr("greater"),
  "⏪": tr("at most"),
  "⏩": tr("at least"),
  "🤝": tr("and"),
  "🤷": tr("or"),
  "🙅": tr("not"),
  [OPEN]: tr("open ("),
  "🧎": tr("close )"),
  [BEGIN]: tr("begin {"),
  "🏃": tr("finish }"),
  "🖨️": tr("print"),
  "🤔": tr("if"),
  "👇": tr("else"),
  "🌀": tr("while"),
  "🔁": tr("for"),
  "➡️": tr("up to"),
  "👟": tr("step"),
  "🍿": tr("function"),
  "🔸": tr("comma"),
  "↩️": tr("return"),
  "💭": tr("comment"),
};
