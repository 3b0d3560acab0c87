// Predict mode. The questions, answers and explanations come from each algorithm's story.

import { button, form, html } from "../common/dom.js";
import { parseFraction } from "../common/exact.js";
import { demandSwatch } from "./pointing.js";
import { withRounding } from "./rounding.js";

/** @typedef {Record<string, any>} Question */

const SEEN = "It does not score, as you had looked ahead. ";

export class Quiz {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    /** @type {Map<Question, "right" | "wrong" | "skipped" | "seen">} */
    this.outcomes = new Map();
    /** @type {Question | null} the question that is waiting for an answer */
    this.open = null;
    this.element = html("div", { class: "cover-quiz", "data-testid": "quiz", hidden: "" });
  }

  /** The furthest step that has been on screen. What comes before it no longer scores. */
  furthest = 0;

  restart() {
    this.outcomes.clear();
    this.furthest = 0;
  }

  close() {
    const hadFocus = this.element.contains(document.activeElement);
    this.open = null;
    this.furthest = Math.max(this.furthest, this.player.step);
    this.element.hidden = true;
    if (hadFocus) this.player.root.focus();
  }

  /** @param {Record<string, any>} step the step to come @returns {boolean} whether it must wait */
  ask(step) {
    const question = step.questions.find((question) => !this.outcomes.has(question));
    if (!question) return false;
    if (question === this.open) return true;
    this.open = question;
    const answers = question.number
      ? [this.#numberForm()]
      : question.options.map((option) => this.#button(option));
    const skip = button("Show me", () => this.reveal(), { class: "cover-quiet" });
    const prompt = html(
      "p",
      { id: "cover-prompt" },
      ...this.player.glossary.marked(question.prompt),
    );
    this.#show(
      prompt,
      html(
        "div",
        { class: "cover-row", role: "group", "aria-labelledby": "cover-prompt" },
        ...answers,
        skip,
      ),
    );
    this.player.showQuestion(question.shot, question.hasCloseUp ? step.asking : null);
    return true;
  }

  /** @returns {boolean} whether there was a question to give up on */
  reveal() {
    const wasOpen = Boolean(this.open);
    if (wasOpen) this.#settle("skipped", "");
    return wasOpen;
  }

  /** @param {import("./camera.js").Target} target */
  pick({ kind, place }) {
    const options = this.open?.options ?? [];
    const option = options.find((option) => option[kind] === place);
    if (option) this.#choose(option);
    else if (options.some((option) => kind in option))
      this.#remark(`That ${kind} takes no part in this rise.`);
  }

  /** @param {number} step @returns {string} an invitation at the start, and the score at the end */
  hintAt(step) {
    if (step === 0) return "Step forward: before each key step you will be asked what happens.";
    if (step < this.player.last) return "";
    const right = [...this.outcomes.values()].filter((outcome) => outcome === "right").length;
    const total = this.player.board.steps.reduce((sum, { questions }) => sum + questions.length, 0);
    const unanswered = total - this.outcomes.size;
    return `Your score: ${right} of ${total}${unanswered ? `, with ${unanswered} not reached` : ""}.`;
  }

  /** @param {Record<string, any>} option */
  #button(option) {
    const { board, stage } = this.player;
    const onpointerenter = () =>
      stage.show({ ...stage.shot, action: board.demands[option.demand].ends });
    const about = "demand" in option && { ...demandSwatch(board, option.demand), onpointerenter };
    return button(option.text, () => this.#choose(option), { ...about });
  }

  #numberForm() {
    const input = html("input", {
      type: "text",
      size: 9,
      "aria-label": "Your answer",
      placeholder: "a number",
      autocomplete: "off",
    });
    const check = () => {
      const typed = parseFraction(input.value);
      if (!typed) return this.#remark("Type a number: a whole one, a decimal or a fraction.");
      const [top, bottom] = this.open.number.map(BigInt);
      const excess = typed[0] * bottom - top * typed[1];
      // The picture shows such numbers to two places, so an answer worked from it may be a little off.
      const isNear = this.open.isRounded && (100n * excess) ** 2n <= (typed[1] * bottom) ** 2n;
      if (!excess || isNear) return this.#settle("right", "");
      return this.#settle("wrong", excess > 0 ? this.open.too_high : this.open.too_low);
    };
    return form(
      check,
      { class: "cover-row" },
      input,
      html("button", { class: "cover-primary" }, "Check"),
    );
  }

  /** @param {{right: boolean, why_not: string}} option */
  #choose(option) {
    this.#settle(option.right ? "right" : "wrong", option.right ? "" : option.why_not);
  }

  /** @param {string} text */
  #remark(text) {
    this.element.querySelector("[role=alert]")?.remove();
    this.element.lastChild.append(html("span", { role: "alert", class: "cover-wrong" }, text));
  }

  /** @param {"right" | "wrong" | "skipped"} outcome @param {string} reason */
  #settle(outcome, reason) {
    const { explanation } = this.open;
    const isSeen = this.player.step < this.furthest;
    this.outcomes.set(this.open, isSeen ? "seen" : outcome);
    this.open = null;
    const verdict = { right: "✓ Right.", wrong: "✕ Not quite.", skipped: "The answer:" }[outcome];
    const lead = html("b", { class: `cover-${outcome}`, "data-outcome": outcome }, verdict);
    const onward = button("Continue", () => this.player.forward(), { class: "cover-primary" });
    const words = ` ${reason} ${explanation} ${isSeen ? SEEN : ""}`;
    this.#show(html("p", {}, lead, ...withRounding(this.player.board.rounded, words), onward));
  }

  /** @param {HTMLElement[]} parts */
  #show(...parts) {
    this.element.replaceChildren(...parts);
    this.element.hidden = false;
    this.element.querySelector("input, button").focus({ preventScroll: true });
  }
}
