// A lesson's words, with the way through the course.

import { button, enable, html } from "../common/dom.js";
import { Glossary } from "../common/glossary.js";
import { workspace } from "./workspace.js";

export class Lesson {
  /** @param {Record<string, string>} glossary */
  constructor(glossary) {
    this.element = html("div", { class: "cover cover-lesson" });
    this.glossary = new Glossary(glossary, this.element);
    const onchange = () => turnTo(this.chooser.value, 1);
    this.chooser = html("select", { "aria-label": "Lesson", onchange });
    this.progress = html("progress", { "aria-label": "Lessons finished" });
    this.finished = html("small");
    this.previous = button("Previous", () => this.#turn(-1));
    this.counter = html("small");
    this.next = button("Next", () => this.#turn(1), { class: "cover-primary" });
    this.text = html("div", { class: "cover-prose", "data-testid": "lesson-text" });
    this.element.append(
      this.chooser,
      html("div", {}, this.finished, this.progress),
      html("div", { class: "cover-turner" }, this.previous, this.counter, this.next),
      this.text,
    );
  }

  /** @param {Record<string, any>} page as cover/ui/learn.py sends it */
  show(page) {
    const { lessons, lesson, number, title, paragraphs } = page;
    const { finished } = workspace.course;
    const names = lessons.map(
      ([name, title], at) => `${at + 1}. ${title}${finished.has(name) ? " ✓" : ""}`,
    );
    if (String(names) !== this.names) {
      this.chooser.replaceChildren(
        ...lessons.map(([value], at) => html("option", { value }, names[at])),
      );
    }
    const done = lessons.filter(([name]) => finished.has(name)).length;
    const at = lessons.findIndex(([name]) => name === lesson);
    const count = lessons[at][2];
    this.chooser.value = lesson;
    Object.assign(this.progress, { max: lessons.length, value: done });
    this.finished.textContent = `${done} of ${lessons.length} lessons finished`;
    this.counter.textContent = `Page ${number} of ${count}`;
    this.next.textContent = number < count ? "Next" : "Finish";
    enable(this.previous, at > 0 || number > 1);
    if (String([title, paragraphs]) !== String([this.page?.title, this.page?.paragraphs])) {
      const seen = new Set();
      this.text.replaceChildren(
        html("h2", {}, title),
        ...paragraphs.map((text) => html("p", {}, ...this.glossary.marked(text, seen))),
      );
    }
    Object.assign(this, { page, at, names: String(names) });
  }

  /** @param {1 | -1} direction */
  #turn(direction) {
    const { lessons, lesson, number } = this.page;
    const [name, , count] = lessons[this.at + direction] ?? [];
    const target = number + direction;
    if (target >= 1 && target <= lessons[this.at][2]) {
      turnTo(lesson, target);
      return;
    }
    if (direction > 0) workspace.change(() => workspace.course.finish(lesson));
    if (name) turnTo(name, direction > 0 ? 1 : count);
  }
}

/** @param {string} lesson @param {number} page */
function turnTo(lesson, page) {
  workspace.visit(() => workspace.course.restore({ lesson, page: String(page) }));
}
