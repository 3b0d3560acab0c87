// A PNG from an SVG, since a site's Python has no Matplotlib.

import { html } from "../common/dom.js";

// What a canvas can hold.
const [LONGEST_SIDE, MOST_PIXELS] = [16_000, 16_000_000];

/** @param {Uint8Array} svg @param {number} zoom @returns {Promise<Blob>} a PNG */
export async function painted(svg, zoom) {
  const image = html("img", {
    src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })),
  });
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    zoom,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / width / height),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
