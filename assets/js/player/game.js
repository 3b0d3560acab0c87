// "Beat the algorithm". The rules and the words come from cover/render/player/game.py; this adds up.

import { button, html, unbroken } from "../common/dom.js";
import { showFraction } from "../common/exact.js";
import { demandSwatch, pointable } from "./pointing.js";
import { withRounding } from "./rounding.js";

/** @typedef {{edge: Set<number>, node: Set<number>}} Bought */

const MOST_LISTED = 300;
const [MOST_NAMED, MOST_MARKED] = [16, 24];

export class Game {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    Object.assign(this, { player, rules: player.payload.game, board: player.board });
    this.picks = new Set();
    this.latest = [];
    this.firstEnd = null;
    this.isComparing = false;
    const { pickedKind: kind, offered, picks } = this.rules;
    this.parts = this.board[`${kind}s`];
    this.listed = offered.slice(0, MOST_LISTED);
    this.boxes = this.listed.map((place) =>
      html("input", { type: "checkbox", onchange: () => this.pick({ kind, place }) }),
    );
    // The picture shows no number on an implied edge.
    const length = (item) =>
      ` (${showFraction(BigInt(this.rules.edges[item]), BigInt(this.rules.denominator))})`;
    const nameOf = (item) =>
      this.parts[item].name + (this.rules.isPickedByEnds ? length(item) : "");
    const rows = this.listed.map((item, at) =>
      html("label", pointable(kind, item), this.boxes[at], nameOf(item)),
    );
    this.panel = html("fieldset", { class: "cover-picks" }, html("legend", {}, picks), ...rows);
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

  /** @param {import("./camera.js").Target} target */
  pick({ kind, place }) {
    if (kind === "node" && this.rules.isPickedByEnds) return this.#pickEnd(place);
    if (kind !== this.rules.pickedKind || !this.rules.offered.includes(place)) return;
    if (!this.picks.delete(place)) this.picks.add(place);
    this.latest = [place];
    this.#turnTo(false);
  }

