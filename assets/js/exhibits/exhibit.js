// What a lesson's page shows in place of a run. cover/backend/exhibits.py makes the data.

import { html, unbroken } from "../common/dom.js";
import { turnTo } from "../workspace/lesson.js";
import { built } from "../workspace/markup.js";
import { workspace } from "../workspace/workspace.js";
import { WrittenAnswer } from "../practice/written_answer.js";
import { courseMap } from "./course_map.js";
import { Figure } from "./figure.js";

export class Exhibit {
  element = html("div", { class: "cover cover-exhibit", "data-testid": "exhibit" });
  #identity = "";
  #written = null;
  #figures = [];

  /** @param {Record<string, any>} data @param {string} theme */
  show(data, theme) {
    const { identity, written, pictures = [], themes } = data;
    const wanted = written ? identity : String([identity, theme, ...workspace.course.finished]);
    if (wanted !== this.#identity) {
      this.destroy();
      this.#identity = wanted;
      this.#figures = pictures.map((picture) => new Figure(picture, theme));
      this.#written = written && new WrittenAnswer(written);
      const parts = written ? [this.#written.element] : still(data, this.#figures);
      this.element.replaceChildren(...parts);
    }
    // The last page's question must not take an answer while the next page is on its way.
    const { lesson, page } = workspace.course;
    this.element.inert = Boolean(written) && identity !== `${lesson} ${page}`;
    if (!this.element.inert) this.#written?.show(written, themes, theme);
  }

  /** @param {string | null} place */
  point(place) {
    for (const figure of this.#figures) figure.point(place);
  }

  destroy() {
    this.#written?.destroy();
  }
}

/** @param {Record<string, any>} data @param {Figure[]} figures */
function still({ parts, tables = [], caption }, figures) {
  if (parts) return [courseMap(parts, workspace.course.finished)];
  const pictures = [
    html("div", { class: "cover-figures" }, ...figures.map(({ element }) => element)),
    html("p", { class: "cover-muted" }, caption),
  ];
  return [...(figures.length ? pictures : []), ...tables.map(table)];
}

/** @param {[string, any[][]]} given its title and rows, whose cells are text or markup */
function table([title, rows]) {
  const context = { words: unbroken, lesson: workspace.course.lesson, turnTo };
  const cell = (parts) => html("td", {}, ...built(Array.isArray(parts) ? parts : [parts], context));
  const row = (cells) => html("tr", {}, ...cells.map(cell));
  const classes = `cover-written${Array.isArray(rows[0]?.[0]) ? " has-markup" : ""}`;
  return html("table", { class: classes }, html("caption", {}, title), ...rows.map(row));
}
