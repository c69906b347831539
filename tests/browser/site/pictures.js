// Pictures for the site's tests, which a browser draws.
import { Buffer } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { shapelang } from "../harness.js";

/** The PNG that `shapelang draw` makes of a program. */
export function drawing(folder, text) {
  shapelang(folder, "draw", "-e", text, "-o", "drawing.png");
  return fs.readFileSync(path.join(folder, "drawing.png"));
}

/**
 * A picture in the middle of a sheet of `size`, `share` as wide as the sheet, and turned by `quarters` clockwise.
 * With `clear`, white becomes transparent black.
 */
export async function sheetWith(page, picture, { size = [1280, 720], share = 0.6, type = "image/jpeg", ...more } = {}) {
  const url = await page.evaluate(
    async (base64, [width, height], options) => {
      const image = Object.assign(new globalThis.Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const canvas = Object.assign(globalThis.document.createElement("canvas"), { width, height });
      const context = canvas.getContext("2d");
      context.fillStyle = "white";
      context.fillRect(0, 0, width, height);
      const scale = (options.share * width) / image.width;
      context.translate(width / 2, height / 2);
      context.rotate(((options.quarters ?? 0) * Math.PI) / 2);
      context.scale(scale, scale);
      context.drawImage(image, -image.width / 2, -image.height / 2);
      if (options.clear) {
        const pixels = context.getImageData(0, 0, width, height);
        const values = new Uint32Array(pixels.data.buffer);
        values.forEach((value, index) => value === 0xffffffff && (values[index] = 0));
        context.putImageData(pixels, 0, 0);
      }
      return canvas.toDataURL(options.type, 0.9);
    },
    picture.toString("base64"),
    size,
    { share, type, ...more },
  );
  return Buffer.from(url.split(",")[1], "base64");
}

/** The JPEG with an EXIF orientation, and with a thumbnail's end marker in that segment, as a phone's photo has. */
export function withOrientation(jpeg, orientation) {
  const exif = `457869660000 4d4d002a00000008 0001 0112000300000001 000${orientation}0000 00000000 ffd8ffd9`;
  const segment = Buffer.from(exif.replaceAll(" ", ""), "hex");
  return Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from([0xff, 0xe1, 0, segment.length + 2]),
    segment,
    jpeg.subarray(2),
  ]);
}
