// Between the editor and Streamlit. Python numbers the changes that are made outside the canvas,
// and the canvas numbers its own, so neither side overwrites the other with something older.

import { recall, remember } from "../common/storage.js";
import { Editor } from "../editor/editor.js";
import { History } from "../editor/history.js";

const DRAFT = "cover-drawing";

// It outlives a visit to another page, and so does undo.
const history = new History();

/** @param {Record<string, any>} component @returns {import("./mount.js").View} */
export function create(component) {
  let latest = component;
  let [sent, revision, opening] = [null, null, null];
  const editor = new Editor(component.parentElement, history, component.data, (drawing, wishes) => {
    sent = `${Date.now()}-${Math.random()}`;
    remember("localStorage", DRAFT, drawing);
    latest.setStateValue("edit", { serial: sent, drawing: JSON.stringify(drawing), ...wishes });
  });

  /** @param {Record<string, any>} data */
  function adoptOutsideChange(data) {
    const draft = revision === null && !history.present && recall("localStorage", DRAFT);
    if (Array.isArray(draft?.nodes) && Array.isArray(draft.edges)) editor.adopt(draft);
    if (history.present && data.isUntouched) {
      editor.send();
    } else {
      editor.adopt(JSON.parse(data.drawing));
      if (!data.isUntouched) remember("localStorage", DRAFT, editor.drawing);
    }
    const { nodes } = editor.drawing;
    if (data.opening !== opening || !nodes.every((node) => editor.viewport.shows(node)))
      editor.viewport.fit(nodes);
    [revision, opening] = [data.revision, data.opening];
  }

  return {
    update(component, theme) {
      const { data } = component;
      latest = component;
      editor.setTheme(theme, data.themes[theme]);
      if (data.revision !== revision) adoptOutsideChange(data);
      if (sent === null || data.answered === sent) editor.showAnswer(data.answer);
      editor.render();
    },
    destroy: () => editor.root.remove(),
  };
}
