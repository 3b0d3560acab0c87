// "Beat the algorithm". The rules and the words come from cover/render/game.py; this adds up.

import { button, html, unbroken } from "../common/dom.js";
import { showFraction } from "../common/exact.js";
import { Cells, NO_FOCUS } from "./cells.js";

const MOST_LISTED = 300;

/** The untouched instance, with the learner's picks in place of the algorithm's looks. */
class PickedCells extends Cells {
  edges = new Set();
  nodes = new Set();
  unmet = new Set();

  /** @param {number} edge */
  edgeLook(edge) {
    if (this.edges.has(edge)) return "chosen";
    return !this.hasPaths && this.unmet.has(edge) ? "owed" : "";
  }

  /** @param {number} node */
  nodeLooks(node) {
    return this.nodes.has(node) ? ["bought"] : [];
  }

  /** @param {{cell: number | null, text: string}} label */
  figure(label) {
    return super.figure(label).replace(/^(π )?0 (\/|of) /, "$1");
  }
}

export class Game {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    Object.assign(this, { player, rules: player.payload.game, board: player.board });
    this.picks = new Set();
    this.cells = new PickedCells(this.board);
    this.boxes = this.board.edges
      .slice(0, MOST_LISTED)
      .map((_, edge) => html("input", { type: "checkbox", onchange: () => this.toggle(edge) }));
    const rows = this.boxes.map((box, edge) => {
      const [onpointerenter, onpointerleave] = [{ kind: "edge", place: edge }, null].map(
        (target) => () => player.pointing.point(target),
      );
      return html("label", { onpointerenter, onpointerleave }, box, this.board.edges[edge].name);
    });
    this.panel = html(
      "fieldset",
      { class: "cover-picks" },
      html("legend", {}, "Your edges"),
      ...rows,
    );
    this.status = html("p", { "data-testid": "game-status" });
    this.outcome = html("b", { "data-testid": "game-outcome" });
    const actions = [
      button("Compare with the algorithm", () => this.#compare(), { class: "cover-primary" }),
      button("Start again", () => this.#clear()),
    ];
    this.element = html(
      "div",
      { class: "cover-game" },
      this.status,
      html(
        "div",
        { class: "cover-row" },
        ...actions,
        player.optimum.control("game-optimum"),
        this.outcome,
      ),
    );
  }

  /** @param {number} edge */
  toggle(edge) {
    this.player.optimum.show(false);
    if (!this.picks.delete(edge)) this.picks.add(edge);
    this.show();
  }

  show() {
    const { cells, rules, board } = this;
    const { isShown, found } = this.player.optimum;
    cells.edges = isShown ? new Set(found.edges) : this.picks;
    cells.nodes = new Set([...cells.edges].flatMap((edge) => board.edges[edge].ends));
    const isMet = ({ alreadyMet, edges, nodes }) =>
      alreadyMet ||
      edges.some((edge) => cells.edges.has(edge)) ||
      nodes.some((node) => cells.nodes.has(node));
    const unmet = [...rules.demands.keys()].filter((demand) => !isMet(rules.demands[demand]));
    cells.unmet = new Set(unmet);
    const parts = [
      [...cells.edges].map((edge) => rules.edges[edge]),
      [...cells.nodes].map((node) => rules.nodes[node]),
      unmet.map((demand) => rules.demands[demand].penalty),
    ];
    this.cost = total(parts.flat());
    const [edges, nodes, penalties, cost] = [...parts.map(total), this.cost].map((sum) =>
      sum === null ? "∞" : showFraction(sum, BigInt(rules.denominator)),
    );
    const names = unmet
      .slice(0, 6)
      .map((demand) => board.demands[demand].name)
      .join(", ");
    const left = unmet.length
      ? `Still ${rules.unmet}: ${names}${unmet.length > 6 ? ", …" : "."}`
      : "Everything is covered.";
    const sums = `${isShown ? "Its" : "Your"} cost is ${cost}: edges ${edges}, nodes ${nodes}, penalties ${penalties}.`;
    const goal = cells.edges.size ? "" : `${rules.goal} `;
    this.status.replaceChildren(...unbroken(`${goal}${sums} ${left}`));
    this.outcome.textContent = "";
    this.boxes.forEach((box, edge) => {
      box.checked = cells.edges.has(edge);
    });
    this.player.stage.highlight("focus", { ...NO_FOCUS, demands: cells.hasPaths ? unmet : [] });
    this.player.stage.repaint();
  }

  #clear() {
    this.player.optimum.show(false);
    this.picks.clear();
    this.show();
  }

  #compare() {
    this.player.optimum.show(false);
    const { cost, rules } = this;
    let outcome = "infinite";
    if (cost !== null) {
      const rival = BigInt(rules.cost);
      const atBound = cost <= BigInt(rules.bound) ? "AtBound" : "";
      outcome = cost > rival ? "worse" : `${cost < rival ? "better" : "tied"}${atBound}`;
    }
    this.outcome.textContent = rules.outcomes[outcome];
  }
}

/** @param {(string | null)[]} terms null is infinite @returns {bigint | null} */
function total(terms) {
  return terms.includes(null) ? null : terms.reduce((sum, term) => sum + BigInt(term), 0n);
}
