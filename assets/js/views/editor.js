import { desk } from "../workspace/workspace.js";
import { Editor } from "../editor/editor.js";
import { deskView } from "./view.js";

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function editorView(component) {
  const editor = new Editor(component.data);
  return deskView(component, editor.root, ({ data }, theme) =>
    editor.show(data.themes[theme], desk.matches(data.stamp) ? data.answer : null),
  );
}
