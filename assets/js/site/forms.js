// What the site's dialogs are made of.

import { button, html } from "../common/dom.js";

/** @typedef {import("../common/dom.js").Child} Child */

/** @param {string} title @param {() => void} onClose @param {Child[]} children @returns {HTMLDialogElement} */
export function openDialog(title, onClose, ...children) {
  const dialog = html(
    "dialog",
    { class: "cover-dialog", "aria-label": title, closedby: "any" },
    html("h2", {}, title),
    ...children,
    button("×", () => dialog.close(), { class: "cover-close", "aria-label": "Close" }),
  );
  dialog.addEventListener("close", () => {
    onClose();
    dialog.remove();
  });
  document.querySelector(".cover-site").append(dialog);
  dialog.showModal();
  return dialog;
}

/** @param {string} title @param {Child[]} controls */
export function field(title, ...controls) {
  return html("label", { class: "cover-labelled" }, html("span", {}, title), ...controls);
}

/** @param {string} label @param {string[][]} choices each a value and its title @param {Record<string, any>} attributes */
export function selection(label, choices, attributes = {}) {
  const options = choices.map(([value, title = value]) => html("option", { value }, title));
  return html("select", { "aria-label": label, ...attributes }, ...options);
}

/** @param {string} label @param {number} value @param {number} min @param {number} max */
export function wholeNumber(label, value, min, max) {
  return html("input", { type: "number", required: "", "aria-label": label, value, min, max });
}

/** @param {string | undefined} text @param {boolean} isFault @param {Child[]} controls */
export function message(text, isFault = false, ...controls) {
  if (!text) return "";
  const about = { class: `cover-message${isFault ? " is-fault" : ""}`, "data-testid": "message" };
  return html(
    "div",
    { ...about, role: isFault ? "alert" : "status" },
    html("p", {}, text),
    ...controls,
  );
}
