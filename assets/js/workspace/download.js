import { button, html } from "../common/dom.js";
import { isEmbedded } from "../common/hosting.js";
import { titleOf } from "./graph_store.js";

/** It needs no server. @param {import("../editor/drawing.js").Drawing} drawing */
export function saveToFile(drawing) {
  const stem = titleOf(drawing)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  const file = new Blob([JSON.stringify(drawing, null, 1)], { type: "application/json" });
  download(file, `${stem?.slice(0, 8).join("-") ?? "graph"}.json`);
}

/** @param {Blob} file @param {string} name */
export function download(file, name) {
  const href = URL.createObjectURL(file);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (isEmbedded) offerContents(file, name, href);
}

/**
 * A frame may forbid downloads, and a page cannot tell whether it does.
 * @param {Blob} file @param {string} name @param {string} href
 */
async function offerContents(file, name, href) {
  const isPicture = file.type === "image/png";
  const contents = isPicture
    ? html("img", { src: href, alt: name })
    : html("textarea", { readonly: "", rows: 5, "aria-label": name }, await file.text());
  contents.addEventListener("focus", () => contents.select?.());
  const advice = isPicture ? "Save or copy the picture here" : `Copy this text into a file ${name}`;
  const words = `No file? The page around this one may forbid downloads. ${advice}, or open Cover in a tab of its own.`;
  const ontoggle = ({ newState }) => newState === "closed" && offer.remove();
  const offer = html(
    "div",
    { class: "cover-no-file", popover: "", role: "status", ontoggle },
    html("p", {}, words),
    contents,
    button("Dismiss", () => offer.hidePopover()),
  );
  (document.querySelector("dialog[open]") ?? document.querySelector(".cover")).append(offer);
  offer.showPopover();
}
