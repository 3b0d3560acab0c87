// The panel of dual values.

import { html, morph, patch, unbroken } from "../common/dom.js";
import { pointable } from "./pointing.js";
import { withRounding } from "./rounding.js";

const MOST_ROWS = 40;
const RECENT_ROWS = 8;
const MOST_SHARES = 12;

export class Duals {
  /** @type {Map<number, {content: string, row: HTMLElement}>} */
  rows = new Map();

  /** @param {import("./player.js").Player} player */
  constructor({ board, values }) {
    Object.assign(this, { board, values });
    this.totals = html("div", { class: "cover-totals", "data-testid": "totals" });
    this.list = html("ul", { class: "cover-dual-list", tabindex: 0, "aria-label": "Dual values" });
    const room = html("div", { class: "cover-whole-lines" }, this.list);
    this.element = html("section", { class: "cover-duals" }, this.totals, room);
  }

  /** @param {Record<string, any>} step */
  show(step) {
    const totals = [step.dual, `cost ${step.cost}`];
    patch(
      this.totals,
      totals.map((text) => html("span", { title: step.exactTotals }, text)),
    );
    const changed = new Set(step.values.map(([cell]) => cell));
    const rows = this.#listed().map((demand) => this.#rowOf(demand, step, changed));
    if (!rows.length) rows.push(html("li", { class: "cover-muted" }, "Every ξ is 0."));
    // Rows that did not change stay in place: laying them all out again would slow each step.
    for (const row of [...this.list.children]) if (!rows.includes(row)) row.remove();
    rows.forEach((row, at) => {
      if (this.list.children[at] !== row) this.list.insertBefore(row, this.list.children[at]);
    });
  }

  /** If the rows that the step changes do not fit as they stand, they move up, a line each. */
  scrollToCurrent() {
    const { list } = this;
    const rows = [...list.querySelectorAll(".is-current")];
    list.classList.remove("is-crowded");
    if (!rows.length) return;
    const [top, bottom] = [rows[0].offsetTop, rows.at(-1).offsetTop + rows.at(-1).offsetHeight];
    const isCrowded = rows.length > 1 && bottom - top > list.clientHeight;
    list.classList.toggle("is-crowded", isCrowded);
    const lowest = bottom - list.clientHeight;
    list.scrollTop = isCrowded ? 0 : Math.min(top, Math.max(list.scrollTop, lowest));
  }

  /** @returns {number[]} every demand if they are few, or else the latest to be worked on */
  #listed() {
    const { board, values } = this;
    if (board.demands.length <= MOST_ROWS) {
      return [...board.demands.keys()].filter(
        (demand) => board.demands[demand].isListed || values.text("xi", demand) !== "0",
      );
    }
    const recent = new Set();
    for (let step = values.step; step >= 0 && recent.size < RECENT_ROWS; step--) {
      const { demands, values: changes } = board.steps[step];
      const priced = changes.map(([cell]) => board.cells[cell]).filter(([kind]) => kind === "xi");
      for (const demand of [...demands, ...priced.map(([, demand]) => demand)]) {
        if (recent.size < RECENT_ROWS) recent.add(demand);
      }
    }
    return [...recent];
  }

  /** @param {number} demand @param {Record<string, any>} step @param {Set<number>} changed its cells */
  #rowOf(demand, step, changed) {
    const { values } = this;
    const shares = this.board.listsShares ? values.paidBy(demand, changed) : [];
    const isCurrent = step.demands[0] === demand || shares.some(({ isChanged }) => isChanged);
    const content = [
      isCurrent,
      values.text("xi", demand),
      values.text("owed", demand),
      shares.map(({ cell, text, isChanged }) => [cell, text, isChanged]),
    ].join();
    const kept = this.rows.get(demand) ?? { row: html("li") };
    if (kept.content !== content) morph(kept.row, this.#row(demand, isCurrent, shares));
    this.rows.set(demand, { content, row: kept.row });
    return kept.row;
  }

  /** @param {number} demand @param {boolean} isCurrent @param {Record<string, any>[]} shares */
  #row(demand, isCurrent, shares) {
    const { values, board } = this;
    const { name, edges, number, colour } = board.demands[demand];
    const paid = values.text("owed", demand) === "0" ? "" : ", paid";
    const head = html(
      "span",
      pointable(
        "demand",
        demand,
        edges.map((edge) => `edge${edge}`),
      ),
      html(
        "b",
        { "data-xi": demand },
        ...withRounding(board.rounded, `ξ(${name}) = ${values.text("xi", demand)}`),
      ),
      number !== "∞" && html("small", {}, ` ≤ π = ${number}${paid}`),
    );
    const chips = shares.slice(0, MOST_SHARES).map(({ kind, place, text, isChanged }) => {
      const words = `${kind === "node" ? "μ" : "ν"}(${board[`${kind}s`][place].name}) = ${text}`;
      const look = `cover-share ${isChanged ? "is-changed" : ""}`;
      return html(
        "small",
        { class: look, ...pointable(kind, place) },
        ...withRounding(board.rounded, ...unbroken(words)),
      );
    });
    const more = shares.length > MOST_SHARES && html("small", { class: "cover-share" }, "…");
    const about = { class: isCurrent && "is-current", style: `--colour: var(--cover-${colour})` };
    return html("li", about, head, ...chips, more);
  }
}
