// @ts-check
import { html } from "../common/dom.js";
import { TaskPage } from "../practice/task_page.js";
import { taskList } from "../practice/task_list.js";
import { workspace } from "../workspace/workspace.js";
import { workspaceView } from "./view.js";

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function practiceView(component) {
  const element = html("div", { class: "cover cover-practice", "data-testid": "practice" });
  /** @type {TaskPage | null} */
  let page = null;
  let shown = "";
  const view = workspaceView(component, element, ({ data }, theme) => {
    const { task, parts, stamp, response, themes } = data;
    const { practice } = workspace;
    const isWanted = workspace.page === "Practice" && (task?.name ?? "") === practice.task;
    // The last task must not take the next task's answer while that task is on its way.
    element.inert = !isWanted;
    if (!isWanted) return;
    const progress = parts?.flatMap(/** @param {any} part */ (part) => part.tasks.map(progressOf));
    const wanted = JSON.stringify(task ?? [parts, progress]);
    if (wanted !== shown) {
      shown = wanted;
      page?.destroy();
      page = task ? new TaskPage(task) : null;
      element.replaceChildren(page?.element ?? taskList(parts));
    }
    page?.show(workspace.matches(stamp) ? response : null, themes[theme]);
  });
  return {
    update: view.update,
    destroy() {
      page?.destroy();
      view.destroy();
    },
  };
}

/** @param {{name: string}} task */
function progressOf({ name }) {
  return workspace.practice.progressOf(name);
}
