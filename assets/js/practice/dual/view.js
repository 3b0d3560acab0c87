// @ts-check
// The task "Write the dual". cover/practice/dual/shapes.py describes the data that it gets.

import { button, enable, html } from "../../common/dom.js";
import { Figure } from "../../exhibits/figure.js";
import { reportMentions } from "../../workspace/mentions.js";
import { joinAnswer, splitAnswer } from "./answer.js";
import { GeneralStep } from "./general_step.js";
import { Primal } from "./primal.js";
import { RowsStep } from "./rows_step.js";

const WITHOUT_PYTHON =
  "This site was published without its editor, so it cannot typeset or mark your answer. The installed app can do both.";

export class DualView {
  /** The answer on screen. @type {string | null} */
  #answer = null;
  /** Python's response, while it is about that answer. @type {any} */
  #response = null;
  #themeName = "light";
  /** @type {RowsStep | GeneralStep} */
  #step;
  /** @type {{svg: string, figure: Figure} | null} */
  #drawn = null;
  #picture = html("div", { class: "cover-dual-picture" });
  /** @type {string | null} */
  #pointed = null;
  /** The places that the message is about. */
  #marked = "";

  /** @param {any} posed @param {(answer: string) => void} onAnswer */
  constructor(posed, onAnswer) {
    this.posed = posed;
    this.onAnswer = onAnswer;
    const onChange = () => this.#render();
    this.primal = new Primal(posed.primal, posed.notes);
    this.general = new GeneralStep(posed.generalSections, {
      onInput: () => this.#send(),
      onChange,
    });
    this.rows = new RowsStep(posed, {
      onInput: (event) => this.#type(event),
      onChange,
      onPassed: () => this.#open(this.general),
    });
    this.#step = this.rows;
    this.toRows = button("1. The rows", () => this.#open(this.rows));
    this.toGeneral = button("2. The general form", () => this.#open(this.general));
    this.element = html(
      "div",
      { class: "cover-dual cover-typeset", "data-testid": "dual" },
      html("div", { class: "cover-dual-given" }, this.#picture, this.primal.element),
      html(
        "section",
        { class: "cover-dual-answer" },
        html("header", {}, html("b", {}, "Your dual"), this.toRows, this.toGeneral),
        html("p", { class: "cover-without-python" }, WITHOUT_PYTHON),
        this.rows.element,
        this.general.element,
      ),
    );
    this.element.addEventListener("keydown", (event) => {
      event.stopPropagation(); // Streamlit has single-letter shortcuts of its own.
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.#step.press();
    });
    this.element.addEventListener("keyup", (event) => event.stopPropagation());
    reportMentions(this.element);
  }

  /** @param {import("../written_answer.js").Shown} shown */
  show({ answer, response, themeName }) {
    if (answer !== this.#answer) this.#load(answer);
    [this.#answer, this.#response, this.#themeName] = [answer, response, themeName];
    this.#render();
  }

  /** @param {string | null} place */
  point(place) {
    this.#pointed = place;
    this.#drawn?.figure.point(place ?? this.#marked);
    this.#picture.classList.toggle("shows-mistake", place === null);
    for (const name of this.element.querySelectorAll("[data-place]"))
      name.classList.toggle("is-pointed", name.getAttribute("data-place") === place);
  }

  destroy() {}

  /** @param {string} answer */
  #load(answer) {
    const { text, choices } = splitAnswer(answer, this.posed.generalPrefix);
    this.rows.load(text);
    this.general.load(choices);
    this.#step = this.rows;
  }

  /** @param {InputEvent} event */
  #type({ inputType }) {
    // A saved answer that is pasted brings its choices along.
    const { choices } = splitAnswer(this.rows.text, this.posed.generalPrefix);
    if (choices.size && inputType === "insertFromPaste") this.#load(this.rows.text);
    this.#send();
  }

  #send() {
    const answer = joinAnswer(this.rows.text, this.general.choices, this.posed.generalPrefix);
    if (answer !== this.#answer) [this.#answer, this.#response] = [answer, null];
    this.#render();
    this.onAnswer(answer);
  }

  /** @param {RowsStep | GeneralStep} step */
  #open(step) {
    if (step === this.general && !this.rows.isPassed) return;
    this.#step = step;
    this.#render();
    (step === this.general ? step : this.rows.box.field).focus();
  }

  #render() {
    const aboutRows = this.rows.show(this.#response);
    const aboutGeneral = this.general.show(this.#response?.general ?? null);
    if (!this.rows.isPassed) this.#step = this.rows;
    const isAtRows = this.#step === this.rows;
    [this.rows.element.hidden, this.general.element.hidden] = [!isAtRows, isAtRows];
    this.toRows.ariaCurrent = isAtRows ? "step" : null;
    this.toGeneral.ariaCurrent = isAtRows ? null : "step";
    enable(this.toGeneral, this.rows.isPassed);
    const { places = [], refutation } = isAtRows ? aboutRows : aboutGeneral;
    this.#marked = places.join(" ");
    this.primal.showPrices(refutation?.prices ?? []);
    this.#draw(refutation?.figure ?? this.posed.figure);
    this.point(this.#pointed);
    this.element.dataset.settled = String(Boolean(this.#response));
  }

  /** @param {import("../../exhibits/figure.js").FigureData} data */
  #draw(data) {
    const svg = data.svgs[this.#themeName];
    if (svg === this.#drawn?.svg) return;
    const figure = new Figure(data, this.#themeName);
    if (!this.#drawn) this.element.style.setProperty("--picture-height", `${figure.height}px`);
    this.#drawn = { svg, figure };
    this.#picture.replaceChildren(figure.element);
  }
}
