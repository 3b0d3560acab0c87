// The pseudocode, which gives way to the verdict at the last step.

import { html } from "../common/dom.js";
import { withRounding } from "./rounding.js";

export class Script {
  /** @param {import("./player.js").Player} player */
  constructor({ board, glossary, optimum }) {
    this.chapters = board.chapters.map(({ pseudocode }) => {
      const seen = new Set();
      return pseudocode.map(([indent, text]) =>
        html(
          "li",
          { style: `padding-left: ${0.7 + indent}em`, hidden: !text && "" },
          ...glossary.marked(text, seen),
        ),
      );
    });
    this.code = html("ol", { class: "cover-code", "aria-label": "Pseudocode", tabindex: 0 });
    this.room = html("div", { class: "cover-whole-lines" }, this.code);
    const { rows, confirmed, rivals } = board.verdict;
    const figures = rows.map(([name, value]) =>
      html(
        "div",
        {},
        html("dt", {}, name),
        html("dd", { title: value }, ...withRounding(board.rounded, value)),
      ),
    );
    this.verdict = html(
      "div",
      { class: "cover-verdict", "data-testid": "verdict" },
      html("dl", {}, ...figures),
      rivals.length > 0 && rivalTable(rivals, board.rounded),
      html("b", {}, "The checker confirmed:"),
      html(
        "ul",
        {},
        ...confirmed.map((claim) => html("li", {}, ...withRounding(board.rounded, claim))),
      ),
      !board.verdict.optimal && html("p", {}, optimum.control("optimum")),
    );
    this.element = html("section", { class: "cover-script" }, this.room, this.verdict);
  }

  /** @param {Record<string, any>} step */
  show(step) {
    const lines = this.chapters[step.chapter];
    if (this.code.firstChild !== lines[0]) this.code.replaceChildren(...lines);
    lines.forEach((line, number) => {
      line.ariaCurrent = number === step.line ? "step" : null;
    });
    this.room.hidden = step.phase === "Verdict";
    this.verdict.hidden = !this.room.hidden;
    this.current = lines[step.line];
  }

  scrollToCurrent() {
    const { offsetTop, offsetHeight } = this.current;
    if (!offsetHeight) return;
    const above = Math.floor((this.code.clientHeight / offsetHeight - 1) / 2);
    this.code.scrollTop = offsetTop - above * offsetHeight;
  }
}

/** @param {string[][]} rivals the title, cost and lower bound of each algorithm @param {Record<string, string>} rounded */
function rivalTable(rivals, rounded) {
  const row = (tag, [title, ...figures]) =>
    html(
      "tr",
      {},
      html("th", {}, title),
      ...figures.map((figure) => html(tag, {}, ...withRounding(rounded, figure))),
    );
  return html(
    "table",
    { class: "cover-rivals", "data-testid": "rivals" },
    row("th", ["On this graph", "cost", "lower bound"]),
    ...rivals.map((rival) => row("td", rival)),
  );
}
