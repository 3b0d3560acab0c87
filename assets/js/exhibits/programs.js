// A tree beside its LP and its dual. Python has listed every allowed choice of prices.

import { html } from "../common/dom.js";
import { NO_SHOT, Stage } from "../player/stage.js";

export class Programs {
  /** @param {Record<string, any>} data from cover/render/lessons/programs.py */
  constructor(data) {
    this.data = data;
    this.prices = data.prices.map(() => 0);
    this.stage = new Stage(data.board, null, () => {});
    this.total = html("b");
    this.rooms = data.dual.rows.map(() => html("small"));
    this.sliders = data.prices.map(([name, colour], at) =>
      html("input", {
        ...{ type: "range", min: 0, max: data.most, value: 0, "aria-label": name },
        style: `color: var(--cover-${colour})`,
        oninput: () => this.#drag(at),
      }),
    );
    this.values = data.prices.map(() => html("b"));
    const sliders = this.sliders.map((slider, at) =>
      html("label", { "data-place": `demand${at}` }, this.values[at], slider),
    );
    this.sentence = html("p", { class: "cover-narration", role: "status" });
    this.element = html(
      "div",
      { class: "cover-player cover-programs" },
      html("div", { class: "cover-picture" }, this.stage.element),
      html(
        "div",
        { class: "cover-rows" },
        program("The LP: buy fractions x of the edges", "minimise", data.primal),
        program("Its dual: set prices ξ", "maximise", data.dual, this.total, this.rooms),
        html("section", { class: "cover-sliders" }, ...sliders),
      ),
      this.sentence,
    );
    this.#link();
    this.#show(null);
  }

  /** A price goes as far towards the slider as the rows let it. @param {number} at */
  #drag(at) {
    const wanted = this.sliders[at].valueAsNumber;
    this.prices[at] = wanted;
    while (!this.#state()) this.prices[at]--;
    this.sliders[at].value = this.prices[at];
    this.#show(this.#state().stops[at]);
  }

  #state() {
    return this.data.states[this.prices.join()];
  }

  /** @param {[string[], string] | null} stop the rows that stop the price, and that in words */
  #show(stop) {
    const { markLists, total, rooms, sentence } = this.#state();
    this.stage.setMarkLists(markLists);
    this.total.textContent = total;
    this.sentence.textContent = stop?.[1] ?? sentence;
    this.rooms.forEach((cell, at) => {
      cell.textContent = rooms[at];
      cell.parentNode.classList.toggle("is-stopping", Boolean(stop?.[0].includes(`edge${at}`)));
    });
    this.values.forEach((cell, at) => {
      cell.textContent = `${this.data.prices[at][0]} = ${this.prices[at]}`;
    });
  }

  #link() {
    const { element, stage } = this;
    for (const type of ["pointerover", "focusin"]) {
      element.addEventListener(type, ({ target }) =>
        this.point(target.closest("[data-place]")?.dataset.place),
      );
    }
    stage.surface.addEventListener("pointermove", ({ offsetX: x, offsetY: y }) => {
      const target = stage.targetAt({ x, y });
      this.point(target && target.kind + target.place);
    });
  }

  /** @param {string | null | undefined} place */
  point(place) {
    this.stage.point({ ...NO_SHOT, extras: this.data.pointed[place] ?? [] });
    for (const part of this.element.querySelectorAll("[data-place]")) {
      part.classList.toggle("is-pointed", part.dataset.place === place);
    }
  }
}

/**
 * @param {string} title @param {string} aim @param {Record<string, any>} written
 * @param {HTMLElement} [total] @param {HTMLElement[]} notes one for each row
 */
function program(title, aim, { objective, rows }, total, notes = []) {
  const sum = (terms) => {
    const parts = terms.flatMap(([text, place]) => [
      " + ",
      html("span", { "data-place": place }, text),
    ]);
    return parts.length ? parts.slice(1) : ["0"];
  };
  const row = ([place, name, terms, bound], at) =>
    html(
      "li",
      { "data-place": place },
      html("small", {}, name),
      html("span", {}, ...sum(terms), ` ${bound}`),
      notes[at],
    );
  const goal = html("li", {}, html("small", {}, aim), html("span", {}, ...sum(objective)), total);
  return html("section", {}, html("b", {}, title), html("ul", {}, goal, ...rows.map(row)));
}
