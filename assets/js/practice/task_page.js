// @ts-check
// One task: its goal, its words, the place where it is answered, and the ways to hand the answer in.

import { button, html } from "../common/dom.js";
import { taskLink } from "../workspace/markup.js";
import { workspace } from "../workspace/workspace.js";
import { Brief } from "./brief.js";
import { Challenge } from "./challenge.js";

/** @typedef {Record<string, any>} Task as `_posed` in cover/backend/practising.py makes it */

export class TaskPage {
  /** @param {Task} task */
  constructor(task) {
    this.brief = new Brief(task);
    this.body = new Challenge(task.posed, this.brief);
    this.solved = html("b", { class: "cover-solved", "data-testid": "solved" }, "✓ Solved");
    const { practice } = workspace;
    this.foreign = html(
      "p",
      { class: "cover-notice is-remark", "data-testid": "foreign" },
      html("span", {}, "This is not the answer that you were working on."),
      button("Back to my answer", () => workspace.go("Practice", { task: task.name })),
      button("Make it my answer", () => workspace.change(() => practice.claim())),
    );
    const links = html(
      "p",
      { class: "cover-task-links" },
      html("a", taskLink(""), "All tasks"),
      task.next && html("a", taskLink(task.next), "Next task"),
    );
    const heading = html("div", {}, html("h2", {}, task.title), this.solved, links);
    const goal = html("p", { "data-testid": "goal" }, task.goal);
    this.element = html(
      "div",
      { class: "cover-task" },
      html("header", {}, html("div", {}, heading, goal), this.body.gauge),
      this.foreign,
      this.body.element,
    );
  }

  /**
   * @param {Record<string, any> | null} response if it is up to date
   * @param {import("../common/theme.js").Theme} theme
   */
  show(response, theme) {
    const { practice } = workspace;
    if (response?.isSolved && practice.isOwn) practice.record({ isSolved: true });
    this.solved.hidden = !practice.progressOf(practice.task).isSolved;
    this.foreign.hidden = practice.isOwn;
    this.brief.show();
    this.body.show(response, theme);
  }

  destroy() {
    this.body.destroy();
  }
}
