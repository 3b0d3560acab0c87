// "Beat the algorithm". The rules and the words come from cover/render/game.py; this adds up.

import { button, html, unbroken } from "../common/dom.js";
import { showFraction } from "../common/exact.js";
import { pointable } from "./pointing.js";

const MOST_LISTED = 300;
const MOST_MARKED = 7;

export class Game {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    Object.assign(this, { player, rules: player.payload.game, board: player.board });
    this.picks = new Set();
    this.latest = [];
    this.boxes = this.board.edges
      .slice(0, MOST_LISTED)
      .map((_, edge) => html("input", { type: "checkbox", onchange: () => this.toggle(edge) }));
    const rows = this.boxes.map((box, edge) => {
      return html("label", pointable("edge", edge), box, this.board.edges[edge].name);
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
    this.latest = [edge];
    this.show();
  }

  show() {
    const { rules, board } = this;
    const { isShown, found } = this.player.optimum;
    const chosen = isShown ? new Set(found.edges) : this.picks;
    const bought = new Set([...chosen].flatMap((edge) => board.edges[edge].ends));
    const isMet = ({ alreadyMet, edges, nodes }) =>
      alreadyMet ||
      edges.some((edge) => chosen.has(edge)) ||
      nodes.some((node) => bought.has(node));
    const unmet = [...rules.demands.keys()].filter((demand) => !isMet(rules.demands[demand]));
    const parts = [
      [...chosen].map((edge) => rules.edges[edge]),
      [...bought].map((node) => rules.nodes[node]),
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
    const goal = chosen.size ? "" : `${rules.goal} `;
    this.status.replaceChildren(...unbroken(`${goal}${sums} ${left}`));
    this.outcome.textContent = "";
    this.boxes.forEach((box, edge) => {
      box.checked = chosen.has(edge);
    });
    this.#draw(chosen, bought, unmet, isShown ? [...chosen] : this.latest);
  }

  /**
   * The plain instance, with these picks in place of the algorithm's looks.
   * @param {Set<number>} chosen @param {Set<number>} bought @param {number[]} unmet
   * @param {number[]} watched the edges to keep in view
   */
  #draw(chosen, bought, unmet, watched) {
    const { plain, spare, nodes, edges, demands, hasPaths } = this.board;
    const stencils = [...plain];
    const add = (element, marks) => {
      stencils[element] = [...stencils[element], ...marks];
    };
    for (const node of bought) add(node, spare.bought);
    for (const edge of chosen) add(nodes.length + edge, spare.chosen);
    for (const edge of hasPaths ? [] : unmet) add(nodes.length + edge, spare.unmet);
    const extras = (hasPaths ? unmet.slice(0, MOST_MARKED) : []).map((demand) => [
      nodes.length + edges.length + demand,
      spare.ends[demands[demand].colour],
    ]);
    const action = watched.flatMap((edge) => [nodes.length + edge, ...edges[edge].ends]);
    const { stage, legend } = this.player;
    stage.setStencils(stencils);
    stage.show({ extras, action, named: [] });
    legend.show([], [...stencils, ...extras.map(([, marks]) => marks)], this.rules.legend);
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
