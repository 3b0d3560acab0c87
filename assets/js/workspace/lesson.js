// A lesson's words, with the way through the course.

import { button, html } from "../common/dom.js";
import { Glossary } from "../common/glossary.js";
import { built } from "./markup.js";
import { reportMentions } from "./mentions.js";
import { workspace } from "./workspace.js";

// As in cover/backend/learning.py.
const MAP = "0";

export class Lesson {
  /** @param {Record<string, string>} glossary */
  constructor(glossary) {
    this.element = html("div", { class: "cover cover-lesson" });
    this.glossary = new Glossary(glossary, this.element);
    const onchange = () => turnTo(this.chooser.value);
    this.chooser = html("select", { "aria-label": "Lesson", onchange });
    this.progress = html("progress", { "aria-label": "Lessons finished" });
    this.finished = html("small");
    this.previous = button("Previous", () => this.#turn(-1));
    this.counter = html("small");
    this.next = button("Next", () => this.#turn(1), { class: "cover-primary" });
    this.text = html("div", { class: "cover-prose", "data-testid": "lesson-text" });
    reportMentions(this.text);
    this.turner = html("div", { class: "cover-turner" }, this.previous, this.counter, this.next);
    this.element.append(
      this.chooser,
      html("div", {}, this.finished, this.progress),
      this.turner,
      this.text,
    );
  }

  /** @param {Record<string, any>} page as cover/backend/learning.py makes it */
  show(page) {
    const { parts, lesson, title, paragraphs, markup } = page;
    const { finished } = workspace.course;
    const lessons = parts.flatMap((part) => part.lessons);
    const done = lessons.filter(([name]) => finished.has(name));
    if (String([lessons, done]) !== this.listed) this.#list(parts, finished);
    this.chooser.value = lesson;
    Object.assign(this.progress, { max: lessons.length, value: done.length });
    this.finished.textContent = `${done.length} of ${lessons.length} lessons finished`;
    const [, , pages = []] = lessons.find(([name]) => name === lesson) ?? [];
    const number = pages.indexOf(page.page) + 1;
    this.turner.hidden = !number;
    this.counter.textContent = `Page ${number} of ${pages.length}`;
    this.next.textContent = number < pages.length ? "Next" : "Finish";
    const written = JSON.stringify([title, paragraphs, markup]);
    if (written !== this.written) this.#write(page);
    Object.assign(this, { page, written, listed: String([lessons, done]) });
  }

  /** @param {Record<string, any>} page */
  #write({ lesson, title, paragraphs, markup, isBesidePanels }) {
    const seen = new Set();
    const context = { words: (text) => this.glossary.marked(text, seen), lesson, turnTo };
    const blocks = [...paragraphs.map((text) => ["p", {}, [text]]), ...markup];
    this.text.replaceChildren(html("h2", {}, title), ...built(blocks, context));
    this.text.scrollTop = 0;
    // A long text scrolls by itself, and so must be within the keyboard's reach.
    this.text.tabIndex = markup.length ? 0 : -1;
    this.element.classList.toggle("is-typeset", markup.length > 0);
    this.element.classList.toggle("is-beside-panels", isBesidePanels);
  }

  /** @param {Record<string, any>[]} parts @param {Set<string>} finished */
  #list(parts, finished) {
    const option = ([value, title]) =>
      html("option", { value }, title + (finished.has(value) ? " ✓" : ""));
    this.chooser.replaceChildren(
      html("option", { value: MAP }, "Map of the course"),
      ...parts.map(({ title, lessons }) =>
        html("optgroup", { label: title }, ...lessons.map(option)),
      ),
    );
  }

  /** Past either end of a part lies the map. @param {1 | -1} direction */
  #turn(direction) {
    const { parts, lesson, page } = this.page;
    const { lessons } = parts.find((part) => part.lessons.some(([name]) => name === lesson));
    const places = lessons.flatMap(([name, , pages]) => pages.map((each) => [name, each]));
    const at = places.findIndex(([name, each]) => name === lesson && each === page);
    const target = places[at + direction] ?? [MAP];
    if (direction > 0 && target[0] !== lesson)
      workspace.change(() => workspace.course.finish(lesson));
    turnTo(...target);
  }
}

/** @param {string} lesson @param {string} page */
export function turnTo(lesson, page = "") {
  workspace.visit(() => {
    workspace.course.restore({ lesson, page });
    workspace.page = "Learn";
  });
}
