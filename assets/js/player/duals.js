// The panel of dual values.

import { html } from "../common/dom.js";
import { demandColour } from "../common/theme.js";

/** @typedef {import("./camera.js").Target} Target */

const MOST_ROWS = 40;
const RECENT_ROWS = 8;
const MOST_SHARES = 12;

export class Duals {
  /** @type {Map<number, {content: string, row: HTMLElement}>} */
  rows = new Map();

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    Object.assign(this, { player, board: player.board, cells: player.cells });
    this.totals = html("div", { class: "cover-totals", "data-testid": "totals" });
    this.list = html("ul", { class: "cover-dual-list", tabindex: 0, "aria-label": "Dual values" });
    this.element = html("section", { class: "cover-duals" }, this.totals, this.list);
    /** Each demand's μ and ν cells. */
    this.sharesOf = this.board.demands.map(() => []);
    this.board.cells.forEach(([kind, place, demand], cell) => {
      if (this.cells.hasPaths && demand !== undefined) {
        this.sharesOf[demand].push({ kind: kind === "mu" ? "node" : "edge", place, cell });
      }
    });
  }

  /** @param {Record<string, any>} step */
  show(step) {
    this.totals.replaceChildren(
      html("span", {}, `Σξ = ${step.dual}`),
      html("span", {}, `cost ${step.cost}`),
    );
    const listed = this.#listed();
    const rows = listed.map((demand) => this.#rowOf(demand, step.focus.demands.includes(demand)));
    if (!rows.length) rows.push(html("li", { class: "cover-muted" }, "Every ξ is 0."));
    // Rows that did not change stay in place: laying them all out again would slow each step.
    for (const row of [...this.list.children]) if (!rows.includes(row)) row.remove();
    rows.forEach((row, at) => {
      if (this.list.children[at] !== row) this.list.insertBefore(row, this.list.children[at]);
    });
    const current = this.list.querySelector(".is-current");
    if (current && rows.length > 3) this.list.scrollTop = current.offsetTop - 24;
  }

  /** @param {Target | null} target */
  lightUp(target) {
    const key = target && `${target.kind}${target.place}`;
    for (const item of this.list.querySelectorAll("[data-places]")) {
      item.classList.toggle("is-lit", item.dataset.places.split(" ").includes(key));
    }
  }

  /** @returns {number[]} every demand if they are few, or else the latest to be worked on */
  #listed() {
    const { board, cells } = this;
    if (board.demands.length <= MOST_ROWS) {
      return [...board.demands.keys()].filter(
        (demand) => cells.hasPaths || cells.amount("xi", demand),
      );
    }
    const recent = new Set();
    for (let step = cells.step; step >= 0 && recent.size < RECENT_ROWS; step--) {
      for (const demand of board.steps[step].focus.demands.slice(0, RECENT_ROWS))
        recent.add(demand);
    }
    return [...recent];
  }

  /** @param {number} demand @param {boolean} isCurrent */
  #rowOf(demand, isCurrent) {
    const { cells } = this;
    const shares = this.sharesOf[demand].map(({ cell }) => cells.readings[cell][2]);
    const values = [cells.text("xi", demand), cells.text("owed", demand), shares];
    const content = [isCurrent, this.player.theme.paid, ...values].join();
    if (this.rows.get(demand)?.content !== content) {
      this.rows.set(demand, { content, row: this.#row(demand, isCurrent) });
    }
    return this.rows.get(demand).row;
  }

  /** @param {number} demand @param {boolean} isCurrent */
  #row(demand, isCurrent) {
    const { cells } = this;
    const { name, edges, penalty, penaltyText } = this.board.demands[demand];
    const colour = demandColour(this.player.theme, cells.hasPaths ? demand : null);
    const isOwed = cells.text("owed", demand);
    const head = this.#pointable(
      { kind: "demand", place: demand },
      edges.map((edge) => `edge${edge}`),
    );
    head.append(
      html("b", { "data-xi": demand }, `ξ(${name}) = ${cells.text("xi", demand)}`),
      penalty === null ? "" : html("small", {}, ` ≤ π = ${penaltyText}${isOwed ? ", paid" : ""}`),
    );
    const shares = this.sharesOf[demand].filter(({ cell }) => cells.readings[cell][1]);
    const chips = shares.slice(0, MOST_SHARES).map(({ kind, place, cell }) => {
      const chip = this.#pointable({ kind, place }, [`${kind}${place}`]);
      const { name } = this.board[`${kind}s`][place];
      chip.append(
        html("small", {}, `${kind === "node" ? "μ" : "ν"}(${name}) ${cells.readings[cell][2]}`),
      );
      return chip;
    });
    const attributes = { class: isCurrent && "is-current", style: `border-color: ${colour}` };
    return html("li", attributes, head, ...chips, shares.length > MOST_SHARES && "…");
  }

  /** @param {Target} target @param {string[]} places what lights it up in turn */
  #pointable(target, places) {
    return html("span", {
      "data-places": [...places, `${target.kind}${target.place}`].join(" "),
      onpointerenter: () => this.player.pointing.point(target),
      onpointerleave: () => this.player.pointing.point(null),
    });
  }
}
