// What a lesson's page shows in place of a run. cover/backend/learning.py makes the data.

import { html, svgImage } from "../common/dom.js";
import { Programs } from "./programs.js";

export class Exhibit {
  element = html("div", { class: "cover cover-exhibit", "data-testid": "exhibit" });
  #identity = "";
  #programs = null;

  /** @param {Record<string, any>} data @param {string} theme */
  show({ identity, programs, pictures, caption, themes }, theme) {
    const wanted = programs ? identity : `${identity} ${theme}`;
    if (wanted !== this.#identity) {
      this.destroy();
      this.#identity = wanted;
      this.#programs = programs && new Programs(programs);
      const parts = programs ? [this.#programs.element] : figures(pictures, caption, theme);
      this.element.replaceChildren(...parts);
    }
    this.#programs?.stage.setTheme(themes[theme]);
  }

  destroy() {
    this.#programs?.stage.destroy();
  }
}

/** @param {Record<string, any>[]} pictures @param {string | undefined} caption @param {string} theme */
function figures(pictures, caption, theme) {
  const figure = ({ title, svgs }) =>
    html("figure", {}, html("figcaption", {}, title), svgImage(svgs[theme], { alt: title }));
  return [
    html("div", { class: "cover-figures" }, ...pictures.map(figure)),
    html(
      "p",
      { class: "cover-muted" },
      caption ?? "A label reads x × weight, or just x for a weight of 0.",
    ),
  ];
}
