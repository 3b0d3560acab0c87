// The sentence, with a hint under it.

import { html, patch } from "../common/dom.js";
import { withRounding } from "./rounding.js";

export class Telling {
  /** @param {import("./player.js").Player} player */
  constructor({ root, glossary, board }) {
    Object.assign(this, { root, glossary, board });
    this.sentence = html("p", { "data-testid": "sentence" });
    this.hint = html("p", { class: "cover-hint", "data-testid": "hint" });
    this.element = html("div", { class: "cover-telling" }, this.sentence, this.hint);
  }

  /** @param {string} sentence @param {string} hint */
  show(sentence, hint) {
    if (this.sentence.contains(document.activeElement)) this.root.focus();
    this.glossary.hide();
    patch(this.sentence, withRounding(this.board.rounded, ...this.glossary.marked(sentence)));
    this.sentence.style.setProperty("--letters", sentence.length);
    this.hint.textContent = hint;
  }
}
