import { html } from "../common/dom.js";
import { titleOf } from "./shelf.js";

/** It needs no server. @param {import("../editor/drawing.js").Drawing} drawing */
export function saveToFile(drawing) {
  const stem = titleOf(drawing)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  const file = new Blob([JSON.stringify(drawing, null, 1)], { type: "application/json" });
  download(file, `${stem?.slice(0, 8).join("-") ?? "tree"}.json`);
}

/** @param {Blob} file @param {string} name */
export function download(file, name) {
  const href = URL.createObjectURL(file);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
