// The constraint that decides the step. Its rows and colours come from cover/render/close_ups.py.

import { html } from "../common/dom.js";

/** @typedef {Record<string, any>} Block */

export class CloseUp {
  /** The length of each bar and line on show, to run on from. @type {Map<string, number>} */
  lengths = new Map();

  /** @param {import("./pointing.js").Pointing} pointing */
  constructor(pointing) {
    this.pointing = pointing;
    const about = { "data-testid": "close-up", "aria-label": "Close-up", tabindex: 0 };
    this.element = html("section", { class: "cover-close-up", ...about });
  }

  /** @param {Record<string, any>} closeUp @param {number} duration of the bars' movement, in ms */
  show({ blocks, isStacked, remark, key }, duration) {
    [this.before, this.lengths] = [this.lengths, new Map()];
    const swatches = key.map(([colour, words]) =>
      html("span", {}, html("i", { style: `background: var(--cover-${colour})` }), words),
    );
    const more = blocks[0].more && `… ${blocks[0].more}. `;
    const isRoomy = !isStacked && blocks.length === 1 && blocks[0].rows.length <= 5;
    this.element.classList.toggle("is-stacked", isStacked);
    this.element.classList.toggle("is-roomy", isRoomy);
    this.element.replaceChildren(
      ...blocks.map((block, at) => this.#block(block, at)),
      html("p", {}, more, remark, ...swatches),
    );
    this.motion?.cancel();
    if (!duration) return;
    this.motion = this.element.animate(
      { "--cover-time": [0, 1] },
      { duration, easing: "ease-in-out" },
    );
  }

  /** @param {Block} block @param {number} at */
  #block({ heading, line, rows, span }, at) {
    const place = line && `--line: ${this.#running(`line ${heading}`, line[0], span, line[0])}`;
    return html(
      "div",
      { class: `cover-block ${line ? "has-line" : ""}`, style: place },
      html("h3", { title: heading }, heading),
      line && html("div", { class: "cover-line-label" }, html("b", {}, line[1])),
      ...rows.map((row) => this.#row(row, `${at} ${row.name}`, span)),
    );
  }

  /** @param {Record<string, any>} row @param {string} key @param {number} span */
  #row({ name, parts, note, place, isDecisive, runsOff }, key, span) {
    const bars = parts.map(([length, fill, ink, label, amount]) => {
      const width = this.#running(`${key} ${fill} ${label}`, length, span, fill ? 0 : length);
      const paint = fill ? `background: var(--cover-${fill})` : "";
      const style = `width: ${width}; color: var(--cover-${ink}); ${paint}`;
      const about = { class: !fill && "is-room", style, title: `${label} ${amount}`.trim() };
      return html("span", about, html("b", {}, amount), label && html("span", {}, label));
    });
    return html(
      "div",
      {
        class: `cover-bar-row ${isDecisive ? "is-decisive" : ""}`,
        ...(place && this.pointing.pointable(...place)),
      },
      html("span", { class: "cover-bar-name", title: name }, name),
      html("div", { class: `cover-bars ${runsOff ? "runs-off" : ""}` }, ...bars),
      html("span", { class: "cover-bar-note", title: note }, note),
    );
  }

  /**
   * A width that runs from what it was at the last step.
   * @param {string} key @param {number} length @param {number} span @param {number} otherwise
   */
  #running(key, length, span, otherwise) {
    const [from, to] = [this.before.get(key) ?? otherwise, length].map((x) => (100 * x) / span);
    this.lengths.set(key, length);
    return `calc(${from}% + ${to - from}% * var(--cover-time))`;
  }
}
