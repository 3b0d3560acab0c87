// Pointing at the picture, a row of the close-up or a dual value lights up the others.

import { html, unbroken } from "../common/dom.js";
import { placeTip } from "../common/glossary.js";
import { NO_SHOT } from "./stage.js";

/** @typedef {import("./camera.js").Target} Target */

const MOST_LINES = 5;

/**
 * The attributes of an element that stands for a place in the tree.
 * @param {Target["kind"]} kind @param {number} place @param {string[]} others that light it up too
 */
export function pointable(kind, place, others = []) {
  return { "data-places": [kind + place, ...others].join(" ") };
}

/** Those of an element that names a demand, and shows its colour. @param {import("./values.js").Board} board @param {number} demand */
export function demandSwatch({ demands }, demand) {
  const { colour } = demands[demand];
  const style = `--colour: var(--cover-${colour})`;
  return {
    ...pointable("demand", demand),
    ...(colour !== "paid" && { class: "cover-swatched", style }),
  };
}

/** @param {string | null | undefined} name such as "edge3" @returns {Target | null} */
export function targetNamed(name) {
  const found = name?.match(/([a-z]+)(\d+)/);
  return found ? { kind: found[1], place: Number(found[2]) } : null;
}

export class Pointing {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    const { stage, root } = player;
    Object.assign(this, { player, board: player.board, values: player.values, target: null });
    this.tip = html("div", { class: "cover-tip cover-constraint", hidden: "" });
    root.append(this.tip);
    const look = (event) => {
      const { left, top } = stage.surface.getBoundingClientRect();
      const point = { x: event.clientX - left, y: event.clientY - top };
      const isDragging = event.type === "pointermove" && event.buttons;
      this.point(isDragging ? null : stage.targetAt(point), [event.clientX, event.clientY]);
      stage.surface.classList.toggle("is-on-number", Boolean(player.whatIf?.numberAt(point)));
    };
    stage.surface.addEventListener("pointermove", look);
    stage.surface.addEventListener("pointerdown", look);
    stage.surface.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType !== "touch") this.point(null);
    });
    root.addEventListener("pointerover", ({ target }) => {
      const own = targetNamed(target.closest("[data-places]")?.dataset.places);
      if (own) this.point(own);
    });
    root.addEventListener("pointerout", ({ target }) => {
      if (target.closest("[data-places]")) this.point(null);
    });
  }

  /** @param {{x: number, y: number}} point on the stage */
  click(point) {
    const { player } = this;
    const [target, number] = [player.stage.targetAt(point), player.whatIf?.numberAt(point)];
    // The form takes the focus after the click has moved it.
    if (number) setTimeout(() => player.whatIf.ask(number, point));
    else if (target) player.pick(target);
  }

  /** @param {Target | null} target @param {[number, number]} [at] where to show its constraint */
  point(target, at) {
    const isNews = target?.kind !== this.target?.kind || target?.place !== this.target?.place;
    Object.assign(this, { target, at });
    if (isNews) {
      this.player.stage.point(target ? this.shotOf(target) : NO_SHOT);
      this.#lightUp();
    }
    this.#showConstraint();
  }

  /** After a step. The row that was pointed at may stand for another place now. */
  refresh() {
    if (!this.target) return;
    if (!this.at) this.point(null);
    this.#lightUp();
    this.#showConstraint();
  }

  /** @param {Target} target @returns {import("./stage.js").Shot} */
  shotOf({ kind, place }) {
    const { spare, nodes } = this.board;
    const { ends, colour, element, rim } = this.board[`${kind}s`][place];
    const halo = (at) => [at, spare.halo[at < nodes.length ? "node" : "edge"]];
    if (rim) return { extras: (rim.length ? rim : ends).map(halo), named: [] };
    const own = place + (kind === "edge" ? nodes.length : 0);
    const extra = kind === "demand" ? [element, spare.pointed[colour]] : halo(own);
    return { extras: [extra], named: ends };
  }

  #lightUp() {
    const key = this.target && this.target.kind + this.target.place;
    for (const item of this.player.side.element.querySelectorAll("[data-places]")) {
      item.classList.toggle("is-lit", item.dataset.places.split(" ").includes(key));
    }
  }

  #showConstraint() {
    this.tip.hidden = true;
    const { isOutsideRun, whatIf } = this.player;
    if (!this.target || !this.at || isOutsideRun || whatIf?.form.hidden === false) return;
    const lines = this.#constraints(this.target).filter(Boolean);
    if (!lines.length) return;
    this.tip.replaceChildren(...lines.map((line) => html("div", {}, ...unbroken(line))));
    placeTip(this.tip, this.player.root, this.at[0] + 14, this.at[1] - 8);
  }

  /** @param {Target} target @returns {string[]} */
  #constraints({ kind, place }) {
    const { values, board } = this;
    const { name, number, ends, tip, cell } = board[`${kind}s`][place];
    if (tip) return [`${tip[0]} ${tip[1].replace("{width}", values.text(cell, place))}`, tip[2]];
    const terms = values
      .paidAt(kind, place)
      .map(({ demand, text }) => `${text} (${board.demands[demand].name})`);
    const total = values.text(`${kind} paid`, place);
    const shares =
      terms.length && terms.length <= MOST_LINES ? `${terms.join(" + ")} = ${total}` : total;
    const lent = values.text("edge lent", place);
    const own = number && this.#filled(kind, { name, shares, weight: number, lent });
    const isHere = ({ element, edges }) =>
      kind === "node" ? element === place : edges.includes(place);
    const passing = [...board.demands.keys()].filter((at) => isHere(board.demands[at]));
    const isIdle = (demand) => values.text("xi", demand) === "0";
    passing.sort((a, b) => isIdle(a) - isIdle(b));
    const demands = passing.slice(0, MOST_LINES).map((demand) => {
      const [upper, lower] = ends.map((node) => values.text("mu", node, demand));
      const { name, number } = board.demands[demand];
      const [xi, nu] = [values.text("xi", demand), values.text("nu", place, demand)];
      return this.#filled("demand", { demand: name, penalty: number, xi, nu, upper, lower });
    });
    return [own, ...demands];
  }

  /** @param {string} template @param {Record<string, string>} words */
  #filled(template, words) {
    const { constraints } = this.board.chapters[this.board.steps[this.values.step].chapter];
    return constraints[template].replace(/\{(\w+)\}/g, (_, key) => words[key]);
  }
}
