// The legend of the marks that are in the picture now, drawn by the pen that draws the picture.

import { html } from "../common/dom.js";
import { Pen } from "./pen.js";

const SAMPLE_HEIGHT = 18;
const SHARPNESS = 2;

export class Legend {
  /** @param {import("./values.js").Board} board */
  constructor(board) {
    this.board = board;
    this.list = html("ul", { "aria-label": "Legend", "data-testid": "legend" });
    // An unseen copy of the longest legend holds the room, so that the stage keeps its size.
    const { entries } = board.legend;
    const length = (shown) => shown.reduce((sum, at) => sum + entries[at].words.length + 6, 0);
    const longest = board.steps.reduce((a, b) => (length(b.legend) > length(a.legend) ? b : a));
    const spacers = longest.legend.map((at) =>
      html("span", {
        "data-words": entries[at].words,
        style: `padding-left: ${entries[at].width + 4}px`,
      }),
    );
    this.element = html("div", { class: "cover-legend" }, html("div", {}, ...spacers), this.list);
  }

  /** @param {import("../common/theme.js").Theme} theme */
  setTheme(theme) {
    this.theme = theme;
    this.items = this.board.legend.entries.map(() => html("li", { hidden: "" }, html("span")));
    this.list.replaceChildren(...this.items);
    if (this.shown) this.show(...this.shown);
  }

  /**
   * @param {number[]} listed entries @param {number[][]} stencils whose marks call for more
   * @param {Record<string, string>} wording other than the usual, by meaning
   */
  show(listed, stencils, wording = {}) {
    this.shown = [listed, stencils, wording];
    const meanings = new Set(stencils.flat().map((mark) => this.board.marks[mark].meaning));
    this.board.legend.entries.forEach((entry, at) => {
      const [{ meaning, words }, item] = [entry, this.items[at]];
      const isHidden = !listed.includes(at) && !meanings.has(meaning);
      const text = isHidden ? "" : (wording[meaning] ?? words);
      if (!isHidden && item.childElementCount === 1) item.prepend(this.#sample(entry));
      if (item.hidden !== isHidden) item.hidden = isHidden;
      if (item.lastChild.textContent !== text) item.lastChild.textContent = text;
    });
  }

  /**
   * Painted when it is first shown: all at once would hold up a new run.
   * @param {Record<string, any>} entry @returns {HTMLElement}
   */
  #sample(entry) {
    const { marks, legend } = this.board;
    const [width, height] = [entry.width, SAMPLE_HEIGHT].map((side) => side * SHARPNESS);
    const sample = html("canvas", { width, height });
    const context = sample.getContext("2d", { willReadFrequently: true });
    const scale = entry.scale * SHARPNESS;
    context.setTransform(scale, 0, 0, scale, width / 2, height / 2);
    const pen = new Pen(context, this.theme);
    for (const mark of entry.marks.map((at) => marks[at]).sort((a, b) => a.layer - b.layer)) {
      pen.paint(mark, legend.frame[mark.on]);
    }
    // As an image, since each canvas in a page is a layer that every frame must handle.
    return html("img", { src: sample.toDataURL(), width: entry.width, alt: "" });
  }
}
