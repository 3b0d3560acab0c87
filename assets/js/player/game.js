// "Beat the algorithm". The rules and the words come from cover/render/player/game.py; this adds up.

import { button, html, unbroken } from "../common/dom.js";
import { showFraction } from "../common/exact.js";
import { demandSwatch, pointable } from "./pointing.js";

const MOST_LISTED = 300;
const [MOST_NAMED, MOST_MARKED] = [16, 24];

export class Game {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    Object.assign(this, { player, rules: player.payload.game, board: player.board });
    this.picks = new Set();
    this.latest = [];
    this.isComparing = false;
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
    this.compare = button("", () => this.#compare(), { class: "cover-primary" });
    const actions = [this.compare, button("Start again", () => this.#clear())];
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
    if (!this.picks.delete(edge)) this.picks.add(edge);
    this.latest = [edge];
    this.#turnTo(false);
  }

  show() {
    const { rules } = this;
    const { isShown, found } = this.player.optimum;
    const isComparing = this.isComparing && !isShown;
    const other = isShown ? found.edges : isComparing && rules.solution;
    const chosen = other ? new Set(other) : this.picks;
    const { bought, unmet, sums } = this.#reckon(chosen);
    const whose = isShown ? "Its" : isComparing ? "The algorithm's" : "Your";
    const goal = other || chosen.size ? "" : `${rules.goal} `;
    this.status.replaceChildren(`${goal}${whose} cost is ${sums}. `, ...this.#unmetInWords(unmet));
    this.outcome.textContent = isComparing ? this.#outcome() : "";
    this.compare.textContent = isComparing ? "Back to yours" : "Compare with the algorithm";
    this.boxes.forEach((box, edge) => {
      box.checked = (isShown ? chosen : this.picks).has(edge);
    });
    this.#draw(chosen, bought, unmet, other || this.latest, isComparing ? [...this.picks] : []);
  }

  /** @param {Set<number>} chosen */
  #reckon(chosen) {
    const { rules, board } = this;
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
    const cost = total(parts.flat());
    const [edges, nodes, penalties, all] = [...parts.map(total), cost].map((sum) =>
      sum === null ? "∞" : showFraction(sum, BigInt(rules.denominator)),
    );
    const sums = `${all}: edges ${edges}, nodes ${nodes}, penalties ${penalties}`;
    return { bought, unmet, cost, sums };
  }

  /** @param {number[]} unmet @returns {(Node | string)[]} */
  #unmetInWords(unmet) {
    const { rules, board } = this;
    if (!unmet.length) return ["Everything is covered."];
    const names = unmet
      .slice(0, MOST_NAMED)
      .flatMap((at) => [
        ", ",
        html("span", demandSwatch(board, at), ...unbroken(board.demands[at].name)),
      ]);
    const more = unmet.length > MOST_NAMED ? ` and ${unmet.length - MOST_NAMED} more` : "";
    return [`Still ${rules.unmet}: `, ...names.slice(1), `${more}.`];
  }

  /**
   * The plain instance, with these picks in place of the algorithm's looks.
   * @param {Set<number>} chosen @param {Set<number>} bought @param {number[]} unmet
   * @param {number[]} watched the edges to keep in view @param {number[]} own the learner's, beside another's
   */
  #draw(chosen, bought, unmet, watched, own) {
    const { plain, spare, nodes, edges, demands, hasPaths } = this.board;
    const markLists = [...plain];
    const add = (element, marks) => {
      markLists[element] = [...markLists[element], ...marks];
    };
    for (const node of bought) add(node, spare.bought);
    for (const edge of chosen) add(nodes.length + edge, spare.chosen);
    for (const edge of hasPaths ? [] : unmet) add(nodes.length + edge, spare.unmet);
    const extras = (hasPaths ? unmet.slice(0, MOST_MARKED).reverse() : []).map((demand) => [
      nodes.length + edges.length + demand,
      spare.ends[demands[demand].colour],
    ]);
    extras.push(...own.map((edge) => [nodes.length + edge, spare.own]));
    const action = watched.flatMap((edge) => [nodes.length + edge, ...edges[edge].ends]);
    const { stage, legend } = this.player;
    stage.setMarkLists(markLists);
    stage.show({ extras, action, named: [] });
    legend.show(
      [],
      [...extras.map(([, marks]) => marks).reverse(), ...markLists],
      this.rules.legend,
    );
  }

  #clear() {
    this.picks.clear();
    this.#turnTo(false);
  }

  #compare() {
    this.#turnTo(!this.isComparing || this.player.optimum.isShown);
  }

  /** @param {boolean} isComparing */
  #turnTo(isComparing) {
    this.isComparing = isComparing;
    this.player.optimum.show(false);
    this.show();
  }

  #outcome() {
    const { rules } = this;
    const { cost } = this.#reckon(this.picks);
    if (cost === null) return rules.outcomes.infinite;
    const [rival, atBound] = [BigInt(rules.cost), cost <= BigInt(rules.bound) ? "AtBound" : ""];
    const outcome = cost > rival ? "worse" : `${cost < rival ? "better" : "tied"}${atBound}`;
    return rules.outcomes[outcome].replace("{cost}", showFraction(cost, BigInt(rules.denominator)));
  }
}

/** @param {(string | null)[]} terms null is infinite @returns {bigint | null} */
function total(terms) {
  return terms.includes(null) ? null : terms.reduce((sum, term) => sum + BigInt(term), 0n);
}
