// @ts-check
// A text box with line numbers. Behind the box lies an invisible copy of its text, which wraps in
// the same way. That copy carries the numbers and the highlight, and gives the box its height.

import { html, patch } from "../../common/dom.js";

export class NumberedBox {
  #copy = html("div", { "aria-hidden": "true" });

  /** @param {Record<string, any>} attributes of the text area */
  constructor(attributes) {
    const verbatim = { spellcheck: "false", autocapitalize: "off", autocorrect: "off" };
    this.field = /** @type {HTMLTextAreaElement} */ (
      html("textarea", { ...verbatim, autocomplete: "off", ...attributes })
    );
    this.element = html("div", { class: "cover-numbered-box" }, this.#copy, this.field);
  }

  get lines() {
    return this.field.value.split("\n");
  }

  /** The number of the line that is being typed, or 0 if the box does not have the focus. */
  get caretLine() {
    const { value, selectionStart } = this.field;
    return this.field.matches(":focus") ? value.slice(0, selectionStart).split("\n").length : 0;
  }

  /** @param {number | null} wrong the number of the line to highlight */
  show(wrong) {
    /** @param {string} text @param {number} at */
    const line = (text, at) => html("div", { class: at + 1 === wrong && "is-wrong" }, text);
    patch(this.#copy, this.lines.map(line));
  }
}
