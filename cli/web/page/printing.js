// Putting a program on paper. A server draws a PDF to download; the static site draws an SVG for the browser to print.

import { drawProgram } from "./api.js";
import { make } from "./dom.js";

const LETTER_REGIONS = /-(US|CA|MX|CL|CO|VE|PH|CR|GT|PA|SV|DO|NI|PR)$/;

/** @param {Blob} pdf */
function download(pdf) {
  const url = URL.createObjectURL(pdf);
  make("a", { href: url, download: "shapelang.pdf" }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** @param {string} svg One page, with its size in points. */
async function print(svg) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const [, , width, height] = (drawing.getAttribute("viewBox") ?? "").split(" ").map(Number);
  const sheet = make("img", { id: "sheet", alt: "", src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await sheet.decode();
  const style = new CSSStyleSheet();
  style.replaceSync(`
    @page { size: ${width}pt ${height}pt; margin: 0 }
    #sheet { display: none }
    @media print {
      html, body { display: block !important; height: auto !important; background: none !important }
      body > :not(#sheet) { display: none !important }
      #sheet { display: block; position: fixed; inset: 0; width: 100%; height: 100%; object-fit: contain }
    }`);
  document.adoptedStyleSheets = [style];
  document.getElementById("sheet")?.remove();
  document.body.append(sheet);
  window.print();
  // Phones make the printout after `afterprint`, so the sheet stays until the page is next used.
  const clear = () => {
    sheet.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== style);
  };
  for (const event of ["pointerdown", "keydown"]) addEventListener(event, clear, { once: true });
}

/**
 * @param {string} text
 * @param {import("./api.js").Alphabet} alphabet
 */
export async function printProgram(text, alphabet) {
  const page = await drawProgram(text, alphabet, LETTER_REGIONS.test(navigator.language) ? "letter" : "a4");
  if (page.type === "application/pdf") download(page);
  else await print(await page.text());
}
