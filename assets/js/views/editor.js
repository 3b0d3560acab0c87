import { workspace } from "../workspace/workspace.js";
import { Editor } from "../editor/editor.js";
import { workspaceView } from "./view.js";

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function editorView(component) {
  const editor = new Editor(component.data);
  return workspaceView(component, editor.root, ({ data }, theme) =>
    editor.show(data.themes[theme], workspace.matches(data.stamp) ? data.answer : null),
  );
}
