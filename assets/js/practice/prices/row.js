// @ts-check
// One row of the dual: its formula, and a bar of the shares against the line of the weight.

import { html, patch } from "../../common/dom.js";
import { compare, excess, quotient, shortened } from "./fractions.js";

// The line stands this far along the bar, as in assets/css/prices.css.
const LINE_AT = 0.8;
// A share's amount is written on it if each character has this much of the bar.
const CHARACTER = 0.035;
const LONGEST_NUMBER = 5;

export class Row {
  /** @type {import("./fractions.js").Fraction[]} */
  #shown = [];

  /** @param {import("./filling.js").Posed} posed @param {number} at @param {Element} formula */
  constructor({ weights, demands, notes }, at, formula) {
    const { place, name, thresholds } = weights[at];
    this.notes = notes;
    /** @type {HTMLElement[]} */
    this.shares = thresholds.map((/** @type {[number, string]} */ [demand]) => {
      const colour = `--cover-${demands[demand].colour}`;
      return html("span", { style: `background: var(${colour}); color: var(${colour}Text)` });
    });
    this.teeth = html("i");
    this.note = html("b");
    this.element = html(
      "li",
      { "data-place": place },
      html("p", {}, html("small", {}, name), formula),
      html("div", { "aria-hidden": "true" }, this.teeth, ...this.shares),
      this.note,
    );
  }

  /** @param {import("./filling.js").Fill} fill */
  show({ size, load, shares, state }) {
    const shown = this.#shown;
    if (shown.length && shares.every((share, at) => !compare(share, shown[at]))) return;
    this.#shown = shares;
    let filled = 0;
    shares.forEach((share, at) => {
      const width = Math.min(1 - filled, LINE_AT * quotient(share, size));
      const amount = shortened(share, LONGEST_NUMBER);
      this.shares[at].style.width = `${100 * width}%`;
      patch(this.shares[at], [width > CHARACTER * amount.length && amount]);
      filled += width;
    });
    this.teeth.style.width = `${100 * Math.max(0, filled - LINE_AT)}%`;
    const difference = state === "overfilled" ? excess(load, size) : excess(size, load);
    patch(this.note, [this.notes[state].join(shortened(difference, LONGEST_NUMBER))]);
    if (this.element.dataset.state !== state) this.element.dataset.state = state;
  }
}
