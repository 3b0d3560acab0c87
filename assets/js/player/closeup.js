// The constraint that decides the step. Its rows and colours come from cover/render/player/close_ups.py.

import { html, patch } from "../common/dom.js";
import { Bars } from "./bars.js";
import { pointable } from "./pointing.js";

/** @typedef {Record<string, any>} Block */

export class CloseUp {
  constructor() {
    this.bars = new Bars();
    this.words = html("div");
    const about = { "data-testid": "close-up", "aria-label": "Close-up", tabindex: 0 };
    this.element = html(
      "section",
      { class: "cover-close-up", ...about },
      this.words,
      this.bars.canvas,
    );
  }

  /** @param {Record<string, any>} closeUp @param {number} duration of the bars' movement, in ms */
  show({ blocks, isStacked, remark, key }, duration) {
    const swatches = key.map(([colour, words]) =>
      html("span", {}, html("i", { style: `background: var(--cover-${colour})` }), words),
    );
    const more = blocks[0].more && `… ${blocks[0].more}. `;
    const isRoomy = blocks.length === 1 && blocks[0].rows.length <= 5;
    this.words.className = isStacked ? "is-stacked" : isRoomy ? "is-roomy" : "";
    patch(this.words, [
      ...blocks.map((block) => this.#block(block)),
      html("p", {}, more, remark, ...swatches),
    ]);
    this.bars.show(blocks, duration);
  }

  /** Put the bars where the rows have left room for them. */
  arrange() {
    const tracks = [...this.words.querySelectorAll(".cover-bars")].map((track) => [
      track.offsetLeft,
      track.offsetTop,
      track.offsetWidth,
      track.offsetHeight,
    ]);
    const labels = [...this.words.querySelectorAll(".cover-line-label")].map(
      (label) => label.offsetTop + label.offsetHeight,
    );
    const size = [
      this.element.clientWidth,
      Math.max(this.element.clientHeight, this.words.offsetTop + this.words.offsetHeight),
    ];
    this.bars.arrange(
      tracks,
      labels,
      size,
      Number.parseFloat(getComputedStyle(this.element).fontSize),
    );
  }

  /** @param {Block} block */
  #block({ heading, line, rows }) {
    return html(
      "div",
      { class: `cover-block ${line ? "has-line" : ""}` },
      html("h3", { title: heading }, heading),
      line && html("div", { class: "cover-line-label", role: "img", "aria-label": line[1] }),
      ...rows.map((row) => this.#row(row)),
    );
  }

  /** @param {Record<string, any>} row */
  #row({ name, parts, note, place, isDecisive, exact }) {
    const told = parts.map(
      ([, fill, , label, amount]) => `${label} ${amount}${fill ? "" : " left"}`,
    );
    const title = exact ?? (told.join(", ").trim() || "nothing");
    return html(
      "div",
      {
        class: `cover-bar-row ${isDecisive ? "is-decisive" : ""}`,
        ...(place && pointable(...place)),
      },
      html("span", { class: "cover-bar-name", title: name }, name),
      html("div", { class: "cover-bars", role: "img", title }),
      html("span", { class: "cover-bar-note", title: note }, note),
    );
  }
}
