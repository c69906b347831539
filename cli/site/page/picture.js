// The browser's own codecs, for the worker.

// As in cli/web/pictures.cpp.
const PREVIEW_SIDE = 1280;
const PREVIEW_QUALITY = 0.8;

/**
 * Upright by its EXIF and in sRGB, or null for a file that this browser does not open.
 * @type {(file: Blob) => Promise<ImageBitmap | null>}
 */
export const decode = (file) => createImageBitmap(file).catch(() => null);

/**
 * Paper to draw a picture on, so that its transparent parts are white.
 * @param {number} width
 * @param {number} height
 */
function whiteCanvas(width, height) {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new RangeError("There is no memory for a canvas.");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  return context;
}

/**
 * @param {ImageBitmap} picture
 * @param {number} first
 * @param {number} count
 */
export function rowsOf(picture, first, count) {
  const context = whiteCanvas(picture.width, count);
  context.drawImage(picture, 0, -first);
  return context.getImageData(0, 0, picture.width, count).data;
}

/**
 * A JPEG to fit a screen, as a `data:` URL.
 * @param {ImageBitmap} picture
 * @returns {Promise<string>}
 */
export async function previewOf(picture) {
  const scale = Math.min(1, PREVIEW_SIDE / Math.max(picture.width, picture.height));
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * scale)));
  const context = whiteCanvas(width, height);
  context.imageSmoothingQuality = "medium";
  context.drawImage(picture, 0, 0, width, height);
  const jpeg = await context.canvas.convertToBlob({ type: "image/jpeg", quality: PREVIEW_QUALITY });
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = reject;
    reader.readAsDataURL(jpeg);
  });
}
