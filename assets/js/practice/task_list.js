// @ts-check
// The tasks, by the parts of the course.

import { html } from "../common/dom.js";
import { taskLink } from "../workspace/markup.js";
import { progressOf } from "../workspace/task_progress.js";
import { workspace } from "../workspace/workspace.js";

/** @typedef {{name: string, title: string, kind: string}} Listed */
/** @typedef {{title: string, tasks: Listed[]}} Part */

const ABOUT =
  "Cover marks each answer at once, and in exact arithmetic. This browser remembers your work.";

/** @param {Part[]} parts @returns {HTMLElement} */
export function taskList(parts) {
  const all = parts.flatMap(({ tasks }) => tasks);
  const solved = all.filter(({ name }) => progressOf(name).isSolved);
  /** @param {Part} part */
  const card = ({ title, tasks }) =>
    html("section", {}, html("h3", {}, title), html("ol", {}, ...tasks.map(entry)));
  return html(
    "div",
    { class: "cover-task-list", "data-testid": "task-list" },
    html(
      "header",
      {},
      html("h2", {}, "Practice"),
      html("p", {}, html("b", {}, `${solved.length} of ${all.length} tasks solved. `), ABOUT),
    ),
    html("div", {}, ...parts.map(card)),
  );
}

/** @param {Listed} task */
function entry({ name, title, kind }) {
  const { isSolved, drawing = "", answer } = progressOf(name);
  const isStarted = answer || workspace.store.get(drawing)?.document.nodes.length;
  const state = isSolved ? "Solved" : isStarted && "Started";
  return html(
    "li",
    { class: isSolved && "is-solved" },
    html("a", taskLink(name), title),
    html("small", {}, kind, state ? html("b", {}, ` · ${state}`) : null),
  );
}