  /** @param {number} node */
  #pickEnd(node) {
    const first = this.firstEnd;
    this.firstEnd = first === null ? node : null;
    const joins = ({ ends }) => first !== node && ends.includes(first) && ends.includes(node);
    const place = this.parts.findIndex(joins);
    if (place >= 0) this.pick({ kind: "edge", place });
    else this.#turnTo(false);
  }

  show() {
    const { rules } = this;
    const { isShown, found } = this.player.optimum;
    const isComparing = this.isComparing && !isShown;
    const other = isShown ? found.items : isComparing && rules.solution;
    const bought = other ? this.#withEnds(rules.kind, other) : this.#boughtByPicks();
    const chosen = other ? bought[rules.pickedKind] : this.picks;
    const { unmet, sums } = this.#reckon(bought);
    const whose = isShown ? "Its" : isComparing ? "The algorithm's" : "Your";
    const goal = other || chosen.size ? "" : `${rules.goal} `;
    const cost = withRounding(this.board.rounded, `${goal}${whose} cost ${sums}. `);
    this.status.replaceChildren(...cost, ...this.#unmetInWords(unmet));
    this.outcome.replaceChildren(
      ...withRounding(this.board.rounded, isComparing ? this.#outcome() : ""),
    );
    this.compare.textContent = isComparing ? "Back to yours" : "Compare with the algorithm";
    this.boxes.forEach((box, at) => {
      box.checked = (isShown ? chosen : this.picks).has(this.listed[at]);
    });
    this.#draw(
      bought,
      unmet,
      other ? [...chosen] : this.latest,
      isComparing ? [...this.picks] : [],
    );
  }

  /** @param {"node" | "edge"} kind @param {Iterable<number>} items @returns {Bought} */
  #withEnds(kind, items) {
    const ends = [...items].flatMap((item) => this.board[`${kind}s`][item].ends);
    return { edge: new Set(kind === "edge" ? items : []), node: new Set(ends) };
  }

  /** Open sites bring the edges by which their clients come. @returns {Bought} */
  #boughtByPicks() {
    const { rules, board, picks } = this;
    const bought = this.#withEnds(rules.pickedKind, picks);
    for (const { ways } of rules.demands) {
      const way = ways.find((edge) => board.edges[edge].ends.some((end) => picks.has(end)));
      if (way !== undefined) bought.edge.add(way);
    }
    return bought;
  }

  /** @param {Bought} bought */
  #reckon(bought) {
    const { rules } = this;
    const piece = piecesOf(this.board, bought.edge);
    const isMet = ({ alreadyMet, toJoin, edges, nodes }) =>
      alreadyMet ||
      (toJoin && piece[toJoin[0]] === piece[toJoin[1]]) ||
      edges.some((edge) => bought.edge.has(edge)) ||
      nodes.some((node) => bought.node.has(node));
    const unmet = [...rules.demands.keys()].filter((demand) => !isMet(rules.demands[demand]));
    const parts = {
      edge: [...bought.edge].map((edge) => rules.edges[edge]),
      node: [...bought.node].map((node) => rules.nodes[node]),
      penalty: unmet.map((demand) => rules.demands[demand].penalty),
    };
    const cost = total(Object.values(parts).flat());
    const shown = (sum) => (sum === null ? "∞" : showFraction(sum, BigInt(rules.denominator)));
    const sums = Object.entries(rules.sums).map(
      ([part, noun]) => `${noun} ${shown(total(parts[part]))}`,
    );
    // Without penalties an unmet demand has no price, and the picks are just not finished.
    const isUnfinished = unmet.length > 0 && !rules.sums.penalty;
    const figure = isUnfinished
      ? `so far is ${shown(total([...parts.edge, ...parts.node]))}`
      : `is ${shown(cost)}`;
    return { unmet, cost, sums: [figure, sums.join(", ")].filter(Boolean).join(": ") };
  }

  /** @param {number[]} unmet @returns {(Node | string)[]} */
  #unmetInWords(unmet) {
    const { rules, board } = this;
    if (!unmet.length) return [rules.allMet];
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
   * @param {Bought} bought @param {number[]} unmet
   * @param {number[]} watched the items to keep in view @param {number[]} own the learner's, beside another's
   */
  #draw(bought, unmet, watched, own) {
    const { plain, spare, nodes, edges, demands } = this.board;
    const first = { node: 0, edge: nodes.length };
    const elementOf = (item) => first[this.rules.pickedKind] + item;
    const markLists = [...plain];
    const add = (element, marks) => {
      markLists[element] = [...markLists[element], ...marks];
    };
    const clients = new Set(demands.map(({ element }) => element));
    for (const edge of bought.edge) add(first.edge + edge, spare.picked.edge);
    for (const node of bought.node) if (!clients.has(node)) add(node, spare.picked.node);
    const open = unmet.map((at) => [demands[at].element, spare.unmet[demands[at].colour]]);
    const isArc = ([element]) => element >= nodes.length + edges.length;
    for (const marked of open) if (!isArc(marked)) add(...marked);
    const extras = open.filter(isArc).slice(0, MOST_MARKED).reverse();
    extras.push(...own.map((item) => [elementOf(item), spare.own]));
    if (this.firstEnd !== null) extras.push([this.firstEnd, spare.halo.node]);
    const [{ spots }] = this.board.layouts;
    const action = watched
      .flatMap((item) => [elementOf(item), ...this.parts[item].ends])
      .filter((element) => spots[element].length);
    const { overview } = this.player.optimum.isShown ? this.board.steps.at(-1) : {};
    const { stage, legend } = this.player;
    stage.setMarkLists(markLists);
    stage.show({ extras, action, named: [], overview });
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
    const { cost } = this.#reckon(this.#boughtByPicks());
    if (cost === null) return rules.outcomes.infinite;
    const [rival, atBound] = [BigInt(rules.cost), cost <= BigInt(rules.bound) ? "AtBound" : ""];
    const outcome = cost > rival ? "worse" : `${cost < rival ? "better" : "tied"}${atBound}`;
    return rules.outcomes[outcome].replace("{cost}", showFraction(cost, BigInt(rules.denominator)));
  }
}

/** @param {import("./values.js").Board} board @param {Set<number>} edges @returns {number[]} for each node, one of its piece */
function piecesOf(board, edges) {
  const leaders = [...board.nodes.keys()];
  const leader = (node) => {
    let at = node;
    while (leaders[at] !== at) [leaders[at], at] = [leaders[leaders[at]], leaders[at]];
    return at;
  };
  for (const edge of edges) {
    const [u, v] = board.edges[edge].ends.map(leader);
    leaders[u] = v;
  }
  return leaders.map(leader);
}

/** @param {(string | null)[]} terms null is infinite @returns {bigint | null} */
function total(terms) {
  return terms.includes(null) ? null : terms.reduce((sum, term) => sum + BigInt(term), 0n);
}
