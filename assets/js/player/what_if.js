// "What if?": click a number, type another, and the host runs the algorithm again.

import { button, form, html } from "../common/dom.js";
import { numeral, numeralAdvice } from "../common/exact.js";
import { seenFrom } from "./framing.js";

/**
 * @typedef {object} Trial
 * @property {string} changes as cover/model/what_if.py reads them
 * @property {Record<string, any> | null} outcome the changes in words and both runs' figures, or a fault
 * @property {(changes: string, stage?: number) => void} onChange also told the layout's number, if there are several
 * @property {() => void} onKeep
 */

const MOST_OFFERED = 300;

export class WhatIf {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    Object.assign(this, { player, trial: player.host.trial });
    this.button = button("What if?", () => this.ask(), {
      class: "cover-what-if-button",
      title: "Try another weight or penalty, or click one in the picture",
    });
    const onchange = () => this.#offerPresent();
    this.choice = html("select", { "aria-label": "What to change", onchange });
    this.input = html("input", {
      type: "text",
      size: 5,
      "aria-label": "New value",
      autocomplete: "off",
    });
    this.complaint = html("span", { role: "alert", class: "cover-wrong" });
    this.form = form(
      () => this.#submit(),
      { class: "cover-what-if cover-row", hidden: "" },
      ...["What if", this.choice, "is", this.input],
      html("button", { class: "cover-primary" }, "Run"),
      this.complaint,
    );
    this.form.addEventListener("keydown", (event) => {
      event.stopPropagation();
      if (event.key === "Escape") player.root.focus();
    });
    this.form.addEventListener("focusout", ({ relatedTarget }) => {
      this.form.hidden = !this.form.contains(relatedTarget);
    });
    // Some browsers do not focus a button that is clicked, and the form would close under the pointer.
    this.form.addEventListener(
      "mousedown",
      (event) => event.target.matches("button") && event.preventDefault(),
    );
    this.bar = this.trial.outcome && this.#bar(this.trial.outcome);
  }

  /** @param {{x: number, y: number}} point on the stage @returns {string | null} the number there, as in a change */
  numberAt(point) {
    const { stage, board, mode, isOutsideRun } = this.player;
    if (mode !== "watch" || isOutsideRun) return null;
    const found = stage.numberAt(point);
    if (found) {
      const isPenalty = found.text.startsWith("π");
      return this.#numbersOf(found.element).at(isPenalty ? -1 : 0);
    }
    // What weighs nothing has no number to click.
    const { kind, place } = stage.targetAt(point) ?? {};
    return kind && board[`${kind}s`][place].number === "0" ? kind[0] + place : null;
  }

  /** @param {string} [number] @param {{x: number, y: number}} point on the stage */
  ask(number, point = { x: 0, y: -16 }) {
    const { stage, board } = this.player;
    this.player.pause();
    const inView = stage.picture.within(seenFrom(stage.camera.view, stage.screen));
    const demands = board.steps[this.player.step].demands.map((demand) => `p${demand}`);
    const offered = [
      ...inView.slice(0, MOST_OFFERED).flatMap((at) => this.#numbersOf(at)),
      ...demands,
    ];
    const options = [...new Set([...offered, number ?? offered[0]])].filter(Boolean);
    if (!options.length) return;
    this.choice.replaceChildren(
      ...options.map((value) => html("option", { value }, this.#describe(value))),
    );
    this.choice.value = number ?? options[0];
    this.form.hidden = false;
    const { offsetWidth: width, offsetHeight: height } = this.form;
    const left = Math.max(4, Math.min(point.x - width / 2, stage.screen.width - width - 4));
    const top = point.y + 20 + height < stage.screen.height ? point.y + 20 : point.y - 20 - height;
    this.form.style = `left: ${left}px; top: ${stage.element.offsetTop + top}px`;
    this.player.pointing.point(null);
    this.#offerPresent();
    this.input.focus({ preventScroll: true });
  }

  /** @param {number} element @returns {string[]} its weight, then its penalty */
  #numbersOf(element) {
    const { firstEdge, firstPath, demandAt } = this.player.stage.picture;
    const weight = element < firstEdge ? `n${element}` : `e${element - firstEdge}`;
    return [
      element < firstPath && this.#item(weight).number && weight,
      demandAt.has(element) && `p${demandAt.get(element)}`,
    ].filter(Boolean);
  }

  /** @param {string} number */
  #item(number) {
    return this.player.board[{ n: "nodes", e: "edges", p: "demands" }[number[0]]][number.slice(1)];
  }

  /** @param {string} number */
  #describe(number) {
    const words = { n: "the weight of node", e: "the weight of edge", p: "the penalty of" };
    return `${words[number[0]]} ${this.#item(number).name}`;
  }

  #offerPresent() {
    this.input.value = this.#item(this.choice.value).number;
    this.input.setSelectionRange(0, this.input.value.length);
    this.complaint.textContent = "";
  }

  #submit() {
    const [number, value] = [this.choice.value, numeral(this.input.value)];
    if (!value) {
      this.complaint.textContent = numeralAdvice(this.input.value);
      return;
    }
    const { changes, outcome } = this.trial;
    const others = (outcome?.fault ? "" : changes)
      .split(",")
      .filter((change) => change && !change.startsWith(`${number}:`));
    if (value !== numeral(this.#item(number).number))
      this.#try([...others, `${number}:${value}`].join());
    this.player.root.focus({ preventScroll: true });
  }

  /** @param {string} changes */
  #try(changes) {
    this.trial.onChange(changes, this.player.stage.picture.layout.number);
  }

  /** @param {Record<string, any>} outcome */
  #bar({ question, figures = [], fault }) {
    const pairs = figures.map(([name, before, after]) =>
      html("span", {}, `${name} `, html("s", {}, before), " → ", html("b", {}, after)),
    );
    return html(
      "div",
      { class: "cover-trial", role: "status", "data-testid": "what-if" },
      html("p", { class: fault && "cover-wrong", title: question }, fault ?? question),
      ...pairs,
      button("Back to the original", () => this.#try("")),
      !fault && button("Keep", this.trial.onKeep, { title: "As a graph of its own, in My graphs" }),
    );
  }
}
